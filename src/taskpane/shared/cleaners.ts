import type { Cell, Grid } from "../../cells/cell";

/** A wrapping for a range, and what it does to each cell. */
export interface Cleaner {
  wrap(range: string): string;
  clean(cell: Cell): Cell;
}

const UNTOUCHED: Cleaner = { wrap: (range) => range, clean: (cell) => cell };

const BLANKS_AS_TEXT: Cleaner = { wrap: (range) => `IF(${range}="","",${range})`, clean: (cell) => cell ?? "" };

const ZEROS_AS_TEXT: Cleaner = {
  wrap: (range) => `IF(${range}="","",IF(${range}=0,"0",${range}))`,
  clean: (cell) => (cell === 0 ? "0" : (cell ?? "")),
};

const isError = (cell: Cell): boolean => typeof cell === "string" && /^#(?:N\/A|[A-Z/0_]+[!?])$/.test(cell);

function withoutErrors({ wrap, clean }: Cleaner): Cleaner {
  return { wrap: (range) => `IFERROR(${wrap(range)},"")`, clean: (cell) => (isError(cell) ? "" : clean(cell)) };
}

/** The wrappings worth trying on these cells, the plainest first. One error value would make the whole call an error. */
export function cleanersFor(grid: Grid): Cleaner[] {
  const has = (test: (cell: Cell) => boolean): boolean => grid.some((row) => row.some(test));
  const zeros = has((cell) => cell === 0) ? [ZEROS_AS_TEXT] : [];
  if (has(isError)) return [BLANKS_AS_TEXT, ...zeros].map(withoutErrors);
  return [UNTOUCHED, ...(has((cell) => cell === null) ? [BLANKS_AS_TEXT] : []), ...zeros];
}
