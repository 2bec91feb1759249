import {
  BooleanNumber,
  CellValueType,
  type ICellData,
  type IRange,
  type IStyleData,
  type IWorksheetData,
  type Styles,
} from "@univerjs/core";
import { type BookSheet, placesIn } from "../../../documents/book";
import type { Area, CellsPlan, PlannedCell, PlannedChoice, PlannedStyle, SheetPlan } from "../../../studies/plan";
import { type ChoiceStyle, toRange } from "./cells";
import { flag, FONT_SIZE, POINTS_A_PIXEL, restyle, widthInPixels } from "./look";

export type CellMatrix = Record<number, Record<number, ICellData>>;
type Size = Pick<Area, "rows" | "columns">;

const NEW_SHEET: Size = { rows: 1000, columns: 52 };
/** Text that Univer would take for something else if it were edited or formatted. */
const MISTAKABLE = /^(?!\p{L})|^(true|false)$/iu;

export function sheetData(plan: SheetPlan, name: string, styles: Styles): Partial<IWorksheetData> {
  return { ...sheetAround(cellMatrix(plan), extent(plan), { ...plan, name }, styles), mergeData: merges(plan) };
}

/** A whole sheet with these cells. Their styles are moved into `styles`. */
export function sheetAround(
  cellData: CellMatrix,
  used: Size,
  layout: Omit<BookSheet, "cells" | "merges">,
  styles: Styles,
): Partial<IWorksheetData> {
  const size = { rows: Math.max(used.rows, NEW_SHEET.rows), columns: Math.max(used.columns, NEW_SHEET.columns) };
  for (const choice of layout.choices ?? []) offerChoices(cellData, choice, size);
  const ids = new Map<unknown, ICellData["s"]>();
  for (const cell of Object.values(cellData).flatMap((row) => Object.values(row))) {
    if (!cell.s || typeof cell.s === "string") continue;
    if (!ids.has(cell.s)) ids.set(cell.s, styles.setValue(cell.s));
    cell.s = ids.get(cell.s);
  }
  return {
    name: layout.name,
    cellData,
    defaultStyle: { fs: FONT_SIZE },
    defaultRowHeight: 21,
    rowCount: size.rows,
    columnCount: size.columns,
    showGridlines: flag(!layout.hideGridlines),
    columnData: lines(size.columns, layout.columnWidths, layout.hiddenColumns, (width) => ({
      w: widthInPixels(width),
    })),
    rowData: lines(size.rows, layout.rowHeights, layout.hiddenRows, (points) => ({
      h: Math.round(points / POINTS_A_PIXEL),
      ia: BooleanNumber.FALSE,
    })),
  };
}

/** `base` goes under each cell that the plan fills. */
export function cellMatrix({ blocks, styles }: CellsPlan, base?: ICellData): CellMatrix {
  const matrix: CellMatrix = {};
  for (const block of blocks) {
    block.cells.forEach((cells, row) =>
      cells.forEach((cell, column) => {
        if (cell !== null) (matrix[block.row + row] ??= {})[block.column + column] = { ...base, ...cellData(cell) };
      }),
    );
  }
  for (const style of styles) applyStyle(matrix, style);
  return matrix;
}

export function merges({ styles }: CellsPlan): IRange[] {
  return styles
    .filter(({ style, area }) => style.merge && area.rows * area.columns > 1)
    .map(({ area }) => toRange(area));
}

/** The rows and columns that a sheet needs for the plan. */
export function extent({ blocks, styles }: CellsPlan): Size {
  const size = { rows: 0, columns: 0 };
  const reach = (rows: number, columns: number): void => {
    size.rows = Math.max(size.rows, rows);
    size.columns = Math.max(size.columns, columns);
  };
  for (const { row, column, cells } of blocks)
    for (const line of cells) reach(row + cells.length, column + line.length);
  for (const { area } of styles) reach(area.row + area.rows, area.column + area.columns);
  return size;
}

export function cellData(cell: Exclude<PlannedCell, null>): ICellData {
  if (typeof cell === "object") return { f: cell.formula };
  if (typeof cell === "number") return { v: cell, t: CellValueType.NUMBER };
  if (typeof cell === "boolean") return { v: Number(cell), t: CellValueType.BOOLEAN };
  if (cell === "") return {};
  return { v: cell, t: MISTAKABLE.test(cell) ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

/** Cells that looked alike before still share one style object afterwards. */
function applyStyle(matrix: CellMatrix, { area, style }: PlannedStyle): void {
  const { startRow, endRow, startColumn, endColumn } = toRange(area);
  const restyled = new Map<ICellData["s"], IStyleData>();
  for (let row = startRow; row <= endRow; row++) {
    if (row === startRow + 1 || row === endRow) restyled.clear();
    const edges = { ...style };
    if (row > startRow) delete edges.borderTop;
    if (row < endRow) delete edges.borderBottom;
    for (let column = startColumn; column <= endColumn; column++) {
      const cell = ((matrix[row] ??= {})[column] ??= {});
      if (!restyled.has(cell.s)) restyled.set(cell.s, restyle(cell.s as IStyleData | undefined, edges));
      cell.s = restyled.get(cell.s);
    }
  }
}

/** A file may offer a list down a whole column, of which the sheet has only a part. */
function offerChoices(matrix: CellMatrix, { area, values }: PlannedChoice, size: Size): void {
  const rows = Math.min(area.rows, size.rows - area.row);
  const columns = Math.min(area.columns, size.columns - area.column);
  const restyled = new Map<ICellData["s"], ChoiceStyle>();
  for (const [row, column] of placesIn({ ...area, rows, columns })) {
    const cell = ((matrix[row] ??= {})[column] ??= {});
    if (!restyled.has(cell.s)) restyled.set(cell.s, { ...(cell.s as IStyleData | undefined), choices: values });
    cell.s = restyled.get(cell.s);
  }
}

/** The data of those among the first `count` rows or columns that have a size of their own, or are hidden. */
function lines<Line>(
  count: number,
  sizes: Readonly<Record<number, number>> = {},
  hidden: readonly number[] = [],
  sized: (size: number) => Line,
): Record<number, Line | { hd: BooleanNumber }> {
  const data: Record<number, Line | { hd: BooleanNumber }> = {};
  for (const [index, size] of Object.entries(sizes)) if (Number(index) < count) data[Number(index)] = sized(size);
  for (const index of hidden) if (index < count) data[index] = { ...data[index], hd: BooleanNumber.TRUE };
  return data;
}
