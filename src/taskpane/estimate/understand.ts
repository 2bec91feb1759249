import { surveySeries } from "../../cells/series/readSeries";
import type { Series, SeriesOptions, SeriesSurvey } from "../../cells/series/series";
import { attempt, type Outcome } from "../../engine/message";
import { cellNamer } from "../shared/cellNamer";
import type { Selection } from "../shared/followSelection";
import { asShown } from "./asShown";
import { checkPlainRange, type PlainRange } from "./plainRange";
import { type Corrections, readPeriod, readWithZeros } from "./readRates";

export interface Understanding {
  readonly survey: SeriesSurvey;
  /** The first and last dates before any period is applied, or the count of undated rates. */
  readonly extent?: { readonly count: number; readonly dates?: readonly [number, number] };
  readonly reading: Outcome<{ readonly series: Series; readonly plainRange: PlainRange }>;
}

/** Reads a selection as the user sees it, and checks whether a formula on it would read it alike. */
export function understand(
  selection: Selection,
  corrections: Corrections,
  report: (share: number) => void = () => undefined,
): Understanding {
  const grid = asShown(selection);
  const survey = surveySeries(grid);
  report(0.3);
  const { column, unit, dt, from, to } = corrections;
  const options: SeriesOptions = {
    ...{ argument: "rates", kind: "rates", column, unit, dt },
    date1904: selection.date1904,
    cellName: cellNamer(selection.area),
  };
  // Only the period's dates need be evenly spaced, so any dt will do for the whole.
  const hasPeriod = Boolean(from?.trim() || to?.trim());
  const { value: whole, problem } = attempt(() => readWithZeros(grid, hasPeriod ? { ...options, dt: 1 } : options));
  if (problem) return { survey, reading: { problem } };
  report(0.6);
  const count = whole.values.length;
  const reading = attempt(() => {
    const series = hasPeriod ? readPeriod(grid, options, whole, corrections) : whole;
    return { series, plainRange: checkPlainRange(selection, series) };
  });
  return { survey, extent: { count, dates: whole.dates && [whole.dates[0], whole.dates[count - 1]] }, reading };
}
