// Columns of numbers. Each is a copy of one array that once held fractions, so that JavaScript keeps
// them all as unboxed doubles without holes. That makes the loops over them several times faster.
const ZEROS: number[] = [];
while (ZEROS.length < 4096) ZEROS.push(0.5);
ZEROS.fill(0);

/** Stand for a column of nothing, and for one of factors that change nothing. Both outlast any finite contract. */
export const NONE: readonly number[] = ZEROS;
export const ONES: readonly number[] = ZEROS.slice().fill(1);

/** Stands for every column until its first fill. It is never written. */
export const UNFILLED = ZEROS.slice(0, 0);

/** A whole array is quicker to copy than a part of one. */
const SHORT_COLUMNS = Array.from({ length: 128 }, (_, length) => ZEROS.slice(0, length));

export function zeros(length: number): number[] {
  return length < SHORT_COLUMNS.length ? SHORT_COLUMNS[length].slice() : manyZeros(length);
}

function manyZeros(length: number): number[] {
  if (length <= ZEROS.length) return ZEROS.slice(0, length);
  const blocks = Array.from({ length: Math.floor(length / ZEROS.length) }, () => ZEROS);
  return ZEROS.slice(0, length % ZEROS.length).concat(...blocks);
}

export function tabulated(length: number, at: (year: number) => number): number[] {
  const column = zeros(length);
  for (let year = 0; year < length; year++) column[year] = at(year);
  return column;
}

/** The column, or a longer copy of it that ends in zeros. */
export function withRoom(column: number[], length: number): number[] {
  if (length <= column.length) return column;
  return column.length === 0 ? zeros(length) : column.concat(zeros(Math.max(length - column.length, column.length)));
}
