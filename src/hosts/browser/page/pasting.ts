import { ISheetClipboardService } from "@univerjs/preset-sheets-core";
import type { Spreadsheet } from "../spreadsheet";
import { toEnglishNotation } from "../typing/notation";
import { pastedCells } from "../typing/pastedCells";
import { currentSelection, selectArea } from "../workbook/selection";
import { writePlan } from "../workbook/writePlan";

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
    const plan = ONE_FORMULA.test(text)
      ? { blocks: [{ row, column, cells: [[{ formula: toEnglishNotation(text.trim()) }]] }], styles: [] }
      : pastedCells(text, row, column);
    const sheet = spreadsheet.book.getActiveSheet();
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
    const wantsValues = kind === "default-paste" || kind === "special-paste-value";
    return (wantsValues && pasteForeign(await read("text/html"), await read("text/plain"))) || byMenu(item, ...rest);
  };
}
