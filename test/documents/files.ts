import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { Problem } from "../../src/engine/message";
import { readXlsx } from "../../src/documents/xlsx/readXlsx";
import { address } from "../../src/studies/address";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export const links = (...targets) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${targets
    .map(([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${OFFICE}/${type}" Target="${target}"/>`)
    .join("")}</Relationships>`;

/** The parts of a one-sheet workbook, written without our writer. Style 1 is a date, and style 2 a time. */
export function partsOf(rows, { before = "", after = "", settings = "", names = "", sheets = 1 } = {}) {
  const tabs = Array.from(
    { length: sheets },
    (_, index) => `<sheet name="Data${index || ""}" sheetId="${index + 1}" r:id="rId1"/>`,
  );
  return {
    "_rels/.rels": links(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${OFFICE}">${settings}<sheets>${tabs.join("")}</sheets><definedNames>${names}</definedNames></workbook>`,
    "xl/_rels/workbook.xml.rels": links(["worksheet", "worksheets/sheet1.xml"], ["styles", "styles.xml"]),
    "xl/styles.xml": `<styleSheet ${MAIN}><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="20"/></cellXfs></styleSheet>`,
    "xl/worksheets/sheet1.xml": `<worksheet ${MAIN}>${before}<sheetData>${rows}</sheetData>${after}</worksheet>`,
  };
}

export const zipped = (parts, level = 6) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([path, part]) => [path, typeof part === "string" ? strToU8(part) : part]),
    ),
    { level, mtime: "2020-01-01" },
  );

export const unzipped = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]));

/** A sheet's cells by their addresses. */
export const byAddress = (sheet) =>
  Object.fromEntries(sheet.cells.map((cell) => [address({ ...cell, rows: 1, columns: 1 }), cell]));

/** A file's first sheet, with its cells by their addresses. */
export async function opened(bytes) {
  const { book, leftOut } = await readXlsx(bytes, "rates.xlsx");
  return { book, leftOut, sheet: book.sheets[0], cells: byAddress(book.sheets[0]) };
}

/** Why a file is refused. */
export async function refusal(bytes) {
  const outcome = await readXlsx(bytes, "rates.xlsx").catch((error) => error);
  if (outcome instanceof Problem) return outcome.reason;
  throw outcome instanceof Error ? outcome : new Error("The file was read.");
}
