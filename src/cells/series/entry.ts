import type { Cell } from "../cell";
import { type DateText, parseDate, parseMonth } from "../dates";
import { isMissingMark, isSpoiltNumber } from "../layout/marks";
import { type DecimalMark, parseNumber } from "../number";

/** A number written as text. Unlike the number 0, the text "0" is never a blank. */
export interface WrittenNumber {
  readonly kind: "number";
  readonly value: number;
  readonly percent: boolean;
  readonly mark?: DecimalMark;
  /** For the form `15.250`: the mark, which `value` takes to be the decimal one. */
  readonly doubtfulMark?: DecimalMark;
}

/** What a cell means in a series. Null is a blank, and a bare number is a numeric cell. */
export type Entry =
  | null
  | number
  | WrittenNumber
  | { readonly kind: "date"; readonly date: DateText }
  | { readonly kind: "month"; readonly month: number }
  | { readonly kind: "missing" | "spoilt" | "text" };

export type EntryKind = "blank" | Exclude<Entry, null | number>["kind"];

const MISSING: Entry = { kind: "missing" };
const SPOILT: Entry = { kind: "spoilt" };
const TEXT: Entry = { kind: "text" };

export function entryOf(cell: Cell): Entry {
  if (typeof cell === "number") return Number.isFinite(cell) ? cell : SPOILT;
  if (typeof cell !== "string") return cell === null ? null : TEXT;
  if (cell.trim() === "") return null;
  if (isMissingMark(cell)) return MISSING;
  const number = parseNumber(cell);
  if (number === "ambiguous") {
    const doubtfulMark = cell.includes(",") ? "," : ".";
    const reading = parseNumber(cell, doubtfulMark);
    if (typeof reading === "object") return { kind: "number", value: reading.value, percent: false, doubtfulMark };
  } else if (number) return { kind: "number", value: number.value, percent: number.percent, mark: number.mark };
  const date = parseDate(cell);
  if (date) return { kind: "date", date };
  const month = parseMonth(cell);
  if (month) return { kind: "month", month };
  return isSpoiltNumber(cell) ? SPOILT : TEXT;
}

/** The number 0 counts as blank here; whether it is a rate is settled once the series is in order. */
export function kindOf(entry: Entry): EntryKind {
  if (entry === null || entry === 0) return "blank";
  return typeof entry === "number" ? "number" : entry.kind;
}

/** An entry's number, or NaN. */
export function entryNumber(entry: Entry): number {
  if (typeof entry === "number") return entry;
  return entry?.kind === "number" ? entry.value : NaN;
}

export function isYear(value: number): boolean {
  return Number.isInteger(value) && value >= 1800 && value <= 2200;
}

/** The year in `2003`, `Tahun 2003` or `2003*`. */
export function yearIn(cell: Cell): number | undefined {
  const digits =
    typeof cell === "string" ? /^\s*(?:(?:tahun|thn?|year|fy)\.?\s*)?(\d{4})\s*[*)]*\s*$/i.exec(cell)?.[1] : cell;
  return isYear(Number(digits)) ? Number(digits) : undefined;
}
