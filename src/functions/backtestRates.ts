import { FEWEST_OBSERVATIONS } from "../cells/series/layout";
import { type ForecastErrors, forecastErrors, type ModelScores, scoreModel } from "../engine/estimation/backtest";
import { canFit } from "../engine/estimation/leastSquares";
import type { ShortRateModel, ShortRateParameters } from "../engine/interest/shortRate";
import { type Message, Problem } from "../engine/message";
import { checkFittable, type FitMethod, fitSeries, type Rates } from "./fitRates";
import { trustMessages } from "./trustMessages";

/** What `CIR.BACKTEST` spills and the pane plots. */
export interface Backtest {
  /** The counts of the rates that were fitted, and of those after them that were forecast. */
  readonly fitted: number;
  readonly tested: number;
  /** The errors of a forecast of no change. */
  readonly walk: ForecastErrors;
  /** Absent when the fitted rates give no model. */
  readonly model?: ModelScores & { readonly parameters: ShortRateParameters };
  readonly notes: readonly Message[];
}

/** Fits all but the last `holdout` rates, by default a fifth of them, and forecasts those. */
export function backtestSeries(
  model: ShortRateModel,
  series: Rates,
  method: FitMethod,
  holdout = Math.round(series.values.length / 5),
): Backtest {
  checkFittable(model, series, method);
  const { values, dt } = series;
  const fitted = values.length - holdout;
  if (fitted < FEWEST_OBSERVATIONS) {
    throw new Problem(trustMessages.tooFewLeft({ holdout, count: values.length, least: FEWEST_OBSERVATIONS }));
  }
  const [rates, heldOut] = [values.slice(0, fitted), values.slice(fitted)];
  const fit = canFit(rates) ? fitSeries(model, { ...series, values: rates }, method) : undefined;
  const counts = { fitted, tested: holdout };
  return {
    ...counts,
    walk: forecastErrors(heldOut, () => rates[fitted - 1]),
    model: fit?.model
      ? { ...scoreModel(model, fit.parameters, { rates, dt }, heldOut), parameters: fit.parameters }
      : undefined,
    notes: [
      trustMessages.split(counts),
      ...(fit?.notes ?? [trustMessages.flatStart()]),
      ...(values.includes(0, 1) ? [trustMessages.zeroRate()] : []),
    ],
  };
}
