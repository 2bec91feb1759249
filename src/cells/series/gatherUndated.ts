import { Problem } from "../../engine/message";
import { isSummaryLabel } from "../layout/marks";
import type { Column } from "./column";
import { entryNumber, isYear, kindOf } from "./entry";
import { holdsNumber, labelsOf, passedOver, type Rows } from "./labelledRows";
import type { ListLayout } from "./layout";
import { messages } from "./messages";
import { type Observation, observe } from "./observation";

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

/** The rows from the first number to the last. */
export function gatherUndated(layout: ListLayout, values: Column, argument: string): Rows {
  const { view } = layout;
  const alone = layout.columns.length === 1;
  if (!alone) refuseUnreadDates(layout, values, argument);
  if (layout.counters.length > 0) refuseNumberedText(layout, values, argument);
  const aside: number[] = [];
  const last = lastRow(layout, values, aside);
  // A number above the header is a title if it is a year or has a label.
  const isTitle = (row: number): boolean =>
    !holdsNumber(values, row) || isYear(entryNumber(values.entries[row])) || labelsOf(layout, values, row).length > 0;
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
