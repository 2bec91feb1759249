import { meanRate, rateQuantile, type ShortRateModel, type ShortRateParameters } from "../../engine/interest/shortRate";

const POINTS = 32;

/** The mean of r(t) and its 5%, 25%, 75% and 95% quantiles, from the last observation on. */
export interface Forecast {
  readonly years: readonly number[];
  readonly mean: readonly number[];
  readonly band50: readonly [readonly number[], readonly number[]];
  readonly band90: readonly [readonly number[], readonly number[]];
}

export function forecast(model: ShortRateModel, parameters: ShortRateParameters, horizon: number): Forecast {
  // The bands open as √t, so the points crowd at the start.
  const years = Array.from({ length: POINTS + 1 }, (_, index) => horizon * (index / POINTS) ** 2);
  const quantiles = (p: number): number[] => years.map((t) => rateQuantile(model, parameters, t, p));
  return {
    years,
    mean: years.map((t) => meanRate(parameters, t)),
    band50: [quantiles(0.25), quantiles(0.75)],
    band90: [quantiles(0.05), quantiles(0.95)],
  };
}
