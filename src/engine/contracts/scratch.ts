// A grid values one age after another, and growing fresh columns of sums for each would cost more than the sums.

const KEPT_COLUMNS = 8;

const kept: number[][] = [];
const lending = { next: KEPT_COLUMNS };

/** A working column that starts with 0. Whatever follows is stale, so its user keeps its own count. */
export function scratchColumn(): number[] {
  // Starting from a fraction keeps every column an array of unboxed doubles.
  const column = lending.next < KEPT_COLUMNS ? (kept[lending.next++] ??= [0.5]) : [0.5];
  column[0] = 0;
  return column;
}

/** Lends the kept columns anew. No valuation made since the last call may be used again. */
export function reuseScratch(): void {
  lending.next = 0;
}
