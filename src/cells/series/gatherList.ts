import { type Message, Problem } from "../../engine/message";
import { isSummaryLabel } from "../layout/marks";
import { isEmpty, type View } from "../layout/view";
import type { Column } from "./column";
import { isYear, kindOf, numberIn } from "./entry";
import type { ListLayout } from "./layout";
import { messages } from "./messages";
import { type Gathered, type Observation, observe } from "./observation";
import { type RowDates, rowDates } from "./rowDates";
import type { SeriesOptions } from "./series";

type Rows = Pick<Gathered, "observations" | "notes">;

const holdsNumber = (column: Column, row: number): boolean =>
  ["number", "spoilt"].includes(kindOf(column.entries[row]));

/** The texts before a value or in place of its date, other than those that stand beside every value. */
function labelsOf({ view, columns, time }: ListLayout, values: Column, row: number): string[] {
  const usual = (column: Column): boolean =>
    column.texts > values.numbers / 2 && view.at(row, column.index) === view.at(values.top, column.index);
  return columns
    .filter((column) => column.index < values.index || time.all.includes(column))
    .filter((column) => kindOf(column.entries[row]) === "text" && !usual(column))
    .map((column) => String(view.at(row, column.index)));
}

function passedOver(view: View, values: Column, rows: readonly number[]): Message[] {
  return rows.length === 0
    ? []
    : [messages.passedOver({ ...view.cite(rows[0], values.index), others: rows.length - 1 })];
}

function gatherDated(layout: ListLayout, values: Column, { dates, column }: RowDates, argument: string): Rows {
  const { view } = layout;
  const isDated = (row: number): boolean => !Number.isNaN(dates[row]);
  let start = values.top;
  while (start > 0 && (kindOf(values.entries[start - 1]) !== "text" || (isDated(start - 1) && start > column.top)))
    start--;
  let [first, last] = [start, view.rows - 1];
  while (first < last && !isDated(first)) first++;
  while (last > first && !isDated(last)) last--;

  const observations: Observation[] = [];
  const aside: number[] = [];
  let apart = false;
  for (let row = start; row < view.rows; row++) {
    if (isDated(row)) {
      observations.push(observe(view, view.position(row, values.index), values.entries[row], dates[row], argument));
    } else if (holdsNumber(values, row)) {
      const labels = labelsOf(layout, values, row);
      // A label with digits in it may be a mistyped date.
      const written = view.at(row, column.index);
      const labelled =
        labels.length > 0 && (isEmpty(written) ? row < first : !/\d/.test(String(written)) && column.months === 0);
      const outside =
        (row < first || row > last) &&
        (labelled || (apart && isEmpty(written)) || (row < first && isYear(numberIn(values.entries[row]))));
      if (!outside && !labels.some(isSummaryLabel)) {
        const cited = { argument, ...view.cite(row, column.index) };
        throw new Problem(isEmpty(written) ? messages.noDate(cited) : messages.notADate(cited));
      }
      if (row > first) aside.push(row);
    } else if (row > last && view.isEmptyRow(row)) apart = true;
  }
  return { observations, notes: passedOver(view, values, aside) };
}

/** Texts with digits beside every value are dates that we cannot read, and the order may depend on them. */
function refuseUnreadDates({ view, columns }: ListLayout, values: Column, argument: string): void {
  for (const column of columns) {
    if (column === values || column.texts + column.dates < Math.max(2, values.numbers / 2)) continue;
    const rows = column.entries.flatMap((_, row) =>
      holdsNumber(values, row) && /\d/.test(String(view.at(row, column.index))) ? [row] : [],
    );
    const texts = rows.map((row) => String(view.at(row, column.index)).trim());
    if (rows.length < values.numbers / 2 || new Set(texts).size <= 1) continue;
    const counts = texts.every((text, i) => text.replace(/^\D+/, "") === String(i + 1));
    const unread = rows.find((row) => kindOf(column.entries[row]) !== "date") ?? rows[0];
    if (!counts) throw new Problem(messages.notADate({ argument, ...view.cite(unread, column.index) }));
  }
}

