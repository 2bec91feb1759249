// A workbook as data, between an .xlsx file and a host. Dates are serials of the 1900 system.
import type { Cell } from "../cells/cell";
import { checkSheetSize } from "../cells/files/limits";
import { SHEET_COLUMNS } from "../cells/sheetSize";
import type { Area, CellStyle, SheetPlan } from "../studies/plan";

export interface BookStyle extends Omit<CellStyle, "merge" | "verticalAlign"> {
  readonly font?: string;
  readonly underline?: boolean;
  readonly verticalAlign?: "top" | "center" | "bottom";
  readonly borderLeft?: boolean;
  readonly borderRight?: boolean;
}

export interface BookCell {
  readonly row: number;
  readonly column: number;
  /** What was typed, calculated or spilled here. A string is text, unless `error` is set. */
  readonly value: Cell;
  /** The value is an error, such as `#N/A`. */
  readonly error?: boolean;
  /** English function names, commas, a leading `=` and no namespace. */
  readonly formula?: string;
  /** The cells that the formula fills, if it fills more than its own. The others hold only their values. */
  readonly spill?: Area;
  /** Cells that look alike should share one object. */
  readonly style?: BookStyle;
}

export interface BookSheet extends Omit<SheetPlan, "blocks" | "styles"> {
  /** In any order, and at most one for a place. */
  readonly cells: readonly BookCell[];
  readonly merges: readonly Area[];
  readonly hiddenColumns?: readonly number[];
  /** How many rows and columns stay in view. */
  readonly frozen?: Pick<Area, "rows" | "columns">;
  readonly hidden?: boolean;
}

export interface BookName {
  readonly name: string;
  /** Such as `='BI rate'!$B$2:$B$61`. */
  readonly formula: string;
  /** The sheet that it belongs to, unless it belongs to the whole workbook. */
  readonly sheet?: string;
}

export interface Book {
  readonly sheets: readonly BookSheet[];
  readonly names: readonly BookName[];
}

/** One number for a place, to look it up by. */
export const placeKey = (row: number, column: number): number => row * SHEET_COLUMNS + column;

/** Each place of an area, row by row. */
export function* placesIn({ row, column, rows, columns }: Area): Generator<[row: number, column: number]> {
  for (let r = row; r < row + rows; r++) for (let c = column; c < column + columns; c++) yield [r, c];
}

/** A sheet's values as a rectangle from A1. An error is its text, and an empty sheet has no rows. */
export function valuesOf(sheet: BookSheet, fileName: string): Cell[][] {
  const filled = sheet.cells.filter(({ value }) => value !== null && value !== "");
  const rows = filled.reduce((most, { row }) => Math.max(most, row + 1), 0);
  const columns = filled.reduce((most, { column }) => Math.max(most, column + 1), 0);
  checkSheetSize(fileName, rows, columns);
  const values = Array.from({ length: rows }, () => new Array<Cell>(columns).fill(null));
  for (const { row, column, value } of filled) values[row][column] = value;
  return values;
}
