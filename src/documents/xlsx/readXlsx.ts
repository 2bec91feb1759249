import { convertBinary, type UnsupportedTag, type Workbook } from "@borgar/xlsx-convert";
import { strToU8, zipSync } from "fflate";
import { checkFileSize } from "../../cells/files/limits";
import { type Message, Problem } from "../../engine/message";
import type { Book, BookName } from "../book";
import { readFormula } from "./read/formulas";
import { type Feature, messages } from "./read/messages";
import { chargeRepeats, mend, type Parts, sheetParts } from "./read/parts";
import { DIGIT_PIXELS, type Reading, readSheet, spillsSeenFrom } from "./read/sheet";
import { readStyles } from "./read/styles";
import { Allowance, unpackText, zipEntries } from "./read/unpack";
import { isCompoundFile, isWorkbookFile } from "./signature";

export interface OpenedBook {
  readonly book: Book;
  /** What the file holds and the book does not, a sentence for each kind. */
  readonly leftOut: Message[];
}

/** Pictures and pivot tables are left out, so they are never unpacked. */
const NEEDED = /^(?!xl\/pivot).*\.(?:xml|rels)$/i;

/** The converter's findings that a user would miss. The others concern printing and the window. */
const FEATURE_OF: Partial<Record<UnsupportedTag, Feature>> = {
  "asset-oo": "pictures",
  "asset-pq": "macros",
  "asset-py": "macros",
  "asset-vba": "macros",
  "calc-precision": "precision",
  "cell-rtf": "richText",
  chart: "charts",
  "chart-chartex": "charts",
  "shape-diagram": "pictures",
  "shape-math": "pictures",
  "sheet-autofilter": "tables",
  "sheet-lock": "protection",
  sparkline: "charts",
};

/** Reads an .xlsx file. Throws a `Problem` that names the cure for any other file. */
export async function readXlsx(bytes: Uint8Array, name: string): Promise<OpenedBook> {
  checkFileSize(name, bytes.length);
  if (isCompoundFile(bytes)) {
    const encrypted = new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage");
    throw new Problem(encrypted ? messages.protected({ name }) : messages.oldFormat({ name }));
  }
  if (bytes.length === 0) throw new Problem(messages.damaged({ name }));
  if (!isWorkbookFile(bytes)) throw new Problem(messages.otherFormat({ name }));
  try {
    return await readArchive(bytes, name);
  } catch (error) {
    // The libraries report a broken file by whatever error it happens to cause.
    throw error instanceof Problem ? error : Object.assign(new Problem(messages.damaged({ name })), { cause: error });
  }
}

async function readArchive(bytes: Uint8Array, name: string): Promise<OpenedBook> {
  const entries = zipEntries(bytes);
  if (entries.some(({ encrypted }) => encrypted)) throw new Problem(messages.otherFormat({ name }));
  const allowance = new Allowance(name);
  const parts = new Map(
    entries.filter(({ path }) => NEEDED.test(path)).map((entry) => [entry.path, unpackText(entry, allowance)]),
  );
  const sheetXml = sheetParts(parts);
  if (!sheetXml && !parts.has("xl/workbook.xml")) throw new Problem(messages.otherFormat({ name }));
  if (!sheetXml?.length || sheetXml.includes("")) throw new Error("A sheet is missing.");
  chargeRepeats(parts, allowance);
  const stored = await convert(parts, allowance);

  const features = new Set((stored.unsupported ?? []).flatMap((tag) => FEATURE_OF[tag] ?? []));
  if (entries.some(({ path }) => path.startsWith("xl/pivotTables/"))) features.add("pivots");
  if (stored.tables?.length) features.add("tables");
  if (stored.calculationProperties?.iterate) features.add("iteration");
  const reading: Reading = { stored, styles: readStyles(stored), features, lostFormulas: [] };
  const sheets = sheetXml.map((xml, index) => readSheet(stored.sheets[index], xml, reading));
  const { names, lostNames } = readNames(stored);

  const leftOut = [...features].map((feature) => messages.leftOut({ feature }));
  const { length: count, 0: first } = reading.lostFormulas;
  if (count > 0) leftOut.push(messages.formulasLeftOut({ count, first }));
  if (lostNames.length > 0) leftOut.push(messages.namesLeftOut({ names: lostNames.slice(0, 10).join(", ") }));
  return { book: { sheets, names }, leftOut };
}

/** The converter takes only an archive, so it gets one of the parts that have been counted and mended. */
function convert(parts: Parts, allowance: Allowance): Promise<Workbook> {
  const mended = [...parts].map(([path, xml]) => [path, strToU8(mend(xml, allowance))] as const);
  return convertBinary(zipSync(Object.fromEntries(mended), { level: 0 }).buffer, "book.xlsx", {
    cellFormulas: true,
    skipMerged: false,
    resolveMdw: () => DIGIT_PIXELS,
  });
}

function readNames(stored: Workbook): { names: BookName[]; lostNames: string[] } {
  const names: BookName[] = [];
  const lostNames: string[] = [];
  for (const { name, value, scope } of stored.names ?? []) {
    // Print areas, and Excel's stand-ins for newer functions.
    if (name.startsWith("_xl")) continue;
    const formula = readFormula(value, spillsSeenFrom(scope, stored));
    if (formula) names.push({ name, formula, ...(scope && { sheet: scope }) });
    else lostNames.push(name);
  }
  return { names, lostNames };
}
