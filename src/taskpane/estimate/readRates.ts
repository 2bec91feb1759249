import type { Grid } from "../../cells/cell";
import { readSeries } from "../../cells/series/readSeries";
import type { RateUnit, Series, SeriesOptions } from "../../cells/series/series";
import { attempt, Problem } from "../../engine/message";
import { messages } from "./messages";
import { readPeriodEnd } from "./periodEntry";

/** What the user has said about a selection, overruling what was understood. */
export interface Corrections {
  /** Counted from 0 in the selection. */
  readonly column?: number;
  readonly unit?: RateUnit;
  readonly dt?: number;
  /** The period's ends, as typed. */
  readonly from?: string;
  readonly to?: string;
}

/** A history may well begin or end at zero when it is this near. */
const NEAR_ZERO = 0.005;

/** The reader takes the text "0" for a rate, where the number 0 might be a blank. */
const spellZeros = (grid: Grid): Grid => grid.map((row) => row.map((cell) => (cell === 0 ? "0" : cell)));

/** Here a blank is never 0, so a 0 is a rate, except at an end that is far from zero: there it only holds a place. */
export function readWithZeros(grid: Grid, options: SeriesOptions): Series {
  if (!grid.some((row) => row.includes(0))) return readSeries(grid, options);
  const { value: without, problem } = attempt(() => readSeries(grid, options));
  const { value: withZeros, problem: other } = attempt(() => readSeries(spellZeros(grid), options));
  if (problem) {
    if (other) throw new Problem(problem.code === "series.zeroOrBlank" ? other : problem);
    return withZeros;
  }
  if (other) return without;
  const extra = withZeros.values.length - without.values.length;
  const isPlaceholder = (end: number): boolean =>
    withZeros.values.at(end) === 0 && Math.abs(without.values.at(end) ?? 0) > NEAR_ZERO;
  if (extra > 0 && !isPlaceholder(0) && !isPlaceholder(-1)) return withZeros;
  return extra > 0 ? { ...without, notes: [...without.notes, messages.zerosLeftOut({ count: extra })] } : without;
}

/** The part of `whole` within the user's period. The unit is the whole's, since a quiet stretch may not show it. */
export function readPeriod(grid: Grid, options: SeriesOptions, whole: Series, typed: Corrections): Series {
  const dated = whole.dates !== undefined;
  const period = { from: readPeriodEnd(typed.from, "from", dated), to: readPeriodEnd(typed.to, "to", dated) };
  const hasZeros = whole.values.includes(0);
  return readSeries(hasZeros ? spellZeros(grid) : grid, { ...options, unit: options.unit ?? whole.unit, period });
}
