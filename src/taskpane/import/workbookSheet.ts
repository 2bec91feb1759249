// One sheet of an .xlsx file as values. This module brings the reader with it, and so is loaded on first use.
import { DAYS_TO_1904 } from "../../cells/dates";
import type { ColumnFormat, ImportedFile } from "../../cells/files/imported";
import { messages } from "../../cells/files/messages";
import { type BookCell, type BookSheet, valuesOf } from "../../documents/book";
import { showsDate } from "../../documents/xlsx/read/styles";
import { readXlsx } from "../../documents/xlsx/readXlsx";
import { Problem } from "../../engine/message";
import { address } from "../../studies/address";
import type { ImportRequest, SheetChoice } from "./importPlan";

const hasValue = ({ cells }: BookSheet): boolean => cells.some(({ value }) => value !== null && value !== "");

/** The formats of the numbers, as runs down each column. They tell dates and percentages from plain numbers. */
function formatsOf(numbers: readonly BookCell[]): ColumnFormat[] {
  const runs: Required<ColumnFormat>[] = [];
  for (const { row, column, style } of [...numbers].sort((a, b) => a.column - b.column || a.row - b.row)) {
    const numberFormat = style?.numberFormat ?? "";
    const last = runs.at(-1);
    const goesOn = last?.column === column && last.numberFormat === numberFormat;
    if (goesOn) runs[runs.length - 1] = { ...last, rows: row - last.row + 1 };
    else runs.push({ row, column, rows: 1, numberFormat });
  }
  return runs.filter(({ numberFormat }) => numberFormat);
}

export async function readWorkbookSheet(request: ImportRequest): Promise<ImportedFile | SheetChoice> {
  const { bytes, name, date1904 } = request;
  const filled = (await readXlsx(bytes, name)).book.sheets.filter(hasValue);
  const shown = filled.some(({ hidden }) => !hidden) ? filled.filter(({ hidden }) => !hidden) : filled;
  if (shown.length === 0) throw new Problem(messages.empty({ name }));
  const sheet = shown.length === 1 ? shown[0] : shown.find((each) => each.name === request.sheet);
  if (!sheet) return { sheets: shown.map((each) => each.name) };

  const cells = valuesOf(sheet, name);
  const numbers = sheet.cells.filter(({ value }) => typeof value === "number");
  for (const { row, column, value, style } of date1904 ? numbers : []) {
    if (showsDate(style?.numberFormat)) cells[row][column] = Number(value) - DAYS_TO_1904;
  }
  const lost = sheet.cells.find(({ formula, value }) => formula && value === null);
  const notes = lost ? [messages.uncalculated({ cell: address(lost) })] : [];
  return { cells, formats: formatsOf(numbers), notes };
}
