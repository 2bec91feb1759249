import { LocaleType, LogLevel, numfmt, Univer } from "@univerjs/core";
import { deserializeRangeWithSheet, UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import { onTestFinished } from "vitest";
import { explainError } from "../../src/hosts/browser/formulas/explainError";
import { Spreadsheet, workbookFrom } from "../../src/hosts/browser/spreadsheet";
import { BrowserWorkbook } from "../../src/hosts/browser/workbook/browserWorkbook";
import { toArea } from "../../src/hosts/browser/workbook/cells";
import { address } from "../../src/studies/address";

const EMPTY = { name: "Sheet1", blocks: [], styles: [], charts: [] };

/**
 * Univer's engine with our functions, open on an empty "Sheet1" or on saved `data`, until the calling test ends.
 * Addresses are `B2`, `B2:C9` or `'BI rate'!B2`; without a sheet they mean the active one, which `addSheet` changes.
 */
export function openSheet({ language = "en", data = workbookFrom(EMPTY) } = {}) {
  const univer = new Univer({ locale: LocaleType.EN_US, locales: { [LocaleType.EN_US]: {} }, logLevel: LogLevel.WARN });
  univer.registerPlugins([[UniverFormulaEnginePlugin], [UniverSheetsPlugin], [UniverSheetsFormulaPlugin]]);
  const spreadsheet = new Spreadsheet(univer, data, language);
  const workbook = new BrowserWorkbook(spreadsheet);
  onTestFinished(async () => {
    await spreadsheet.calculation.settled();
    univer.dispose();
  });

  function area(reference) {
    const { sheetName, range } = deserializeRangeWithSheet(reference);
    return { sheet: sheetName || spreadsheet.book.getActiveSheet().getName(), ...toArea(range) };
  }

  /** Writes a cell, or rows of cells, from that corner. A string that starts with `=` is a formula. */
  async function set(reference, content) {
    const { sheet, row, column } = area(reference);
    const entered = (cell) => (typeof cell === "string" && cell.startsWith("=") ? { formula: cell } : cell);
    const cells = (Array.isArray(content) ? content : [[content]]).map((line) => line.map(entered));
    await workbook.write(sheet, { blocks: [{ row, column, cells }], styles: [] });
  }

  const values = async (reference) => (await workbook.read(area(reference))).values;
  const value = async (reference) => (await values(reference))[0][0];

  /** The cells as their number formats show them. */
  async function shown(reference) {
    const { values, numberFormats } = await workbook.read(area(reference));
    return values.map((line, r) => line.map((cell, c) => numfmt.format(numberFormats[r][c], cell ?? "")));
  }

  /** Why the cell shows an error: `{ error, message, origin }`, or undefined if it shows none. */
  async function explain(reference) {
    const { sheet, row, column } = area(reference);
    const found = await explainError(spreadsheet, { sheet: spreadsheet.book.getSheetBySheetName(sheet), row, column });
    if (!found) return undefined;
    const origin = `${found.origin.sheet}!${address(found.origin)}`;
    return { error: found.error, message: found.reason[spreadsheet.context.language()], origin };
  }

  /** Enters a formula at AA1 of the active sheet and gives all that it spills, as rows. */
  async function evaluate(formula) {
    await set("AA1", formula);
    const corner = area("AA1");
    const spill = spreadsheet
      .cells(spreadsheet.book.getActiveSheet())
      .spills()
      .find((range) => range.startRow === corner.row && range.startColumn === corner.column);
    return (await workbook.read(spill ? { ...corner, ...toArea(spill) } : corner)).values;
  }

  /** Every error cell of a sheet, as "B7 #VALUE! its message". */
  async function errors(sheet = spreadsheet.book.getActiveSheet().getName()) {
    await spreadsheet.calculation.settled();
    const cells = spreadsheet.cells(spreadsheet.book.getSheetBySheetName(sheet));
    const found = new Set();
    for (const [row, column] of [...cells.occupied()]) {
      if (!String(cells.value(row, column)).startsWith("#")) continue;
      const cell = address({ row, column, rows: 1, columns: 1 });
      const why = await explain(`'${sheet.replaceAll("'", "''")}'!${cell}`);
      if (why) found.add(`${cell} ${why.error} ${why.message}`);
    }
    return [...found];
  }

  return { spreadsheet, workbook, area, set, value, values, shown, evaluate, explain, errors };
}
