import { isCounterHeader } from "../layout/marks";
import type { View } from "../layout/view";
import { type Column, dataCount, isCounter, readColumn } from "./column";
import { isModernSerial } from "./numericDates";
import type { SeriesOptions } from "./series";
import { findTimeColumns, type TimeColumns } from "./timeColumns";

export const FEWEST_OBSERVATIONS = 5;

/** A range whose observations run down the rows of `view`. */
export interface ListLayout {
  readonly view: View;
  readonly columns: readonly Column[];
  readonly time: TimeColumns;
  readonly counters: readonly Column[];
  /** The columns that could be the series. */
  readonly candidates: readonly Column[];
}

/** Those that pass the test, unless none does. */
function narrow(columns: readonly Column[], test: (column: Column) => boolean): readonly Column[] {
  const passed = columns.filter(test);
  return passed.length > 0 ? passed : columns;
}

function layOut(view: View, kind: SeriesOptions["kind"]): ListLayout {
  const columns: Column[] = [];
  for (let index = 0; index < view.columns; index++) columns.push(readColumn(view, index));
  const numeric = columns.filter((column) => column.numbers > 0);
  if (columns.length === 1) return { view, columns, time: { all: [] }, counters: [], candidates: numeric };

  const time = findTimeColumns(view, columns, kind);
  const free = numeric.filter((column) => !time.all.includes(column));
  const counters = free.filter(isCounter);
  const countsFromOne = ({ figures, header }: Column): boolean =>
    isCounterHeader(header) || figures[0] <= 1 || figures.at(-1) === 1;
  let candidates: readonly Column[] = free.filter((column) => !(counters.includes(column) && countsFromOne(column)));
  const longest = candidates.reduce((most, column) => Math.max(most, column.numbers), 0);
  candidates = candidates.filter((column) => column.numbers >= Math.min(FEWEST_OBSERVATIONS, longest));
  candidates = narrow(candidates, (column) => !counters.includes(column));
  if (kind === "levels") {
    // Bank Indonesia quotes each exchange rate beside its unit, 1.
    candidates = narrow(candidates, ({ figures }) => figures.some((value) => value !== 1));
  } else {
    // Numbers far above 100% are something else. In an undated range they may be jumbled dates, so they stay in question.
    const dated = time.all.length > 0;
    candidates = narrow(candidates, ({ figures }) => {
      const large = figures.filter((value) => Math.abs(value) > 100).length > 0.9 * figures.length;
      return !large || (!dated && figures.every(isModernSerial));
    });
  }
  return { view, columns, time, counters: counters.filter((column) => !candidates.includes(column)), candidates };
}

const longestColumn = ({ columns }: ListLayout): number =>
  columns.reduce((most, column) => Math.max(most, dataCount(column)), 0);
const isDated = ({ time }: ListLayout): boolean => time.all.some((column) => dataCount(column) >= FEWEST_OBSERVATIONS);

/** Observations run the way the dates do, or else the way there are more of them. */
export function findList(view: View, kind: SeriesOptions["kind"]): ListLayout {
  if (view.rows < FEWEST_OBSERVATIONS && view.columns >= FEWEST_OBSERVATIONS) return layOut(view.turn(), kind);
  const upright = layOut(view, kind);
  if (view.columns < FEWEST_OBSERVATIONS || isDated(upright) || longestColumn(upright) > 10 * view.columns)
    return upright;
  const turned = layOut(view.turn(), kind);
  return isDated(turned) || longestColumn(turned) > longestColumn(upright) ? turned : upright;
}
