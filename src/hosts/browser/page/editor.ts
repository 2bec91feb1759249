import { DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY, DOCS_NORMAL_EDITOR_UNIT_ID_KEY } from "@univerjs/core";
import { LexerTreeBuilder } from "@univerjs/engine-formula";
import { KeyCode } from "@univerjs/preset-sheets-core";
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

/**
 * Stores a formula as it was typed, in either notation. Univer rewrites its numbers (1e8, 0.050, the 05 of 0,05) and
 * then garbles the texts and names after them. The typed text is seen last as it goes to the lexer for that.
 */
export function keepTypedFormulas({ injector }: Spreadsheet): void {
  const lexer = injector.get(LexerTreeBuilder);
  const split = lexer.sequenceNodesBuilder.bind(lexer);
  let typed = "";
  lexer.sequenceNodesBuilder = (formula): ReturnType<typeof split> => split((typed = formula));

  injector.get(SheetInterceptorService).writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: Number.MAX_SAFE_INTEGER,
    handler(cell, _place, next) {
      if (!cell?.f) return next(cell);
      const closed = typed + ")".repeat(Math.max(0, lexer.checkIfAddBracket(typed)));
      // Univer's capitals are welcome when they are all that it changed.
      const formula = cell.f.toUpperCase() === closed.toUpperCase() ? cell.f : closed;
      return next({ ...cell, f: toEnglishNotation(formula) });
    },
  });
}

/** Univer's list of functions waits for a pause in typing to close, and until then would take the Enter that ends a formula. */
export function closeSuggestionsAfterName({ commands }: Spreadsheet): void {
  const close = ({ key }: KeyboardEvent): void => {
    if (!/^[^\w.]$/.test(key)) return;
    for (const editor of [DOCS_NORMAL_EDITOR_UNIT_ID_KEY, DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY]) {
      const listKey = `sheet.formula-embedding-editor.search_function.${editor}`;
      if (commands.hasCommand(listKey)) commands.syncExecuteCommand(listKey, { keyCode: KeyCode.ESC });
    }
  };
  addEventListener("keydown", close, { capture: true });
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
