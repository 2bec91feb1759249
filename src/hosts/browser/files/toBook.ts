import {
  BooleanNumber,
  CellValueType,
  ColorKit,
  type IColorStyle,
  type IStyleData,
  type Nullable,
  WrapStrategy,
} from "@univerjs/core";
import { ERROR_TYPE_SET, type ErrorType, IDefinedNamesService } from "@univerjs/engine-formula";
import type { Cell } from "../../../cells/cell";
import {
  type Book,
  type BookCell,
  type BookName,
  type BookSheet,
  type BookStyle,
  placeKey,
} from "../../../documents/book";
import type { Area, ChartPlan, PlannedChoice } from "../../../studies/plan";
import { chartsOf } from "../../../taskpane/tables/sheet/charts";
import type { Spreadsheet } from "../spreadsheet";
import { type ChoiceStyle, type SheetCells, toArea } from "../workbook/cells";
import { ALIGNMENTS, FONT_SIZE, POINTS_A_PIXEL, VERTICAL_ALIGNMENTS, widthInCharacters } from "../workbook/look";

/** No study reaches this far, and a stray cell at the sheet's far corner must not fill the memory. */
const MOST_STUDY_CELLS = 2_000_000;

/** The open workbook, with the values that it shows now. */
export function toBook(spreadsheet: Spreadsheet): Book {
  return { sheets: spreadsheet.sheets().map(toSheet), names: names(spreadsheet) };
}

/** The charts that the pane draws for a sheet. */
export function chartsOn(cells: SheetCells): readonly ChartPlan[] {
  const used = cells.used();
  if (!used || (used.endRow + 1) * (used.endColumn + 1) > MOST_STUDY_CELLS) return [];
  const values = Array.from({ length: used.endRow + 1 }, () => new Array<Cell>(used.endColumn + 1).fill(null));
  for (const [row, column] of cells.occupied()) values[row][column] = cells.value(row, column);
  return chartsOf(cells.sheet.getName(), values);
}

function toSheet(cells: SheetCells): BookSheet {
  const { sheet } = cells;
  const { rowData, columnData, freeze, showGridlines } = sheet.getConfig();
  const listed = listCells(cells);
  const lastColumn = listed.reduce((last, { column }) => Math.max(last, column), 0);
  const columns = new Set([...Array(lastColumn + 1).keys(), ...Object.keys(columnData).map(Number)]);
  const hiddenIn = (lines: typeof rowData): number[] =>
    Object.entries(lines).flatMap(([index, line]) => (line?.hd ? [Number(index)] : []));
  // A row that fits itself to its text is left to do so.
  const heights = Object.entries(rowData).flatMap(([row, line]) =>
    line?.h && line.ia === BooleanNumber.FALSE ? [[row, line.h * POINTS_A_PIXEL]] : [],
  );
  return {
    name: sheet.getName(),
    cells: listed,
    merges: sheet.getMergeData().map(toArea),
    columnWidths: Object.fromEntries(
      [...columns].map((column) => [column, widthInCharacters(sheet.getColumnWidth(column))]),
    ),
    rowHeights: Object.fromEntries(heights),
    hiddenRows: hiddenIn(rowData),
    hiddenColumns: hiddenIn(columnData),
    hideGridlines: showGridlines === BooleanNumber.FALSE,
    hidden: Boolean(sheet.isSheetHidden()),
    ...(freeze.xSplit + freeze.ySplit > 0 && { frozen: { rows: freeze.ySplit, columns: freeze.xSplit } }),
    choices: choicesIn(cells, listed),
    charts: chartsOn(cells),
  };
}

