import { Problem } from "../../engine/message";
import { isSummaryLabel } from "../layout/marks";
import { isEmpty } from "../layout/view";
import type { Column } from "./column";
import { entryNumber, isYear, kindOf } from "./entry";
import { holdsNumber, labelsOf, passedOver, type Rows } from "./labelledRows";
import type { ListLayout } from "./layout";
import { messages } from "./messages";
import { type Observation, observe } from "./observation";
import type { RowDates } from "./rowDates";

/** The row below the header. Text beside a date is not a header, but a fault to report. */
function rowBelowHeader(values: Column, { dates, column }: RowDates): number {
  const isHeader = (row: number): boolean =>
    kindOf(values.entries[row]) === "text" && (Number.isNaN(dates[row]) || row < column.top);
  let start = values.top;
  while (start > 0 && !isHeader(start - 1)) start--;
  return start;
}

/** The rows that have a date. A number without one is refused, unless it is plainly a title, a summary or a footer. */
export function gatherDated(layout: ListLayout, values: Column, rowDates: RowDates, argument: string): Rows {
  const { view } = layout;
  const { dates, column } = rowDates;
  const isDated = (row: number): boolean => !Number.isNaN(dates[row]);
  const start = rowBelowHeader(values, rowDates);
  let [first, last] = [start, view.rows - 1];
  while (first < last && !isDated(first)) first++;
  while (last > first && !isDated(last)) last--;
  let footer = last + 1;
  while (footer < view.rows && !view.isEmptyRow(footer)) footer++;

  const standsAside = (row: number): boolean => {
    const labels = labelsOf(layout, values, row);
    if (labels.some(isSummaryLabel)) return true;
    if (row >= first && row <= last) return false;
    const inPlaceOfDate = view.at(row, column.index);
    if (isEmpty(inPlaceOfDate)) return row > footer || (row < first && labels.length > 0);
    // A label with digits may be a mistyped date, and any label a mistyped month.
    return labels.length > 0 && !/\d/.test(String(inPlaceOfDate)) && column.months === 0;
  };

  const observations: Observation[] = [];
  const aside: number[] = [];
  for (let row = start; row < view.rows; row++) {
    const entry = values.entries[row];
    if (isDated(row)) observations.push(observe(view, view.position(row, values.index), entry, dates[row], argument));
    else if (!holdsNumber(values, row) || (row < first && isYear(entryNumber(entry)))) continue;
    else if (standsAside(row)) aside.push(row);
    else {
      const cited = { argument, ...view.cite(row, column.index) };
      throw new Problem(isEmpty(view.at(row, column.index)) ? messages.noDate(cited) : messages.notADate(cited));
    }
  }
  return { observations, notes: passedOver(view, values, aside) };
}
