import { Problem } from "../../engine/message";
import { DAYS_TO_1904, serialOf } from "../dates";
import type { Cited, View } from "../layout/view";
import { type Column, shareOfSteps } from "./column";
import { type Entry, entryNumber, kindOf, yearIn } from "./entry";
import { messages } from "./messages";
import { type DateCode, dateIn } from "./numericDates";
import type { Gathered } from "./observation";
import type { SeriesOptions } from "./series";
import type { TimeColumns } from "./timeColumns";

export interface RowDates extends Pick<Gathered, "dating" | "halfConverted"> {
  /** A serial for each row; NaN where it has none. */
  readonly dates: readonly number[];
  /** The column that a message about a row's date points at. */
  readonly column: Column;
}

/** Any year will do for months that have none, if there is room on both sides of it. */
const NOMINAL_YEAR = 5000;

/** Whether dates such as 03/04/2020 have the day first, going by those that can be read in only one way. */
function settleOrder(view: View, column: Column, argument: string): "dayFirst" | "monthFirst" | undefined {
  let [dayFirst, monthFirst, open] = [-1, -1, -1];
  column.entries.forEach((entry, row) => {
    if (row < column.top || typeof entry !== "object" || entry?.kind !== "date" || "serial" in entry.date) return;
    if (Number.isNaN(entry.date.monthFirst)) dayFirst = dayFirst < 0 ? row : dayFirst;
    else if (Number.isNaN(entry.date.dayFirst)) monthFirst = monthFirst < 0 ? row : monthFirst;
    else if (open < 0 && entry.date.dayFirst !== entry.date.monthFirst) open = row;
  });
  const cite = (row: number): Cited => view.cite(row, column.index);
  if (dayFirst >= 0 && monthFirst >= 0) {
    throw new Problem(messages.datesBothWays({ argument, dayFirst: cite(dayFirst), monthFirst: cite(monthFirst) }));
  }
  if (dayFirst >= 0) return "dayFirst";
  if (monthFirst >= 0) return "monthFirst";
  if (open >= 0) throw new Problem(messages.dayOrMonthFirst({ argument, ...cite(open) }));
  return undefined;
}

function wholeDates(view: View, column: Column, code: DateCode, options: SeriesOptions): RowDates {
  const order = settleOrder(view, column, options.argument);
  const offset = options.date1904 && code === "serial" ? DAYS_TO_1904 : 0;
  const dates = column.entries.map(
    (entry) => dateIn(entry, code, order ?? "dayFirst") + (kindOf(entry) === "date" ? 0 : offset),
  );
  return { dates, column, dating: "calendar", halfConverted: order !== undefined && column.numbers > 0 };
}

function monthIn(entry: Entry, monthsPerStep: number): number {
  if (typeof entry === "object" && entry?.kind === "month") return entry.month;
  const month = (entryNumber(entry) - 1) * monthsPerStep + 1;
  return Number.isInteger(month) && month >= 1 && month <= 12 ? month : NaN;
}

/** Counts the years on, or back, each time the months come round. */
function monthsWithoutYears(months: readonly number[], column: Column): RowDates {
  const known = months.filter((month) => !Number.isNaN(month));
  const direction = shareOfSteps(known, (step) => (step + 12) % 12 > 6) > 0.5 ? -1 : 1;
  let [year, previous] = [NOMINAL_YEAR, NaN];
  const dates = months.map((month) => {
    if (Number.isNaN(month)) return NaN;
    if ((month - previous) * direction < 0) year += direction;
    previous = month;
    return serialOf(year, month, 1);
  });
  return { dates, column, dating: "order" };
}

function datesFromParts(view: View, time: TimeColumns, column: Column, argument: string): RowDates {
  const months = column.entries.map((entry) => monthIn(entry, time.monthsPerStep ?? 1));
  // Years may also be headings among the months.
  const years = months.map(
    (_, row) => (time.year && yearIn(view.at(row, time.year.index))) ?? yearIn(view.at(row, column.index)),
  );
  if (years.every((year) => year === undefined)) return monthsWithoutYears(months, column);
  let year: number | undefined;
  const dates = months.map((month, row) => {
    // A year written once holds for the rows below it, as in a merged cell.
    year = years[row] ?? year;
    if (Number.isNaN(month)) return NaN;
    if (year === undefined) throw new Problem(messages.noYear({ argument, place: view.place(row, column.index) }));
    return serialOf(year, month, time.day ? entryNumber(time.day.entries[row]) : 1);
  });
  return { dates, column, dating: "calendar" };
}

/** Years date a series that has one value a year. Otherwise they only label it, and must not run backwards. */
function datesFromYears(view: View, column: Column, values: Column, argument: string): RowDates | undefined {
  const years = column.entries.map((_, row) => yearIn(view.at(row, column.index)));
  const known = years.filter((year) => year !== undefined);
  if (new Set(known).size >= 0.8 * values.numbers) {
    return {
      dates: years.map((year) => (year === undefined ? NaN : serialOf(year, 1, 1))),
      column,
      dating: "calendar",
    };
  }
  if (shareOfSteps(known, (step) => step < 0) === 0) return undefined;
  throw new Problem(messages.yearsBackwards({ argument, column: view.columnName(column.index, column.header) }));
}

/** The date of each row, or undefined when the range has none. */
export function rowDates(view: View, time: TimeColumns, values: Column, options: SeriesOptions): RowDates | undefined {
  if (time.date) return wholeDates(view, time.date, time.code ?? "serial", options);
  if (time.month) return datesFromParts(view, time, time.month, options.argument);
  return time.year && datesFromYears(view, time.year, values, options.argument);
}
