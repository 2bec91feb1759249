import { LIMITS } from "../../engine/limits";
import { Problem } from "../../engine/message";
import type { Grid } from "../cell";
import { isMissingMark } from "../layout/marks";
import { isEmpty, listed, View } from "../layout/view";
import { type Column, namedCandidates } from "./column";
import { findMonthGrid, gatherGrid } from "./gatherGrid";
import { gatherList } from "./gatherList";
import { FEWEST_OBSERVATIONS, findList, type ListLayout } from "./layout";
import { messages } from "./messages";
import type { Gathered, Observation, Valued } from "./observation";
import type { Series, SeriesLayout, SeriesOptions, SeriesSurvey } from "./series";
import { summary } from "./summary";
import { inTimeOrder, timeStep } from "./timeOrder";
import { levelValues, rateValues } from "./values";

/** Titles, footers and missing marks may lengthen a range, but not by this much. */
const LONGEST_COLUMN = 1.5 * LIMITS.observations;

/** Looks for a column far beyond the limit before any cell is parsed. */
function isFarTooLong(view: View): boolean {
  if (Math.max(view.rows, view.columns) <= LONGEST_COLUMN) return false;
  const long = view.rows >= view.columns ? view : view.turn();
  for (let column = 0; column < long.columns; column++) {
    let filled = 0;
    for (let row = 0; row < long.rows; row++) {
      const cell = long.at(row, column);
      if (!isEmpty(cell) && !(typeof cell === "string" && isMissingMark(cell)) && ++filled > LONGEST_COLUMN)
        return true;
    }
  }
  return false;
}

function chooseColumn({ view, columns, candidates }: ListLayout, { argument, column }: SeriesOptions): Column {
  const chosen =
    column === undefined ? candidates : columns.filter(({ index, numbers }) => index === column && numbers > 0);
  if (chosen.length === 1) return chosen[0];
  if (chosen.length === 0) throw new Problem(messages.noValues({ argument }));
  const names = listed(namedCandidates(view, chosen).map(({ index, header }) => view.columnName(index, header)));
  throw new Problem(messages.severalColumns({ argument, names }));
}

function gather(view: View, options: SeriesOptions): { gathered: Gathered; layout: SeriesLayout } {
  const grid = findMonthGrid(view);
  if (grid) return { gathered: gatherGrid(grid, options.argument), layout: "grid" };
  const list = findList(view, options.kind);
  return {
    gathered: gatherList(list, chooseColumn(list, options), options),
    layout: list.view.turned ? "row" : "column",
  };
}

/** Without the blanks and zeros at either end. */
function trimmed<T extends Observation>(observations: readonly T[]): readonly T[] {
  const isVoid = ({ entry }: Observation): boolean => entry === 0 || entry === "blank";
  let [start, end] = [0, observations.length];
  while (start < end && isVoid(observations[start])) start++;
  while (end > start && isVoid(observations[end - 1])) end--;
  return end - start === observations.length ? observations : observations.slice(start, end);
}

const isValued = (observation: Observation): observation is Valued => typeof observation.entry !== "string";

function inPeriod({ observations, dating }: Gathered, { period }: SeriesOptions): readonly Observation[] {
  if (!period) return observations;
  const { from = -Infinity, to = Infinity } = period;
  if (dating === "calendar") return observations.filter(({ date }) => date >= from && date <= to);
  const valued = trimmed(observations.filter(isValued));
  const oldestFirst = dating === "order" ? [...valued].sort((a, b) => a.date - b.date) : valued;
  const kept = new Set<Observation>(oldestFirst.filter((_, index) => index + 1 >= from && index + 1 <= to));
  const marks = observations.map((observation) => kept.has(observation));
  return observations.slice(marks.indexOf(true), marks.lastIndexOf(true) + 1);
}

/** Reads a history of rates or of exchange rates, in any of the layouts that people keep them in. */
export function readSeries(grid: Grid, options: SeriesOptions): Series {
  const { argument, kind } = options;
  const view = View.of(grid, options.cellName);
  const tooMany = (): Problem => new Problem(messages.tooMany({ argument, limit: LIMITS.observations }));
  if (isFarTooLong(view)) throw tooMany();
  const { gathered, layout } = gather(view, options);

  const cells = trimmed(inPeriod(gathered, options));
  const valued = cells.filter(isValued);
  const ordered = inTimeOrder(view, trimmed(valued), gathered, argument);
  const observations = trimmed(ordered.observations);
  const count = observations.length;
  if (count > LIMITS.observations) throw tooMany();
  if (count < FEWEST_OBSERVATIONS) throw new Problem(messages.tooFew({ argument, count, least: FEWEST_OBSERVATIONS }));

  const {
    values,
    unit,
    notes: unitNotes,
  } = kind === "rates"
    ? rateValues(view, observations, gathered.headings, options)
    : { values: levelValues(view, observations, argument), unit: undefined, notes: [] };
  if (values.every((value) => value === values[0])) {
    throw new Problem(messages.neverMoves({ argument, held: view.citeAt(observations[0]).held }));
  }

  const { dt, notes } = timeStep(view, observations, gathered, options);
  const dates = gathered.dating === "calendar" ? observations.map(({ date }) => date) : undefined;
  const skipped = cells.length - count;
  const { order } = ordered;
  const assumed = gathered.dating === "none" && options.dt === undefined;
  const period = dates && ([dates[0], dates[count - 1]] as const);
  return {
    values,
    dates,
    positions: observations.map(({ row, column }) => ({ row, column })),
    dt,
    unit,
    layout,
    newestFirst: order === "newestFirst",
    skipped,
    summary: summary({
      count,
      dt,
      assumed,
      unit,
      period,
      order: layout === "grid" ? "grid" : gathered.dating === "none" ? "undated" : order,
      skipped,
    }),
    notes: [...unitNotes, ...gathered.notes, ...ordered.notes, ...notes],
  };
}

/** Finds the layout without reading the values, so that a user can choose among the columns. It never refuses. */
export function surveySeries(grid: Grid, kind: SeriesOptions["kind"] = "rates"): SeriesSurvey {
  const view = View.of(grid);
  if (isFarTooLong(view)) return { layout: "column", candidates: [], timeColumns: [] };
  if (findMonthGrid(view)) return { layout: "grid", candidates: [], timeColumns: [] };
  const list = findList(view, kind);
  const { date, year, month, day } = list.time;
  return {
    layout: list.view.turned ? "row" : "column",
    candidates: namedCandidates(list.view, list.candidates),
    timeColumns: [date, year, month, day].flatMap((column) => (column ? [column.index] : [])).sort((a, b) => a - b),
  };
}
