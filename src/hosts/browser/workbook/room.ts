import type { Worksheet } from "@univerjs/core";
import { SetWorksheetColumnCountMutation, SetWorksheetRowCountMutation } from "@univerjs/sheets";
import type { Spreadsheet } from "../spreadsheet";

/** Unlike Excel's, a sheet has only the rows and columns that it was given. Growing it is not a step for Undo. */
export function makeRoom(spreadsheet: Spreadsheet, sheet: Worksheet, rowCount: number, columnCount: number): void {
  if (rowCount > sheet.getRowCount()) spreadsheet.execute(SetWorksheetRowCountMutation, sheet, { rowCount });
  if (columnCount > sheet.getColumnCount())
    spreadsheet.execute(SetWorksheetColumnCountMutation, sheet, { columnCount });
}
