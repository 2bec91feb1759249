import { ISheetClipboardService } from "@univerjs/preset-sheets-core";
import type { Spreadsheet } from "../spreadsheet";
import { pastedCells } from "../typing/pastedCells";
import { currentSelection, selectArea } from "../workbook/selection";
import { writePlan } from "../workbook/writePlan";
import { enteredFormula } from "./formulaEditor";
import { language } from "./settings";

/** A formula on its own, as copied from the docs. */
const ONE_FORMULA = /^=[^\t\r\n]*\s*$/;

/** Takes over pasting from other programs. Univer has no hook that comes before its own reading of the text. */
export function takePastes(spreadsheet: Spreadsheet): void {
  const clipboard = spreadsheet.injector.get(ISheetClipboardService);

  function pasteForeign(html = "", text = ""): boolean {
    const copyId = /data-copy-id="([^"]+)"/.exec(html)?.[1];
    const { range } = currentSelection(spreadsheet);
    if (!text || (copyId && clipboard.copyContentCache().get(copyId))) return false;
    const [row, column] = [range.startRow, range.startColumn];
    const sheet = spreadsheet.book.getActiveSheet();
    const formula = ONE_FORMULA.test(text) && enteredFormula(spreadsheet, text.trim(), { sheet, row, column });
    const plan = formula
      ? { blocks: [{ row, column, cells: [[{ formula }]] }], styles: [] }
      : pastedCells(text, row, column, language.value);
    writePlan(spreadsheet, sheet, plan);
    const [{ cells }] = plan.blocks;
    selectArea(spreadsheet, sheet, { row, column, rows: cells.length, columns: cells[0].length }, false);
    return true;
  }

  const byKeys = clipboard.legacyPaste.bind(clipboard);
  clipboard.legacyPaste = async (html, text, ...rest): Promise<boolean> =>
    pasteForeign(html, text) || byKeys(html, text, ...rest);

  const byMenu = clipboard.paste.bind(clipboard);
  clipboard.paste = async (item, ...rest): Promise<boolean> => {
    const read = async (type: string): Promise<string> =>
      item.types.includes(type) ? (await item.getType(type)).text() : "";
    const [kind = "default-paste"] = rest;
    const wantsValues = kind !== "special-paste-format" && kind !== "special-paste-col-width";
    return (wantsValues && pasteForeign(await read("text/html"), await read("text/plain"))) || byMenu(item, ...rest);
  };
}
