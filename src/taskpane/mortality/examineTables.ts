import type { Grid } from "../../cells/cell";
import { listTables, readTable } from "../../cells/table/readTable";
import type { ReadTable, TableChoice, TableOptions } from "../../cells/table/table";
import { attempt, type Outcome } from "../../engine/message";
import type { SheetArea } from "../../studies/address";
import type { Expression } from "../../studies/formulas/expression";
import { cellNamer } from "../shared/cellNamer";
import { blanksAsZeros, mortalityCall, plainRange, spelledOut } from "./tableFormula";

/** Up to this many tables are read and named together. Of more, the user picks one. */
export const MOST_AT_ONCE = 4;

export interface TableRequest {
  readonly values: Grid;
  readonly area: SheetArea;
  /** The first age, for a range without ages. */
  readonly first?: number;
  readonly close: boolean;
  /** The position of the table picked among many. */
  readonly picked?: number;
}

export interface TableReading extends ReadTable {
  /** The call of LIFE.MORTALITY that reads these cells alike, for `tableAt` to place. */
  readonly formula: string;
  /** What that formula gives. */
  readonly basis: string;
  /** Whether the formula takes the range as it stands. */
  readonly plain: boolean;
}

export interface Examination {
  readonly choices: readonly TableChoice[];
  readonly tables: readonly { readonly choice: TableChoice; readonly reading: Outcome<TableReading> }[];
}

/** The sex, which reads better in a formula, if that picks the same column. */
function columnArgument(choices: readonly TableChoice[], { position, sex }: TableChoice): string | number | undefined {
  if (choices.length === 1) return undefined;
  return sex && choices.filter((choice) => choice.sex === sex).length === 1 ? sex : position;
}

/**
 * Reads the plain range if it gives the same table whether Excel hands a blank over as empty or as 0. Otherwise the
 * blanks are spelled out, and the zeros too if the table needs them.
 */
function readAlike({ values, close }: TableRequest, options: TableOptions): TableReading {
  const { column, first } = options;
  const settings = [first !== undefined && `first=${first}`, close && "close=yes"].filter(Boolean).join("; ");
  const basisOf = (range: Expression): string => String(mortalityCall(range, column, settings).value[0][0]);
  const read = (range: Expression, plain: boolean): TableReading => ({
    ...readTable(range.value, options),
    plain,
    basis: basisOf(range),
    formula: mortalityCall(range, column, settings).text(),
  });
  const range = plainRange(values);
  const plain = range && attempt(() => read(range, true)).value;
  if (plain && plain.basis === attempt(() => basisOf(blanksAsZeros(values))).value) return plain;
  return attempt(() => read(spelledOut(values, false), false)).value ?? read(spelledOut(values, true), false);
}

/** Reads each table in a selection, and finds the formula that gives the same rates. */
export function examineTables(request: TableRequest): Examination {
  const { first, close } = request;
  const options = { argument: "table", first, close, cellName: cellNamer(request.area) };
  const choices = listTables(request.values, options);
  const picked = choices.find(({ position }) => position === request.picked) ?? choices[0];
  const tables = (choices.length <= MOST_AT_ONCE ? choices : [picked]).map((choice) => ({
    choice,
    reading: attempt(() => readAlike(request, { ...options, column: columnArgument(choices, choice) })),
  }));
  return { choices, tables };
}
