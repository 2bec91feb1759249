import type { IRange, Worksheet } from "@univerjs/core";
import {
  getPrimaryForRange,
  SetSelectionsOperation,
  SetWorksheetActiveOperation,
  SheetsSelectionsService,
} from "@univerjs/sheets";
import type { Area } from "../../../studies/plan";
import type { Spreadsheet } from "../spreadsheet";
import { toRange } from "./cells";

export const FIRST_CELL: Area = { row: 0, column: 0, rows: 1, columns: 1 };

/** The last range selected on the active sheet, and the cell in it that typing goes to. */
export function currentSelection({ injector }: Spreadsheet): { range: IRange; active: IRange } {
  const selection = injector.get(SheetsSelectionsService).getCurrentLastSelection();
  const range = selection?.range ?? toRange(FIRST_CELL);
  return { range, active: selection?.primary ?? range };
}

/** Shows the sheet and selects the area. With `reveal` it also scrolls there. */
export function selectArea(spreadsheet: Spreadsheet, sheet: Worksheet, area: Area, reveal = true): void {
  const range = toRange(area);
  spreadsheet.makeRoom(sheet, range.endRow + 1, range.endColumn + 1);
  spreadsheet.execute(SetWorksheetActiveOperation, sheet);
  const selections = [{ range, primary: getPrimaryForRange(range, sheet), style: null }];
  spreadsheet.execute(SetSelectionsOperation, sheet, { selections, reveal });
}
