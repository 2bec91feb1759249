import { zeros } from "../numerics/column";
import { Random } from "../numerics/random";
import type { RandomRate } from "./interest";

/**
 * Paths are drawn in batches of this many. Each step of a path needs the step before it, but the paths of a batch do
 * not need each other, so the processor works on them at once. Changing the number would change every seeded path.
 */
export const LANES = 8;

export interface PathGrid {
  /** Steps in all, and in a year. */
  readonly count: number;
  readonly perYear: number;
  readonly paths: number;
  readonly seed: number;
}

/**
 * Draws paths from the exact transition law, and calls `take` with each batch. A batch holds the `lanes` paths from
 * number `first` on: `rates[step × LANES + lane]` is the rate of path `first + lane` after `step` steps. The next batch
 * overwrites `rates`. Whole batches are always drawn, so asking for more paths leaves the first ones as they were.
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
  const rows = Array.from({ length: grid.count + 1 }, (_, step) => {
    const row = zeros(grid.paths + 1);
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
