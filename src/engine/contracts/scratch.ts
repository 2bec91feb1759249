// A grid values one age after another, and allocating fresh working columns for each would cost more than the sums.

const KEPT_COLUMNS = 16;
const USUAL_YEARS = 128;

const kept = Array.from({ length: KEPT_COLUMNS }, () => new Float64Array(USUAL_YEARS));
const lending = { next: KEPT_COLUMNS };

/** A working column that starts with `first`. Whatever follows is stale, so its user keeps its own count. */
export function scratchColumn(first: number): Float64Array {
  const column = lending.next < KEPT_COLUMNS ? kept[lending.next++] : new Float64Array(1);
  column[0] = first;
  return column;
}

/** The column itself if it has a place for `index`, or else a longer copy. */
export function withRoom(column: Float64Array, index: number): Float64Array {
  if (index < column.length) return column;
  const longer = new Float64Array(Math.max(2 * index, USUAL_YEARS));
  longer.set(column);
  return longer;
}

/** Lends the kept columns anew. No valuation made since the last call may be used again. */
export function reuseScratch(): void {
  lending.next = 0;
}
