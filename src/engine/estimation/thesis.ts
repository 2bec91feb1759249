import { cir } from "../interest/cir";
import type { Estimate, RateHistory } from "./estimate";
import { leastSquares } from "./leastSquares";

/**
 * CIR's least-squares kappa and theta, with sigma as the theses print it: √(Σ (Δr/√r − theta/√r + kappa √r)² ÷ (n−2)).
 * The true residual has kappa theta dt for theta and kappa dt for kappa, so this sigma has no standard error.
 */
export function thesisEstimate(history: RateHistory): Estimate {
  const { kappa, theta, errors } = leastSquares(cir, history);
  const { rates } = history;
  let sum = 0;
  for (let i = 1; i < rates.length; i++) {
    const rate = rates[i - 1];
    sum += (rates[i] - rate - theta + kappa * rate) ** 2 / rate;
  }
  return { kappa, theta, sigma: Math.sqrt(sum / (rates.length - 2)), errors: { ...errors, sigma: NaN } };
}
