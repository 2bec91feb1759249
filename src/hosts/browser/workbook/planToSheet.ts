import {
  BooleanNumber,
  BorderStyleTypes,
  CellValueType,
  HorizontalAlign,
  type ICellData,
  type IRange,
  type IRowData,
  type IStyleData,
  type IWorksheetData,
  Range,
  type Styles,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";
import type { CellsPlan, CellStyle, PlannedCell, PlannedChoice, PlannedStyle, SheetPlan } from "../../../studies/plan";
import { type ChoiceStyle, toRange } from "./cells";

export type CellMatrix = Record<number, Record<number, ICellData>>;

const NEW_SHEET_SIZE = { rowCount: 1000, columnCount: 52 } as const;

const ALIGNMENTS = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
const VERTICAL_ALIGNMENTS = { center: VerticalAlign.MIDDLE, bottom: VerticalAlign.BOTTOM };
const THIN_LINE = { s: BorderStyleTypes.THIN, cl: { rgb: "#000000" } };
/** Text that Univer would take for something else if it were edited or formatted. */
const MISTAKABLE = /^(?!\p{L})|^(true|false)$/iu;

/** A digit of the sheet's font, Arial 10, is 7.4 pixels wide. */
export const widthInPixels = (characters: number): number => Math.round(characters * 7.4 + 6);

export function sheetData(plan: SheetPlan, name: string, styles: Styles): Partial<IWorksheetData> {
  const cellData = cellMatrix(plan);
  for (const choice of plan.choices ?? []) offerChoices(cellData, choice);
  const ids = new Map<unknown, ICellData["s"]>();
  for (const cell of Object.values(cellData).flatMap((row) => Object.values(row))) {
    if (!cell.s || typeof cell.s === "string") continue;
    if (!ids.has(cell.s)) ids.set(cell.s, styles.setValue(cell.s));
    cell.s = ids.get(cell.s);
  }
  const rowData = mapValues<Partial<IRowData>>(plan.rowHeights, (points) => ({
    h: Math.round((points * 4) / 3),
    ia: BooleanNumber.FALSE,
  }));
  for (const row of plan.hiddenRows ?? []) rowData[row] = { ...rowData[row], hd: BooleanNumber.TRUE };
  const { rows, columns } = extent(plan);
  return {
    name,
    cellData,
    defaultStyle: { fs: 10 },
    defaultRowHeight: 21,
    rowCount: Math.max(rows, NEW_SHEET_SIZE.rowCount),
    columnCount: Math.max(columns, NEW_SHEET_SIZE.columnCount),
    mergeData: merges(plan),
    showGridlines: flag(!plan.hideGridlines),
    columnData: mapValues(plan.columnWidths, (width) => ({ w: widthInPixels(width) })),
    rowData,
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
export function extent({ blocks, styles }: CellsPlan): { rows: number; columns: number } {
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

function cellData(cell: Exclude<PlannedCell, null>): ICellData {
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

function offerChoices(matrix: CellMatrix, { area, values }: PlannedChoice): void {
  Range.foreach(toRange(area), (row, column) => {
    const cell = ((matrix[row] ??= {})[column] ??= {});
    const style: ChoiceStyle = { ...(cell.s as IStyleData | undefined), choices: values };
    cell.s = style;
  });
}

function restyle(before: IStyleData | undefined, style: CellStyle): IStyleData {
  const after = { ...before };
  if (style.numberFormat !== undefined) after.n = { pattern: style.numberFormat };
  if (style.bold !== undefined) after.bl = flag(style.bold);
  if (style.italic !== undefined) after.it = flag(style.italic);
  if (style.fontSize !== undefined) after.fs = style.fontSize;
  if (style.color !== undefined) after.cl = { rgb: style.color };
  if (style.fill !== undefined) after.bg = { rgb: style.fill };
  if (style.align !== undefined) after.ht = ALIGNMENTS[style.align];
  if (style.wrap !== undefined) after.tb = style.wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW;
  if (style.verticalAlign !== undefined) after.vt = VERTICAL_ALIGNMENTS[style.verticalAlign];
  if (style.borderTop !== undefined) after.bd = { ...after.bd, t: style.borderTop ? THIN_LINE : null };
  if (style.borderBottom !== undefined) after.bd = { ...after.bd, b: style.borderBottom ? THIN_LINE : null };
  return after;
}

const flag = (on: boolean): BooleanNumber => (on ? BooleanNumber.TRUE : BooleanNumber.FALSE);

function mapValues<T>(record: Readonly<Record<number, number>> = {}, map: (value: number) => T): Record<number, T> {
  return Object.fromEntries(Object.entries(record).map(([index, value]) => [index, map(value)]));
}
