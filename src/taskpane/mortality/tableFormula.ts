// The formula for a table in cells. It is kept as text with a stand-in for the range, whose address depends on where it goes.
import { type Cell, type Grid, isErrorValue } from "../../cells/cell";
import { call } from "../../functions";
import { absoluteAddress, sheetAddress, type SheetArea } from "../../studies/address";
import { Expression } from "../../studies/formulas/expression";
import { applied, OMITTED, when } from "../../studies/formulas/functions";

const RANGE = "{range}";

const changed = (grid: Grid, change: (cell: Cell) => Cell): Grid => grid.map((row) => row.map(change));
const rangeOf = (values: Grid): Expression => new Expression(() => RANGE, values);

/** The range as it stands, with each blank as 0, as older Excel passes it. */
export const blanksAsZeros = (values: Grid): Expression => rangeOf(changed(values, (cell) => cell ?? 0));

/** The range with its blanks and errors as empty text, and its zeros as the text "0" if `keepZeros`, in any Excel. */
export function spelledOut(values: Grid, keepZeros: boolean): Expression {
  const range = rangeOf(changed(values, (cell) => cell ?? ""));
  const spelled = when(range.equals(""), "", keepZeros ? when(range.equals(0), "0", range) : range);
  if (!values.flat().some(isErrorValue)) return spelled;
  return applied(
    "IFERROR",
    [spelled, ""],
    changed(spelled.value, (cell) => (isErrorValue(cell) ? "" : cell)),
  );
}

/** The range as it stands, unless an error value in it would make the whole call an error. */
export const plainRange = (values: Grid): Expression | undefined =>
  values.flat().some(isErrorValue) ? undefined : rangeOf(values);

export function mortalityCall(range: Expression, column: string | number | undefined, options: string): Expression {
  const later = options ? [column ?? OMITTED, options] : column === undefined ? [] : [column];
  return applied("LIFE.MORTALITY", [range, ...later], call("LIFE.MORTALITY", [range.value, column, options || null]));
}

/** A table's formula as it is written in a cell at `place`. A built-in table has no `source`. */
export function tableAt(formula: string, source: SheetArea | undefined, place: SheetArea): Expression {
  const range = source && (source.sheet === place.sheet ? absoluteAddress(source) : sheetAddress(source));
  return new Expression(() => formula.replaceAll(RANGE, () => range ?? ""), [[null]]);
}
