import type { Text } from "../engine/message";

/** A date as written. `03/04/2020` has two readings, and `13/04/2020` has one; NaN stands for none. */
export type DateText =
  { readonly serial: number; readonly monthOnly?: true } | { readonly dayFirst: number; readonly monthFirst: number };

export interface CalendarDate {
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
}

export const DAYS_A_YEAR = 365.25;
const DAY_MS = 86_400_000;
export const SERIAL_OF_1970 = 25_569;
/** 31 December 9999. */
export const LAST_SERIAL = 2_958_465;
const LONGEST_DATE = 60;
/** Two-digit years below this are in the 2000s. */
const CENTURY_PIVOT = 50;

/** What turns a serial of the 1904 date system into one of the 1900 system. */
export const DAYS_TO_1904 = 1462;

const MONTH_WORDS = [
  "jan january januari",
  "feb february februari peb pebruari",
  "mar march maret mrt",
  "apr april",
  "may mei",
  "jun june juni",
  "jul july juli",
  "aug august agu agustus agt ags agust agst",
  "sep sept september",
  "oct october okt oktober",
  "nov november nop nopember",
  "dec december des desember",
];
const MONTHS = new Map(MONTH_WORDS.flatMap((words, index) => words.split(" ").map((word) => [word, index + 1])));
const SHORT_MONTHS = {
  en: "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" "),
  id: "Jan Feb Mar Apr Mei Jun Jul Agu Sep Okt Nov Des".split(" "),
};

const WEEKDAY =
  /^(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|sen(?:in)?|sel(?:asa)?|rabu?|kam(?:is)?|jum(?:'?at)?|sab(?:tu)?|min(?:ggu)?)[.,\s]+/;
const TIME =
  /(\d)(?:t|,? )\d\d?[:.]\d\d(?:[:.]\d\d(?:\.\d+)?)? ?(?:[ap]\.?m\.?)? ?(?:z|utc|gmt|wib|wita?)? ?(?:[+-]\d\d(?::?\d\d)?)?$/;
const QUARTER = /(^|[^a-z])(?:q|quarter|tw|triwulan|kuartal)[ .-]*([1-4]|iv|i{1,3})(?![a-z\d])/;
const ROMAN = ["i", "ii", "iii", "iv"];

/** Excel's serial for a day, or NaN when the calendar has no such day. */
export function serialOf(year: number, month: number, day: number): number {
  if (year < 1000 || year > 9999 || month < 1 || month > 12 || day < 1) return NaN;
  const time = Date.UTC(year, month - 1, day);
  return day <= 28 || time < Date.UTC(year, month, 1) ? time / DAY_MS + SERIAL_OF_1970 : NaN;
}

/** The moment, in UTC, of an Excel serial in the 1900 date system. */
export function dateOfSerial(serial: number): Date {
  return new Date((serial - SERIAL_OF_1970) * DAY_MS);
}

export function calendarDate(serial: number): CalendarDate {
  const date = dateOfSerial(Math.floor(serial));
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** `17 Dec 2025`, `Dec 2025` or `2025`. */
export function dateLabel(serial: number, detail: "day" | "month" | "year" = "day"): Text {
  const { year, month, day } = calendarDate(serial);
  const label = (months: readonly string[]): string =>
    detail === "year" ? String(year) : `${detail === "day" ? `${day} ` : ""}${months[month - 1]} ${year}`;
  return { en: label(SHORT_MONTHS.en), id: label(SHORT_MONTHS.id) };
}

/** A quarter stands for its first month. */
function quarterAsMonth(text: string): string {
  return text.replace(QUARTER, (_, before: string, quarter: string) => {
    const index = /\d/.test(quarter) ? Number(quarter) - 1 : ROMAN.indexOf(quarter);
    return `${before} ${SHORT_MONTHS.en[3 * index].toLowerCase()} `;
  });
}

/** 1 to 12 for the name of a month, in English or Indonesian, or of a quarter. */
export function parseMonth(text: string): number | undefined {
  if (text.length > LONGEST_DATE) return undefined;
  return MONTHS.get(quarterAsMonth(text.toLowerCase()).trim().replace(/\.$/, ""));
}

function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length === 2) return year + (year < CENTURY_PIVOT ? 2000 : 1900);
  return digits.length === 4 ? year : 0;
}

/** Reads `2025-12-17`, `17/12/2025`, `17 Desember 2025`, `Dec-25` or `2025 Q4`. A weekday or a time is dropped. */
export function parseDate(text: string): DateText | undefined {
  if (text.length > LONGEST_DATE) return undefined;
  const tidy = quarterAsMonth(text.trim().toLowerCase().replace(/\s+/g, " ").replace(WEEKDAY, "").replace(TIME, "$1"))
    .replace(/(\d)(?:st|nd|rd|th)\b/, "$1")
    .replace(/^(\d{4}[ -]?)m(?=\d)/, "$1-");
  if (!/^[a-z\d][a-z\d ,./'’–-]*$/.test(tidy.trim())) return undefined;
  const parts = tidy.match(/[a-z]+|\d+/g) ?? [];
  // Y is four digits, n is one or two, M is a month's name.
  const shape = parts.map((part) =>
    MONTHS.has(part) ? "M" : /^\d{4}$/.test(part) ? "Y" : /^\d\d?$/.test(part) ? "n" : "?",
  );
  const [a, b, c] = parts.map((part) => MONTHS.get(part) ?? Number(part));
  const year = fullYear(parts[parts.length - 1]);
  const on = (serial: number): DateText | undefined => (Number.isNaN(serial) ? undefined : { serial });
  const inMonth = (serial: number): DateText | undefined => on(serial) && { serial, monthOnly: true };
  switch (shape.join("")) {
    case "Ynn":
    case "YMn":
      return on(serialOf(a, b, c));
    case "Yn":
    case "YM":
      return inMonth(serialOf(a, b, 1));
    case "nY":
    case "MY":
    case "Mn":
      return inMonth(serialOf(year, a, 1));
    case "nMY":
    case "nMn":
      return on(serialOf(year, b, a));
    case "MnY":
    case "Mnn":
      return on(serialOf(year, a, b));
    case "nnY":
    case "nnn": {
      const readings = { dayFirst: serialOf(year, b, a), monthFirst: serialOf(year, a, b) };
      return Number.isNaN(readings.dayFirst) && Number.isNaN(readings.monthFirst) ? undefined : readings;
    }
    default:
      return undefined;
  }
}
