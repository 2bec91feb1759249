import { type IStyleData, type IWorkbookData, type IWorksheetData, CellValueType, Styles } from "@univerjs/core";
import { SCOPE_WORKBOOK_VALUE_DEFINED_NAME } from "@univerjs/sheets";
import { type Book, type BookCell, type BookSheet, type BookStyle, placeKey, placesIn } from "../../../documents/book";
import type { Text } from "../../../engine/message";
import { toRange } from "../workbook/cells";
import { restyle } from "../workbook/look";
import { cellData, type CellMatrix, sheetAround } from "../workbook/planToSheet";
import { freshReferableName, isReferable } from "../workbook/references";
import { workbookMessages } from "../workbook/workbookMessages";

/** A file's workbook as Univer takes it. Its formulas have no values yet. */
export function fromBook(book: Book, name: string): Partial<IWorkbookData> {
  const styles = new Styles();
  const sheets = book.sheets.map((sheet, index) => ({ ...fromSheet(sheet, styles), id: `sheet${index}` }));
  const names = book.names.map(({ name: defined, formula, sheet }, index) => ({
    id: `name${index}`,
    name: defined,
    formulaOrRefString: formula,
    localSheetId: sheets.find((one) => one.name === sheet)?.id ?? SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
  }));
  const byId = <T extends { id: string }>(items: T[]): Record<string, T> =>
    Object.fromEntries(items.map((item) => [item.id, item]));
  return {
    name,
    sheetOrder: sheets.map(({ id }) => id),
    sheets: byId(sheets),
    styles: styles.toJSON(),
    resources: [{ name: "SHEET_DEFINED_NAME_PLUGIN", data: JSON.stringify(byId(names)) }],
  };
}

function fromSheet(sheet: BookSheet, styles: Styles): Partial<IWorksheetData> {
  const spills = sheet.cells.flatMap(({ spill }) => spill ?? []);
  const spilled = new Set(spills.flatMap((spill) => [...placesIn(spill)].map((place) => placeKey(...place))));
  const looks = new Map<BookStyle, IStyleData>();
  const matrix: CellMatrix = {};
  const size = { rows: 0, columns: 0 };
  for (const cell of sheet.cells) {
    const { row, column, style } = cell;
    if (style && !looks.has(style)) looks.set(style, restyle(undefined, style));
    // The values that a formula has spilled would stand in its way.
    const isSpilled = !cell.formula && spilled.has(placeKey(row, column));
    (matrix[row] ??= {})[column] = { ...(!isSpilled && content(cell)), ...(style && { s: looks.get(style) }) };
    size.rows = Math.max(size.rows, row + 1);
    size.columns = Math.max(size.columns, column + 1);
  }

  const data = sheetAround(matrix, size, sheet, styles);
  const { rows = 0, columns = 0 } = sheet.frozen ?? {};
  return {
    ...data,
    mergeData: sheet.merges.map(toRange),
    hidden: sheet.hidden ? 1 : 0,
    freeze: { xSplit: columns, ySplit: rows, startColumn: columns || -1, startRow: rows || -1 },
  };
}

function content({ formula, value, error }: BookCell): CellMatrix[number][number] {
  if (formula) return cellData({ formula });
  if (error) return { v: value, t: CellValueType.STRING };
  return cellData(value ?? "");
}

/** Renames the sheets that Univer's formulas could not refer to, in those formulas too. */
export function withReferableNames(book: Book): { book: Book; notes: Text[] } {
  const taken = book.sheets.map(({ name }) => name);
  const renamed = new Map<string, string>();
  for (const name of taken.filter((one) => !isReferable(one)))
    renamed.set(name, freshReferableName(name, [...taken, ...renamed.values()]));
  if (renamed.size === 0) return { book, notes: [] };

  const rename = (name: string): string => renamed.get(name) ?? name;
  const mend = (formula: string): string =>
    formula.replace(/"[^"]*"|'((?:[^']|'')+)'!/g, (text, quoted?: string) =>
      quoted === undefined ? text : `'${rename(quoted.replaceAll("''", "'")).replaceAll("'", "''")}'!`,
    );
  const sheets = book.sheets.map((sheet) => ({
    ...sheet,
    name: rename(sheet.name),
    cells: sheet.cells.map((cell) => (cell.formula ? { ...cell, formula: mend(cell.formula) } : cell)),
  }));
  const names = book.names.map(({ name, formula, sheet }) => ({
    name,
    formula: mend(formula),
    sheet: sheet && rename(sheet),
  }));
  return { book: { sheets, names }, notes: [...renamed.values()].map((name) => workbookMessages.nameMended({ name })) };
}
