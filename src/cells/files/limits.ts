import { Problem } from "../../engine/message";
import { SHEET_COLUMNS, SHEET_ROWS } from "../sheetSize";
import { messages } from "./messages";

const MEGABYTES = 20;
const MOST_CELLS = 5_000_000;

/** Needs only the size, so that a large file is refused before it is read. */
export function checkFileSize(name: string, bytes: number): void {
  const megabytes = bytes / 2 ** 20;
  if (megabytes > MEGABYTES) throw new Problem(messages.tooLarge({ name, megabytes, limit: MEGABYTES }));
}

export function checkSheetSize(name: string, rows: number, columns: number): void {
  if (rows > SHEET_ROWS || columns > SHEET_COLUMNS || rows * columns > MOST_CELLS) {
    throw new Problem(messages.tooManyCells({ name, rows, columns }));
  }
}
