// The open workbook to and from .xlsx. This module brings the libraries with it, so it is loaded on first use.
import { ERROR_TYPE_SET, type ErrorType } from "@univerjs/engine-formula";
import type { Cell } from "../../../cells/cell";
import type { Book } from "../../../documents/book";
import { readXlsx } from "../../../documents/xlsx/readXlsx";
import { writeXlsx, XLSX_TYPE, type XlsxForm } from "../../../documents/xlsx/writeXlsx";
import type { Text } from "../../../engine/message";
import { address } from "../../../studies/address";
import type { Spreadsheet } from "../spreadsheet";
import { fileMessages } from "./fileMessages";
import { fromBook, withReferableNames } from "./fromBook";
import type { Work } from "./openFile";
import { chartsOn, toBook } from "./toBook";

/** Tells the two forms of one workbook apart in a folder. */
const ENDINGS = { anySpreadsheet: ".xlsx", withAktuaria: ".aktuaria.xlsx" } satisfies Record<XlsxForm, string>;
const TOLERANCE = 1e-9;

export async function xlsxFile(spreadsheet: Spreadsheet, form: XlsxForm): Promise<{ file: File; notes: Text[] }> {
  await spreadsheet.calculation.settled();
  const { bytes, notes } = writeXlsx(toBook(spreadsheet), form);
  const name = (spreadsheet.book.getSnapshot().name || "Aktuaria") + ENDINGS[form];
  return { file: new File([bytes], name, { type: XLSX_TYPE }), notes };
}

export async function xlsxWork(bytes: Uint8Array, fileName: string): Promise<Work> {
  const read = await readXlsx(bytes, fileName);
  const { book, notes } = withReferableNames(read.book);
  return {
    data: fromBook(book, fileName.replace(/(\.aktuaria)?\.\w+$/i, "")),
    async losses(spreadsheet): Promise<Text[]> {
      await spreadsheet.calculation.settled();
      return [...read.leftOut, ...notes, ...undrawnCharts(book, spreadsheet), ...changedResults(book, spreadsheet)];
    },
  };
}

function undrawnCharts({ sheets }: Book, spreadsheet: Spreadsheet): Text[] {
  const opened = spreadsheet.sheets();
  const undrawn = sheets.filter(
    ({ charts }, index) => charts.length > 0 && charts.length > chartsOn(opened[index]).length,
  );
  return undrawn.map(({ name }) => fileMessages.chartsLeftOut({ sheet: name }));
}

/** Univer lacks some of Excel's functions and reads a few formulas otherwise. The results saved in the file show where. */
function changedResults({ sheets }: Book, spreadsheet: Spreadsheet): Text[] {
  const opened = spreadsheet.sheets();
  const changed = sheets.flatMap(({ name, cells }, index) =>
    cells
      .filter(
        ({ row, column, value, error }) => value !== null && !error && !agree(value, opened[index].value(row, column)),
      )
      .map((cell) => `${name}!${address(cell)}`),
  );
  return changed.length > 0 ? [fileMessages.resultsChanged({ count: changed.length, first: changed[0] })] : [];
}

/** Two texts count as the same, since our functions word their notes in the page's language. */
function agree(saved: Cell, now: Cell): boolean {
  if (typeof saved === "string")
    return saved === now || (typeof (now ?? "") === "string" && !ERROR_TYPE_SET.has(now as ErrorType));
  if (typeof saved !== "number" || typeof now !== "number") return saved === now;
  return Math.abs(saved - now) <= TOLERANCE * Math.max(1, Math.abs(saved));
}