/** Text in a numbered row is no header or footer. */
function refuseNumberedText({ view, counters }: ListLayout, values: Column, argument: string): void {
  const isNumbered = (row: number): boolean =>
    counters.some((counter) => row >= counter.top && holdsNumber(counter, row));
  const row = values.entries.findIndex((entry, at) => kindOf(entry) === "text" && isNumbered(at));
  if (row >= 0) throw new Problem(messages.notANumber({ argument, ...view.cite(row, values.index) }));
}

/** The last row of the values. Labelled figures below them, after an empty row or the end of the numbering, are a footer. */
function lastRow(layout: ListLayout, values: Column, aside: number[]): number {
  const { view, counters } = layout;
  const previous = (from: number): number => {
    let row = from - 1;
    while (row > 0 && !holdsNumber(values, row)) row--;
    return row;
  };
  let last = previous(view.rows);
  const labelled: number[] = [];
  for (let row = last; row > values.top && labelsOf(layout, values, row).length > 0; row = previous(row)) {
    labelled.push(row);
    const unnumbered = counters.some((counter) => kindOf(counter.entries[row]) === "text");
    const separated = row - previous(row) > 1 && labelsOf(layout, values, values.top).length === 0;
    if (unnumbered || separated) last = previous(row);
  }
  for (const row of labelled.reverse()) if (row > last) aside.push(row);
  return last;
}

function gatherUndated(layout: ListLayout, values: Column, argument: string): Rows {
  const { view } = layout;
  const alone = layout.columns.length === 1;
  if (!alone) refuseUnreadDates(layout, values, argument);
  if (layout.counters.length > 0) refuseNumberedText(layout, values, argument);
  const aside: number[] = [];
  const last = lastRow(layout, values, aside);
  // A number above the header is a title if it is a year or has a label.
  const isTitle = (row: number): boolean =>
    !holdsNumber(values, row) || isYear(numberIn(values.entries[row])) || labelsOf(layout, values, row).length > 0;
  let first = 0;
  while (first < values.top && isTitle(first)) first++;

  const observations: Observation[] = [];
  const wide = view.fullWidth > 1;
  for (let row = first; row <= last; row++) {
    const entry = values.entries[row];
    if (wide && view.isEmptyRow(row)) continue;
    // A table copied from several pages repeats its header.
    if (row > values.top && kindOf(entry) === "text" && String(view.at(row, values.index)).trim() === values.header)
      continue;
    if (!alone && holdsNumber(values, row) && labelsOf(layout, values, row).some(isSummaryLabel)) aside.push(row);
    else observations.push(observe(view, view.position(row, values.index), entry, NaN, argument));
  }
  const notes = passedOver(view, values, aside);
  const countdown = layout.counters.find(({ figures }) => figures[0] > figures[figures.length - 1]);
  if (countdown) notes.push(messages.countsDown({ column: view.columnName(countdown.index, countdown.header) }));
  return { observations, notes };
}

/** The texts above the values, except the headers of other series. */
function headingsOf({ view, columns, time }: ListLayout, values: Column): string[] {
  const headings: string[] = [];
  for (const column of columns) {
    const own = column === values || column.numbers === 0 || time.all.includes(column);
    for (let row = 0; row < values.top; row++) {
      const text = kindOf(column.entries[row]) === "text" ? String(view.at(row, column.index)).trim() : "";
      if (text && (own || text !== column.header)) headings.push(text);
    }
  }
  return headings;
}

/** The cells of one column that belong to the series, each with its date. */
export function gatherList(layout: ListLayout, values: Column, options: SeriesOptions): Gathered {
  const { view } = layout;
  const headings = headingsOf(layout, values);
  const dated = rowDates(view, layout.time, values, options);
  if (!dated) {
    const { observations, notes } = gatherUndated(layout, values, options.argument);
    return { observations, notes, headings, dating: "none" };
  }
  return {
    ...gatherDated(layout, values, dated, options.argument),
    headings,
    dating: dated.dating,
    halfConverted: dated.halfConverted,
    dateAt: ({ row, column }) => view.position(view.turned ? column : row, dated.column.index),
  };
}
