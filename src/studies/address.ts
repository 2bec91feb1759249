import type { Position } from "../cells/layout/view";
import type { Area } from "./plan";

/** An area on a named sheet. */
export interface SheetArea extends Area {
  readonly sheet: string;
}

/** 0 → A, 26 → AA. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** An area, or the one cell at a place. */
type Cells = Position & Partial<Area>;

function corners({ row, column, rows = 1, columns = 1 }: Cells, anchor: string): string {
  const cell = (r: number, c: number): string => `${anchor}${columnLetters(c)}${anchor}${r + 1}`;
  const first = cell(row, column);
  return rows === 1 && columns === 1 ? first : `${first}:${cell(row + rows - 1, column + columns - 1)}`;
}

/** `B2:C9`. */
export function address(area: Cells): string {
  return corners(area, "");
}

/** `$B$2:$C$9`. */
export function absoluteAddress(area: Cells): string {
  return corners(area, "$");
}

/** `'BI rate'!$B$2:$C$9`. */
export function sheetAddress(area: Cells & Pick<SheetArea, "sheet">): string {
  return `'${area.sheet.replaceAll("'", "''")}'!${absoluteAddress(area)}`;
}

/** Whether two areas of one sheet share a cell. */
export const overlap = (a: Area, b: Area): boolean =>
  a.row < b.row + b.rows &&
  b.row < a.row + a.rows &&
  a.column < b.column + b.columns &&
  b.column < a.column + a.columns;
