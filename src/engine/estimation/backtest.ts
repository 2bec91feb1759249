import { type Dynamics, meanRate, rateQuantile, type ShortRateModel } from "../interest/shortRate";
import { mean } from "../numerics/statistics";
import type { RateHistory } from "./estimate";

export interface ForecastErrors {
  /** The mean of |error ÷ rate|. It is not finite if a rate is 0. */
  readonly mape: number;
  readonly rmse: number;
}

export function forecastErrors(rates: readonly number[], forecast: (index: number) => number): ForecastErrors {
  const errors = rates.map((rate, index) => forecast(index) - rate);
  return {
    mape: mean(errors.map((error, index) => Math.abs(error / rates[index]))),
    rmse: Math.sqrt(mean(errors.map((error) => error * error))),
  };
}

export interface ModelScores extends ForecastErrors {
  /** The MAPE of each fitted rate's mean, given the rate before it. */
  readonly mapeFit: number;
  /** The share of the held-out rates between the 5% and 95% quantiles of the exact law. */
  readonly inside90: number;
}

/** Forecasts `heldOut`, the rates that follow the fitted history, by E[r(t)] from that history's last rate. */
export function scoreModel(
  model: ShortRateModel,
  dynamics: Dynamics,
  { rates, dt }: RateHistory,
  heldOut: readonly number[],
): ModelScores {
  const parameters = { ...dynamics, r0: rates[rates.length - 1] };
  const quantile = (index: number, p: number): number => rateQuantile(model, parameters, (index + 1) * dt, p);
  const inside = heldOut.filter((rate, index) => rate >= quantile(index, 0.05) && rate <= quantile(index, 0.95));
  return {
    ...forecastErrors(heldOut, (index) => meanRate(parameters, (index + 1) * dt)),
    mapeFit: forecastErrors(rates.slice(1), (index) => meanRate({ ...dynamics, r0: rates[index] }, dt)).mape,
    inside90: inside.length / heldOut.length,
  };
}
