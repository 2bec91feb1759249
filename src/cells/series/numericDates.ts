import { LAST_SERIAL, SERIAL_OF_1970, serialOf } from "../dates";
import { isCounterHeader } from "../layout/marks";
import { type Column, dataCount, shareOfSteps } from "./column";
import { type Entry, entryNumber, isYear } from "./entry";
import { gapsOf, isEven, spacingOf } from "./spacing";

/** How a number stands for a day: 45292, 20240101, 202401 or 2024.0. */
export type DateCode = "serial" | "yyyymmdd" | "yyyymm" | "decimalYear";

const DATE_HEADER = /date|tanggal|\btgl\b|period|waktu|time|month|bulan|\bday\b|\bhari\b/i;
/** 1927. Smaller numbers are dates only under a header that says so. */
const EARLIEST_SERIAL = 10_000;

/** NaN for a number that is no date in that code. */
function decodeDate(value: number, code: DateCode): number {
  if (code === "serial") return value >= 1 && value <= LAST_SERIAL ? Math.floor(value) : NaN;
  if (code === "decimalYear") return serialOf(Math.floor(value), 1, 1) + Math.round((value % 1) * 365);
  const digits = code === "yyyymm" ? 100 * value + 1 : value;
  const year = Math.floor(digits / 10_000);
  return Number.isInteger(value) && isYear(year) ? serialOf(year, Math.floor(digits / 100) % 100, digits % 100) : NaN;
}

/** The serial of a date that is written out or coded as a number; NaN for anything else. */
export function dateIn(entry: Entry, code: DateCode, order: "dayFirst" | "monthFirst"): number {
  if (typeof entry !== "object" || entry?.kind !== "date") return decodeDate(entryNumber(entry), code);
  return "serial" in entry.date ? entry.date.serial : entry.date[order];
}

/** A date may be written as its month alone, which stands for the month's first day. */
const LONGEST_MONTH = 31;

/** Whether a column of numbers gives the dates of another column again, row by row. */
export function repeatsDates(numbers: Column, dates: Column): boolean {
  const [code, otherCode = "serial"] = [numbers, dates].map(dateCodeOf);
  if (!code) return false;
  return (["dayFirst", "monthFirst"] as const).some((order) => {
    const apart = dates.entries
      .map((entry, row) =>
        Math.abs(dateIn(entry, otherCode, order) - decodeDate(entryNumber(numbers.entries[row]), code)),
      )
      .filter((days) => !Number.isNaN(days));
    return apart.length >= dataCount(dates) && apart.every((days) => days < LONGEST_MONTH);
  });
}

export function hasDateHeader(column: Column): boolean {
  // "3-month rate" and "BI 7-Day" name a rate.
  return DATE_HEADER.test(column.header) && !/\d|rate|kurs|bunga/i.test(column.header);
}

export function isModernSerial(value: number): boolean {
  return value >= SERIAL_OF_1970 && value <= LAST_SERIAL;
}

/** Whether serials, once sorted, fall a day, a week, a month or so apart. An exchange rate does not. */
export function keepsCalendar(figures: readonly number[], strictly: boolean): boolean {
  const gaps = gapsOf(Array.from(Float64Array.from(figures, Math.floor).sort()));
  const spacing = spacingOf(gaps);
  return spacing !== undefined && gaps.filter((gap) => isEven(gap, spacing, strictly)).length >= 0.9 * gaps.length;
}

/** The code of a column of numbers that are dates, or undefined when they are not. */
export function dateCodeOf(column: Column): DateCode | undefined {
  const { figures } = column;
  if (figures.length < 2 || figures[0] < 367 || isCounterHeader(column.header)) return undefined;
  const headed = hasDateHeader(column);
  const oneWay =
    Math.max(
      shareOfSteps(figures, (step) => step > 0),
      shareOfSteps(figures, (step) => step < 0),
    ) >= 0.8;
  const allAre = (code: DateCode): boolean => figures.every((value) => !Number.isNaN(decodeDate(value, code)));
  if (allAre("yyyymmdd")) return "yyyymmdd";
  if (allAre("yyyymm")) return "yyyymm";
  if (figures.every((value) => isYear(Math.floor(value)))) {
    const creeps = shareOfSteps(figures, (step) => Math.abs(step) < 1) === 1;
    return oneWay && creeps ? "decimalYear" : undefined;
  }
  if (headed) return "serial";
  const mostly = (test: (value: number) => boolean): boolean => figures.filter(test).length >= 0.9 * figures.length;
  if (oneWay && mostly(isModernSerial)) return "serial";
  return mostly((value) => value >= EARLIEST_SERIAL && value <= LAST_SERIAL) && keepsCalendar(figures, !oneWay)
    ? "serial"
    : undefined;
}
