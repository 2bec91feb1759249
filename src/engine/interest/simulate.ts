import { Random } from "../numerics/random";
import type { RandomRate } from "./interest";

/** Paths are drawn this many side by side, so that the processor need not wait for one step before it starts another. */
export const LANES = 8;

export interface PathGrid {
  /** Steps in all, and in a year. */
  readonly count: number;
  readonly perYear: number;
  readonly paths: number;
  readonly seed: number;
}

/**
 * Draws paths from the exact transition law, and hands them over some at a time: `rates[step × LANES + lane]` belongs to
 * path `first + lane`, for `lanes` of them. Asking for more paths leaves the first ones as they were.
 */
export function drawPaths(
  { model, parameters }: RandomRate,
  { count, perYear, paths, seed }: PathGrid,
  take: (rates: Float64Array, first: number, lanes: number) => void,
): void {
  const rates = new Float64Array((count + 1) * LANES).fill(parameters.r0, 0, LANES);
  const draw = model.transition(parameters, 1 / perYear).drawer(rates, LANES, new Random(seed));
  for (let first = 0; first < paths; first += LANES) {
    draw();
    take(rates, first, Math.min(LANES, paths - first));
  }
}

/** A row for each time from 0: that time, then each path's rate. */
export function ratePaths(rate: RandomRate, grid: PathGrid): number[][] {
  // Copies of a row of fractions hold unboxed doubles from the start.
  const blank = [0.5];
  while (blank.length <= grid.paths) blank.push(0.5);
  const rows = Array.from({ length: grid.count + 1 }, (_, step) => {
    const row = blank.slice();
    row[0] = step / grid.perYear;
    return row;
  });
  drawPaths(rate, grid, (rates, first, lanes) => {
    for (let step = 0; step < rows.length; step++) {
      const row = rows[step];
      for (let lane = 0; lane < lanes; lane++) row[1 + first + lane] = rates[step * LANES + lane];
    }
  });
  return rows;
}
