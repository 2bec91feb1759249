import { CellValueType, CommandType, type ICellData, numfmt } from "@univerjs/core";
import { AFTER_CELL_EDIT, SheetInterceptorService, TextToNumberCommand } from "@univerjs/sheets";
import type { PlannedBlock, PlannedStyle } from "../../../studies/plan";
import type { Spreadsheet } from "../spreadsheet";
import { editedText, formatAfter, readEntry } from "../typing/entry";
import { valueOf } from "../workbook/cells";
import { currentSelection } from "../workbook/selection";
import { writePlan } from "../workbook/writePlan";
import { changeEditedCell } from "./editedCell";
import { language } from "./settings";

/** Times and durations are the same in both languages, and are left to Univer. */
const TIME = /^\s*-?\d+:\d/;

/** Takes over the editing of numbers and dates. Univer drops a comma wherever it stands, so that 0,052 would be 52. */
export function editNumbers(spreadsheet: Spreadsheet): void {
  changeEditedCell(spreadsheet, (shown, { worksheet, row, col }) => {
    const cells = spreadsheet.cells(worksheet);
    const value = cells.value(row, col);
    if (typeof value !== "number" || shown.f || TIME.test(String(shown.v))) return shown;
    return { ...shown, v: editedText(value, cells.numberFormat(row, col), language.value) };
  });

  spreadsheet.injector.get(SheetInterceptorService).writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: Number.MAX_SAFE_INTEGER,
    handler(cell, { workbook, worksheet, row, col }, next) {
      const text = valueOf(cell);
      // A type is set already if the cell is formatted as text, or the entry starts with an apostrophe.
      if (!cell || cell.t || typeof text !== "string" || TIME.test(text)) return next(cell);
      const entry = readEntry(text, language.value);
      if (!entry) return cell.p || /^(true|false)$/i.test(text) ? cell : { ...cell, t: CellValueType.STRING };
      const number: ICellData = { ...cell, p: null, v: entry.value, t: CellValueType.NUMBER };
      const own = spreadsheet.cells(worksheet).numberFormat(row, col);
      const pattern = formatAfter(entry, own);
      return pattern === own ? number : { ...number, s: { ...workbook.getStyles().get(cell.s), n: { pattern } } };
    },
  });

  spreadsheet.commands.unregisterCommand(TextToNumberCommand.id);
  spreadsheet.commands.registerCommand({
    id: TextToNumberCommand.id,
    type: CommandType.COMMAND,
    handler: () => (textToNumbers(spreadsheet), true),
  });
}

/** Reads the selected texts as if they were typed again. */
function textToNumbers(spreadsheet: Spreadsheet): void {
  const cells = spreadsheet.cells(spreadsheet.book.getActiveSheet());
  const blocks: PlannedBlock[] = [];
  const styles: PlannedStyle[] = [];
  for (const [row, column] of cells.occupied(currentSelection(spreadsheet).range)) {
    const text = cells.formula(row, column) ? null : valueOf(cells.sheet.getCellRaw(row, column));
    const entry = typeof text === "string" && readEntry(text, language.value);
    if (!entry) continue;
    const own = cells.numberFormat(row, column);
    const numberFormat = formatAfter(entry, numfmt.isTextFormat(own) ? "General" : own);
    blocks.push({ row, column, cells: [[entry.value]] });
    styles.push({ area: { row, column, rows: 1, columns: 1 }, style: { numberFormat } });
  }
  writePlan(spreadsheet, cells.sheet, { blocks, styles });
}
