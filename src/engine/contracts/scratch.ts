// A grid values one age after another, and allocating fresh working columns for each would cost more than the sums.

const KEPT_COLUMNS = 16;

const kept: number[][] = [];
let lent = KEPT_COLUMNS;

/** A working column that starts with `first`. Whatever follows is stale, so its user keeps its own count. */
export function scratchColumn(first: number): number[] {
  // Starting from a fraction keeps every column an array of unboxed doubles.
  const column = lent < KEPT_COLUMNS ? (kept[lent++] ??= [0.5]) : [0.5];
  column[0] = first;
  return column;
}

/** Runs `work` with columns that will be lent again afterwards, so no valuation made in it may outlive it. */
export function withScratch(work: () => void): void {
  lent = 0;
  try {
    work();
  } finally {
    lent = KEPT_COLUMNS;
  }
}
