import type { IWorkbookData } from "@univerjs/core";
import { checkFileSize } from "../../../cells/files/limits";
import { isWorkbookFile } from "../../../documents/xlsx/signature";
import { Problem, type Text } from "../../../engine/message";
import type { Spreadsheet } from "../spreadsheet";
import { readWork, whyUnreadable } from "../storage/savedWork";
import { fileMessages } from "./fileMessages";

/** A workbook that is ready to be opened. */
export interface Work {
  readonly data: Partial<IWorkbookData>;
  /** Once it is open: what its file has and the sheet does not. */
  losses?(spreadsheet: Spreadsheet): Promise<Text[]>;
}

export function loadXlsx(): Promise<typeof import("./xlsx")> {
  return import("./xlsx").catch(() => Promise.reject(new Problem(fileMessages.notLoaded())));
}

/** Reads an .xlsx file or our own JSON. Its first bytes decide, not its name. Throws a `Problem` for any other file. */
export async function readFile(file: File): Promise<Work> {
  const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());
  if (isWorkbookFile(await bytesOf(file.slice(0, 8)))) {
    checkFileSize(file.name, file.size);
    return (await loadXlsx()).xlsxWork(await bytesOf(file), file.name);
  }
  const isJson = /^\s*\{/.test(await file.slice(0, 100).text());
  if (!isJson) throw new Problem(fileMessages.notWorkbook({ file: file.name }));
  return jsonWork(await file.text(), file.name);
}

export function jsonWork(text: string, file: string): Work {
  try {
    return { data: readWork(text) };
  } catch (error) {
    throw new Problem(fileMessages.unreadable({ file, why: whyUnreadable(error) }));
  }
}
