import type { View } from "../layout/view";
import { type Column, dataCount, isCounter, QUARTER_HEADER, shareOfSteps } from "./column";
import { isYear, yearIn } from "./entry";
import { type DateCode, dateCodeOf, hasDateHeader, keepsCalendar, repeatsDates } from "./numericDates";
import type { SeriesOptions } from "./series";

/** The columns that tell the time: whole dates, or their parts. All are absent in an undated range. */
export interface TimeColumns {
  readonly date?: Column;
  /** How the numbers in `date` stand for days. */
  readonly code?: DateCode;
  readonly year?: Column;
  readonly month?: Column;
  /** 3 where the numbers in `month` are quarters. */
  readonly monthsPerStep?: number;
  readonly day?: Column;
  /** Every column about time, those that repeat what the others say too. None of them is the series. */
  readonly all: readonly Column[];
}

const YEAR_HEADER = /^(?:year|yr|tahun|thn?)\b/i;
const MONTH_HEADER = /^(?:month|mon|bulan|bln)\b\D*$/i;

const DAY_HEADER = /^(?:day|date|tanggal|tgl|hari)$/i;

const countsUpTo = ({ figures }: Column, most: number): boolean =>
  figures.length > 1 && figures.every((value) => Number.isInteger(value) && value >= 1 && value <= most);

function yearsIn(view: View, column: Column): number[] {
  if (!column.figures.every(isYear) || column.dates + column.months > 0) return [];
  const years: number[] = [];
  for (let row = 0; row < view.rows; row++) {
    const year = yearIn(view.at(row, column.index));
    if (year !== undefined) years.push(year);
  }
  return years;
}

/** Whether the numbers go round a year, as months (12) or quarters (4) do. */
function cycles(column: Column, length: number): boolean {
  const steady = (size: number): boolean =>
    shareOfSteps(column.figures, (step) => (step - size) % length === 0) >= 0.75;
  return countsUpTo(column, length) && (length === 12 ? [1, -1, 3, -3] : [1, -1]).some(steady);
}

function numberedMonths(
  columns: readonly Column[],
  yearsRepeat: boolean,
): Pick<TimeColumns, "month" | "monthsPerStep"> {
  const headed = (header: RegExp, most: number): Column | undefined =>
    columns.find((column) => header.test(column.header) && countsUpTo(column, most));
  const cycling = (length: number): Column | undefined => {
    const found = columns.filter((column) => cycles(column, length));
    const wrapping = found.find(
      (column) => new Set(column.figures).size < column.figures.length && new Set(column.figures).size === length,
    );
    // A running number 1, 2, 3 looks like January onwards, so any other such column comes first.
    return (
      wrapping ??
      (yearsRepeat
        ? (found.find((column) => column.figures.some((value, at) => value !== at + 1)) ?? found[0])
        : undefined)
    );
  };
  const month = headed(MONTH_HEADER, 12);
  if (month) return { month };
  const quarter = headed(QUARTER_HEADER, 4) ?? (yearsRepeat ? cycling(4) : undefined);
  return quarter ? { month: quarter, monthsPerStep: 3 } : { month: cycling(12) };
}

export function findTimeColumns(view: View, columns: readonly Column[], kind: SeriesOptions["kind"]): TimeColumns {
  const longest = columns.reduce((most, column) => Math.max(most, dataCount(column)), 0);
  const isLong = (column: Column): boolean => dataCount(column) >= Math.max(2, longest / 2);

  const written = columns.filter(
    (column) => isLong(column) && column.dates > 0 && (column.dates >= column.numbers || dateCodeOf(column)),
  );
  // The only numbers in a range of levels are the levels.
  const isOnlyNumbers = (column: Column): boolean =>
    kind === "levels" &&
    !hasDateHeader(column) &&
    columns.every((other) => other === column || other.numbers === 0 || isCounter(other));
  const coded = columns.filter(
    (column) => isLong(column) && !written.includes(column) && dateCodeOf(column) && !isOnlyNumbers(column),
  );
  // A rising exchange rate can pass for serials, so among levels only the likeliest column is taken for dates.
  const likeliest =
    written[0] ?? coded.find(hasDateHeader) ?? coded.find(({ figures }) => keepsCalendar(figures, true)) ?? coded[0];
  const twins = coded.filter((column) => column === likeliest || repeatsDates(column, likeliest));
  const dated = [
    ...written,
    ...coded.filter((column) => kind === "rates" || twins.includes(column) || hasDateHeader(column)),
  ];
  // Of dates given twice, serials leave no doubt about which is the day and which the month.
  const best = twins.find((column) => dateCodeOf(column) === "serial") ?? likeliest;

  const rest = columns.filter((column) => !dated.includes(column));
  const yearLists = new Map(rest.map((column) => [column, yearsIn(view, column)]));
  const yearColumns = rest.filter((column) => {
    const years = yearLists.get(column) ?? [];
    if (years.length === 0) return false;
    return (
      kind === "rates" || YEAR_HEADER.test(column.header) || shareOfSteps(years, (step) => Math.abs(step) > 1) === 0
    );
  });
  const year =
    yearColumns.find((column) => YEAR_HEADER.test(column.header)) ?? yearColumns.find(isLong) ?? yearColumns[0];
  const yearsRepeat = year !== undefined && new Set(yearLists.get(year)).size < 0.8 * longest;

  const others = rest.filter((column) => isLong(column) && !yearColumns.includes(column));
  const named = others.find((column) => column.months > column.numbers);
  const numbered = numberedMonths(
    others.filter((column) => !isCounter(column) || countsUpTo(column, 12)),
    yearsRepeat && !named && !best,
  );
  const { month, monthsPerStep } = named ? { month: named, monthsPerStep: 1 } : numbered;
  const day = others.find((column) => DAY_HEADER.test(column.header) && countsUpTo(column, 31));

  const all = [...dated, ...yearColumns, month, numbered.month, day].filter((column) => column !== undefined);
  if (best) return { date: best, code: dateCodeOf(best) ?? "serial", all };
  return month ? { year, month, monthsPerStep, day, all } : { year, all };
}
