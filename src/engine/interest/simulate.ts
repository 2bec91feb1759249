import { Random } from "../numerics/random";
import type { RandomRate } from "./interest";

/**
 * Returns a function that fills an array with the next path, r0 first, drawn from the exact transition law.
 * Paths come one after another from the seed, so asking for more of them leaves the first ones as they were.
 */
export function pathDrawer({ model, parameters }: RandomRate, dt: number, seed: number): (path: Float64Array) => void {
  const random = new Random(seed);
  const { draw } = model.transition(parameters, dt);
  return (path) => {
    let rate = parameters.r0;
    path[0] = rate;
    for (let step = 1; step < path.length; step++) path[step] = rate = draw(rate, random);
  };
}

interface Grid {
  /** Steps in all, and in a year. */
  readonly count: number;
  readonly perYear: number;
  readonly paths: number;
  readonly seed: number;
}

/** A row for each time from 0: that time, then each path's rate. */
export function ratePaths(rate: RandomRate, { count, perYear, paths, seed }: Grid): number[][] {
  const drawPath = pathDrawer(rate, 1 / perYear, seed);
  const path = new Float64Array(count + 1);
  const rows = Array.from(path, (_, step) => {
    const row = new Array<number>(paths + 1);
    row[0] = step / perYear;
    return row;
  });
  for (let column = 1; column <= paths; column++) {
    drawPath(path);
    for (let step = 0; step <= count; step++) rows[step][column] = path[step];
  }
  return rows;
}
