import type { Grid } from "../../cells/cell";
import { listTables, readTable } from "../../cells/table/readTable";
import type { Table, TableChoice, TableOptions } from "../../cells/table/table";
import { Problem } from "../../engine/message";
import { call } from "../../functions";
import { formulaString } from "../../functions/formulaText";
import type { SheetArea } from "../../studies/address";
import { cleanersFor } from "../shared/cleaners";
import { cellNamer } from "../shared/cellNamer";
import { attempt, type Outcome } from "../shared/explain";

/** Up to this many tables are read and named together. Of more, the user picks one. */
export const MOST_AT_ONCE = 4;

/** Stands for the range in `formula`, whose address depends on where the formula goes. */
export const RANGE = "{range}";

export interface TableRequest {
  readonly values: Grid;
  readonly area: SheetArea;
  /** The first age, for a range without ages. */
  readonly first?: number;
  readonly close: boolean;
  /** The position of the table picked among many. */
  readonly picked?: number;
}

export interface TableReading extends Table {
  /** The call of LIFE.MORTALITY that reads these cells alike, without its `=`. */
  readonly formula: string;
  /** What that formula gives. */
  readonly basis: string;
}

export interface Examination {
  readonly choices: readonly TableChoice[];
  readonly tables: readonly { readonly choice: TableChoice; readonly reading: Outcome<TableReading> }[];
}

const mapCells = (grid: Grid, change: (cell: Grid[0][0]) => Grid[0][0]): Grid => grid.map((row) => row.map(change));

/** The sex, which reads better in a formula, if that picks the same column. */
function columnArgument(choices: readonly TableChoice[], { position, sex }: TableChoice): string | number | undefined {
  if (choices.length === 1) return undefined;
  return sex && choices.filter((choice) => choice.sex === sex).length === 1 ? sex : position;
}

/** Tries ever stricter wrappings of the range, until it reads the same whether Excel hands a blank over as empty or as 0. */
function readAlike({ values, close }: TableRequest, options: TableOptions): TableReading {
  const { column, first } = options;
  const settings = [first !== undefined && `first=${first}`, close && "close=yes"].filter(Boolean).join("; ");
  const asFormula = (grid: Grid): string => String(call("LIFE.MORTALITY", [grid, column, settings || null])[0][0]);
  const texts = [
    typeof column === "string" ? formulaString(column) : (column ?? ""),
    settings && formulaString(settings),
  ];
  let refusal: unknown;
  for (const { wrap, clean } of cleanersFor(values)) {
    try {
      const grid = mapCells(values, clean);
      const table = readTable(grid, options);
      const basis = asFormula(grid);
      if (attempt(() => asFormula(mapCells(grid, (cell) => cell ?? 0))).value !== basis) continue;
      return { ...table, basis, formula: `LIFE.MORTALITY(${[wrap(RANGE), ...texts].join(",").replace(/,+$/, "")})` };
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      refusal ??= error;
    }
  }
  throw refusal;
}

/** Reads each table in a selection, and finds the formula that gives the same rates. */
export function examineTables(request: TableRequest): Examination {
  const options = { argument: "table", first: request.first, cellName: cellNamer(request.area) };
  const choices = listTables(request.values, options);
  const picked = choices.find(({ position }) => position === request.picked) ?? choices[0];
  const tables = (choices.length <= MOST_AT_ONCE ? choices : [picked]).map((choice) => ({
    choice,
    reading: attempt(() => readAlike(request, { ...options, column: columnArgument(choices, choice) })),
  }));
  return { choices, tables };
}