/** Every cell with a content or a style, row by row. */
function listCells(cells: SheetCells): BookCell[] {
  const { sheet } = cells;
  const places = new Map<number, [number, number]>();
  const add = (row: number, column: number): void => void places.set(placeKey(row, column), [row, column]);
  sheet.getCellMatrix().forValue((row, column, cell) => void (cell?.s && add(row, column)));
  for (const [row, column] of cells.occupied()) add(row, column);
  const spills = new Map(cells.spills().map((range) => [placeKey(range.startRow, range.startColumn), toArea(range)]));
  const looks = new Map<string, BookStyle | undefined>();

  return [...places]
    .sort(([a], [b]) => a - b)
    .map(([key, [row, column]]): BookCell => {
      const raw = sheet.getCellRaw(row, column);
      const value = cells.value(row, column);
      const formula = cells.formula(row, column);
      const spill = formula && value !== "#SPILL!" ? spills.get(key) : undefined;
      const look = sheet.getComposedCellStyleByCellData(row, column, raw);
      const lookKey = JSON.stringify(look);
      if (!looks.has(lookKey)) looks.set(lookKey, toStyle(look));
      return {
        row,
        column,
        value,
        error: ERROR_TYPE_SET.has(value as ErrorType) && raw?.t !== CellValueType.FORCE_STRING,
        formula,
        spill: spill && spill.rows * spill.columns > 1 ? spill : undefined,
        style: looks.get(lookKey),
      };
    });
}

function toStyle({ n, ff, fs, bl, it, ul, cl, bg, ht, vt, tb, bd }: IStyleData): BookStyle | undefined {
  const hex = (color: Nullable<IColorStyle>): string | undefined =>
    color?.rgb ? new ColorKit(color.rgb).toHexString() : undefined;
  const wordFor = <Word extends string>(codes: Record<Word, number>, code: unknown): Word | undefined =>
    (Object.keys(codes) as Word[]).find((word) => codes[word] === code);
  const style: BookStyle = {
    numberFormat: n?.pattern === "@@@" ? "@" : n?.pattern,
    font: ff ?? undefined,
    fontSize: fs === FONT_SIZE ? undefined : fs,
    bold: Boolean(bl),
    italic: Boolean(it),
    underline: Boolean(ul?.s),
    color: hex(cl),
    fill: hex(bg),
    align: wordFor(ALIGNMENTS, ht),
    verticalAlign: wordFor(VERTICAL_ALIGNMENTS, vt),
    wrap: tb === WrapStrategy.WRAP,
    borderTop: Boolean(bd?.t?.s),
    borderBottom: Boolean(bd?.b?.s),
    borderLeft: Boolean(bd?.l?.s),
    borderRight: Boolean(bd?.r?.s),
  };
  const stated = Object.entries(style).filter(([, value]) => value);
  return stated.length > 0 ? Object.fromEntries(stated) : undefined;
}

/** One list for each run of cells down a column that offer the same words. */
function choicesIn({ sheet }: SheetCells, listed: readonly BookCell[]): PlannedChoice[] {
  type Run = { area: Area; readonly values: readonly string[] };
  const runs: Run[] = [];
  const lastIn = new Map<number, Run>();
  for (const { row, column } of listed) {
    const style: Nullable<ChoiceStyle> = sheet.getCellStyle(row, column);
    if (!style?.choices) continue;
    const last = lastIn.get(column);
    if (last && last.area.row + last.area.rows === row && String(last.values) === String(style.choices)) {
      last.area = { ...last.area, rows: last.area.rows + 1 };
    } else {
      runs.push({ area: { row, column, rows: 1, columns: 1 }, values: style.choices });
      lastIn.set(column, runs[runs.length - 1]);
    }
  }
  return runs;
}

function names({ book, injector }: Spreadsheet): BookName[] {
  const defined = injector.get(IDefinedNamesService).getDefinedNameMap(book.getUnitId());
  return Object.values(defined ?? {}).map(({ name, formulaOrRefString, localSheetId = "" }) => ({
    name,
    formula: formulaOrRefString.replace(/^=?/, "="),
    sheet: book.getSheetBySheetId(localSheetId)?.getName(),
  }));
}
