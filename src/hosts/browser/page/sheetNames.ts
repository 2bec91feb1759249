import { type ISetWorksheetNameCommandParams, SetWorksheetNameCommand } from "@univerjs/sheets";
import type { Spreadsheet } from "../spreadsheet";
import { freshReferableName, isReferable, sheetNames } from "../workbook/references";
import { workbookMessages } from "../workbook/workbookMessages";
import { tell } from "./notices";

/** Mends a sheet's new name if formulas could not refer to it, and says so. */
export function mendSheetNames(spreadsheet: Spreadsheet): void {
  spreadsheet.commands.beforeCommandExecuted(({ id, params }) => {
    const renaming = params as ISetWorksheetNameCommandParams;
    if (id !== SetWorksheetNameCommand.id || isReferable(renaming.name)) return;
    renaming.name = freshReferableName(renaming.name, sheetNames(spreadsheet));
    tell(workbookMessages.nameMended({ name: renaming.name }));
  });
}
