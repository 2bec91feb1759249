import type { FileOptions } from "../../cells/files/imported";
import { readFile } from "../../cells/files/readFile";
import { isWorkbookFile } from "../../documents/xlsx/signature";
import { type Import, planSheet } from "./planSheet";

export interface ImportRequest extends FileOptions {
  readonly bytes: Uint8Array;
  /** The sheet to take from a workbook. */
  readonly sheet?: string;
}

/** The answer for a workbook with several sheets, when none was named. */
export interface SheetChoice {
  readonly sheets: readonly string[];
}

/** A file, or one sheet of a workbook, as a new sheet. The content decides which kind it is, not the name. */
export async function planImport(request: ImportRequest): Promise<Import | SheetChoice> {
  const { bytes, name, sheet } = request;
  const stem = name.replace(/\.\w{1,5}$/, "");
  if (!isWorkbookFile(bytes)) return planSheet(readFile(bytes, request), stem);
  const { readWorkbookSheet } = await import(/* webpackChunkName: "workbookSheet" */ "./workbookSheet");
  const read = await readWorkbookSheet(request);
  return "sheets" in read ? read : planSheet(read, sheet ?? stem);
}
