import {
  DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY,
  DOCS_NORMAL_EDITOR_UNIT_ID_KEY,
  type DocumentDataModel,
  IUniverInstanceService,
  type Worksheet,
} from "@univerjs/core";
import { LexerTreeBuilder } from "@univerjs/engine-formula";
import { type IInsertTextCommandParams, InsertTextCommand, KeyCode } from "@univerjs/preset-sheets-core";
import { AFTER_CELL_EDIT, SheetInterceptorService } from "@univerjs/sheets";
import { toIndonesianNotation } from "../../../functions/formulaText";
import { arityIn } from "../formulas/arity";
import type { Spreadsheet } from "../spreadsheet";
import { readFormula, shownFormula, withEnglishMarks } from "../typing/notation";
import { writePlan } from "../workbook/writePlan";
import { changeEditedCell } from "./editedCell";
import { ask } from "./notices";
import { LABELS, pageMessages } from "./pageTexts";
import { language } from "./settings";

const EDITORS = [DOCS_NORMAL_EDITOR_UNIT_ID_KEY, DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY];
const MARKS = /[.,;\\]/g;

export function editFormulas(spreadsheet: Spreadsheet): void {
  lexBothNotations(spreadsheet);
  keepTypedFormulas(spreadsheet);
  pointAfterSemicolon(spreadsheet);
  closeSuggestionsAfterName(spreadsheet);
}

/** The formula to store for one that was typed or pasted into a cell. If it has two readings, the user is asked. */
export function enteredFormula(
  spreadsheet: Spreadsheet,
  typed: string,
  { sheet, row, column }: { sheet: Worksheet; row: number; column: number },
): string {
  const { formula, other } = readFormula(typed, language.value, arityIn(spreadsheet.injector));
  if (other === undefined) return formula;
  const takeOther = (): void =>
    writePlan(spreadsheet, sheet, { blocks: [{ row, column, cells: [[{ formula: other }]] }], styles: [] });
  const text = pageMessages.twoReadings({
    typed,
    formula: toIndonesianNotation(formula),
    other: toIndonesianNotation(other),
  });
  // The editor takes the keyboard back as it closes.
  setTimeout(() => ask({ text, actions: [[LABELS.otherReading, takeOther]], leave: LABELS.firstReading }));
  return formula;
}

/** Lets Univer colour the references and name the arguments of a formula with semicolons. */
function lexBothNotations({ injector }: Spreadsheet): void {
  const lexer = injector.get(LexerTreeBuilder);
  const locate = lexer.getFunctionAndParameter.bind(lexer);
  lexer.getFunctionAndParameter = (formula, index): ReturnType<typeof locate> =>
    locate(withEnglishMarks(formula), index);
  const split = lexer.sequenceNodesBuilder.bind(lexer);
  lexer.sequenceNodesBuilder = (formula): ReturnType<typeof split> => {
    const english = withEnglishMarks(formula);
    if (english === formula) return split(formula);
    // The editor writes its text from these nodes, so they get the typed marks back.
    const marks = formula.matchAll(MARKS);
    const restore = (token: string): string => token.replace(MARKS, (mark) => marks.next().value?.[0] ?? mark);
    const nodes = split(english)?.map((node) =>
      typeof node === "string" ? restore(node) : { ...node, token: restore(node.token) },
    );
    // Univer drops a last space, and would then not find the cursor.
    return nodes && formula.endsWith("; ") ? [...nodes, " "] : nodes;
  };
}

/**
 * Shows a formula in the page's notation, and stores it as it was typed. Univer rewrites its numbers (1e8, 0.050) and
 * then garbles the texts and names after them. The typed text is seen last as it goes to the lexer for that.
 */
function keepTypedFormulas(spreadsheet: Spreadsheet): void {
  const lexer = spreadsheet.injector.get(LexerTreeBuilder);
  const split = lexer.sequenceNodesBuilder.bind(lexer);
  let typed = "";
  lexer.sequenceNodesBuilder = (formula): ReturnType<typeof split> => split((typed = formula));

  changeEditedCell(spreadsheet, (shown) =>
    shown.f ? { ...shown, f: shownFormula(shown.f, language.value, arityIn(spreadsheet.injector)) } : shown,
  );
  spreadsheet.injector.get(SheetInterceptorService).writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: Number.MAX_SAFE_INTEGER,
    handler(cell, { worksheet, row, col }, next) {
      if (!cell?.f) return next(cell);
      const closed = typed + ")".repeat(Math.max(0, lexer.checkIfAddBracket(typed)));
      // Univer's capitals are welcome when they are all that it changed.
      const formula = cell.f.toUpperCase() === closed.toUpperCase() ? cell.f : closed;
      return next({ ...cell, f: enteredFormula(spreadsheet, formula, { sheet: worksheet, row, column: col }) });
    },
  });
}

/** Univer takes a clicked cell as an argument after a comma or a space, so a typed semicolon gets a space. It is not stored. */
function pointAfterSemicolon({ commands, injector }: Spreadsheet): void {
  commands.beforeCommandExecuted(({ id, params }) => {
    if (id !== InsertTextCommand.id) return;
    const { unitId, body, range } = params as IInsertTextCommandParams;
    if (body.dataStream !== ";" || !EDITORS.includes(unitId)) return;
    const text = injector.get(IUniverInstanceService).getUnit<DocumentDataModel>(unitId)?.getBody()?.dataStream ?? "";
    const isOutsideQuotes = /^=(?:[^"']|"[^"]*"|'[^']*')*$/.test(text.slice(0, range.startOffset));
    if (isOutsideQuotes) body.dataStream = "; ";
  });
}

/** Univer's list of functions waits for a pause in typing to close, and until then would take the Enter that ends a formula. */
function closeSuggestionsAfterName({ commands }: Spreadsheet): void {
  const close = ({ key }: KeyboardEvent): void => {
    if (!/^[^\w.]$/.test(key)) return;
    for (const editor of EDITORS) {
      const listKey = `sheet.formula-embedding-editor.search_function.${editor}`;
      if (commands.hasCommand(listKey)) commands.syncExecuteCommand(listKey, { keyCode: KeyCode.ESC });
    }
  };
  addEventListener("keydown", close, { capture: true });
}
