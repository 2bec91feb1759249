import type { IWorkbookData } from "@univerjs/core";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../../cells/sheetSize";
import { Problem, type Text } from "../../../engine/message";
import { storageMessages } from "./storageMessages";

const FORMAT = "aktuaria-sheet";
/** Raise this with any change that an earlier release would misread, and keep reading the earlier versions. */
const VERSION = 1;

/** The text kept in the browser, and in a downloaded file. */
export function writeWork(workbook: Partial<IWorkbookData>): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, workbook });
}

export function readWork(text: string): Partial<IWorkbookData> {
  const work = parseJson(text);
  if (isRecord(work) && work.format === FORMAT) {
    const { version, workbook } = work;
    if (typeof version === "number" && version > VERSION) throw new Problem(storageMessages.newer({ version }));
    if (version === VERSION && isWorkbook(workbook)) return workbook;
  }
  throw new Problem(storageMessages.unreadable());
}

export function whyUnreadable(error: unknown): Text {
  return error instanceof Problem ? error.reason : storageMessages.unreadable();
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Univer opens almost anything as an empty workbook, which would then be saved over the original. */
function isWorkbook(data: unknown): data is Partial<IWorkbookData> {
  if (!isRecord(data)) return false;
  const { sheets, sheetOrder } = data;
  if (!isRecord(sheets) || !Array.isArray(sheetOrder) || sheetOrder.length === 0) return false;
  return sheetOrder.every((id: unknown) => typeof id === "string" && isSheet(sheets[id]));
}

function isSheet(sheet: unknown): boolean {
  if (!isRecord(sheet) || typeof sheet.name !== "string") return false;
  const isCount = (count: unknown, most: number): boolean => typeof count === "number" && count >= 1 && count <= most;
  const isRow = (row: unknown): boolean => isRecordOf(row, (cell) => cell === null || isRecord(cell));
  return (
    isCount(sheet.rowCount, SHEET_ROWS) &&
    isCount(sheet.columnCount, SHEET_COLUMNS) &&
    isRecordOf(sheet.cellData, isRow)
  );
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function isRecordOf(value: unknown, isEntry: (entry: unknown) => boolean): boolean {
  return isRecord(value) && Object.values(value).every(isEntry);
}
