import type { ShortRateModel } from "../interest/shortRate";
import { catalogue, Problem } from "../message";
import { fitLine, type Line } from "../numerics/regression";
import type { Estimate, RateHistory } from "./estimate";

const messages = catalogue("leastSquares", {
  oneMove: () => ({
    en: "rates moves only at its last observation, which cannot show how a rate reverts. Select a longer period.",
    id: "rates hanya berubah pada pengamatan terakhir, sehingga tidak dapat menunjukkan pola kembali ke rata-rata. Pilih periode yang lebih panjang.",
  }),
});

/** A line needs steps from at least two different rates. */
export const canFit = (rates: readonly number[]): boolean => rates.slice(0, -1).some((rate) => rate !== rates[0]);

/** The line of Δr on r, each step weighted by 1/s(r)². For CIR that is the regression of Δr/√r on 1/√r and √r. */
export function stepLine(model: ShortRateModel, rates: readonly number[]): Line {
  if (!canFit(rates)) throw new Problem(messages.oneMove());
  const before = rates.slice(0, -1);
  const changes = before.map((rate, i) => rates[i + 1] - rate);
  const weights = before.map((rate) => 1 / model.diffusion(rate) ** 2);
  return fitLine(before, changes, weights);
}

/** theta is where the line crosses zero; its standard error is by the delta method. */
export function crossing(line: Line, variance: number): { theta: number; error: number } {
  const offset = -line.mean / line.slope;
  const error = Math.sqrt(variance * (1 / line.weight + (offset * offset) / line.spread)) / Math.abs(line.slope);
  return { theta: line.centre + offset, error };
}

/** Least squares on the Euler step Δr = kappa (theta − r) dt + sigma s(r) √dt Z. */
export function leastSquares(model: ShortRateModel, { rates, dt }: RateHistory): Estimate {
  const line = stepLine(model, rates);
  const freedom = rates.length - 3;
  const variance = line.squaredError / freedom;
  const sigma = Math.sqrt(variance / dt);
  const { theta, error } = crossing(line, variance);
  return {
    kappa: -line.slope / dt,
    theta,
    sigma,
    errors: { kappa: Math.sqrt(variance / line.spread) / dt, theta: error, sigma: sigma / Math.sqrt(2 * freedom) },
  };
}

/** Each Euler step's residual in standard deviations. */
export function standardResiduals(model: ShortRateModel, { rates, dt }: RateHistory, estimate: Estimate): number[] {
  const { kappa, theta, sigma } = estimate;
  return rates.slice(1).map((next, i) => {
    const rate = rates[i];
    return (next - rate - kappa * (theta - rate) * dt) / (sigma * model.diffusion(rate) * Math.sqrt(dt));
  });
}
