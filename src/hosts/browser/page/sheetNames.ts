import { type ISetWorksheetNameCommandParams, SetWorksheetNameCommand } from "@univerjs/sheets";
import type { Spreadsheet } from "../spreadsheet";
import { freshReferableName, isReferable } from "../workbook/references";
import { ask } from "./notices";
import { pageMessages } from "./pageTexts";

/** Mends a sheet's new name if formulas could not refer to it, and says so. */
export function mendSheetNames(spreadsheet: Spreadsheet): void {
  spreadsheet.commands.beforeCommandExecuted(({ id, params }) => {
    const renaming = params as ISetWorksheetNameCommandParams;
    if (id !== SetWorksheetNameCommand.id || isReferable(renaming.name)) return;
    renaming.name = freshReferableName(spreadsheet, renaming.name);
    ask({ text: pageMessages.nameMended({ name: renaming.name }), actions: [] });
  });
}
