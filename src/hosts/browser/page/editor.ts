import {
  AFTER_CELL_EDIT,
  type ISetWorksheetNameCommandParams,
  SetWorksheetNameCommand,
  SheetInterceptorService,
} from "@univerjs/sheets";
import type { Spreadsheet } from "../spreadsheet";
import { toEnglishNotation } from "../typing/notation";
import { freshReferableName, isReferable } from "../workbook/references";
import { ask } from "./notices";
import { pageMessages } from "./pageTexts";

/** Lets a formula be typed with semicolons and decimal commas. */
export function acceptIndonesianNotation({ injector }: Spreadsheet): void {
  injector.get(SheetInterceptorService).writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: Number.MAX_SAFE_INTEGER,
    handler: (cell, _place, next) => next(cell?.f ? { ...cell, f: toEnglishNotation(cell.f) } : cell),
  });
}

/** Mends a sheet's new name if formulas could not refer to it, and says so. */
export function mendSheetNames(spreadsheet: Spreadsheet): void {
  spreadsheet.commands.beforeCommandExecuted(({ id, params }) => {
    const renaming = params as ISetWorksheetNameCommandParams;
    if (id !== SetWorksheetNameCommand.id || isReferable(renaming.name)) return;
    renaming.name = freshReferableName(spreadsheet, renaming.name);
    ask({ text: pageMessages.nameMended({ name: renaming.name }), actions: [] });
  });
}
