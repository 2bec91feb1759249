import { decayIntegral, type Dynamics, type ShortRateModel } from "../interest/shortRate";
import { vasicek } from "../interest/vasicek";
import { minimise, solve } from "../numerics/minimise";
import { mean } from "../numerics/statistics";
import type { Estimate, RateHistory } from "./estimate";
import { crossing, stepLine } from "./leastSquares";

/** The exact log-likelihood of the transitions, given the first observation. */
export function logLikelihood(model: ShortRateModel, { rates, dt }: RateHistory, dynamics: Dynamics): number {
  const { logDensity } = model.transition(dynamics, dt);
  let sum = 0;
  for (let i = 1; i < rates.length; i++) sum += logDensity(rates[i - 1], rates[i]);
  return sum;
}

/** Vasicek's transitions are a Gaussian autoregression with slope exp(−kappa dt), so its maximum is a formula. */
function gaussianMaximum({ rates, dt }: RateHistory): Estimate {
  const line = stepLine(vasicek, rates);
  const count = rates.length - 1;
  const variance = line.squaredError / count;
  const kappa = -Math.log1p(line.slope) / dt;
  const kappaError = Math.sqrt(variance / line.spread) / ((1 + line.slope) * dt);
  const sigma = Math.sqrt(variance / decayIntegral(2 * kappa, dt));
  const logSigmaByKappa = 1 / (2 * kappa) - dt / Math.expm1(2 * kappa * dt);
  const sigmaError = sigma * Math.sqrt(1 / (2 * count) + (logSigmaByKappa * kappaError) ** 2);
  const { theta, error } = crossing(line, variance);
  return { kappa, theta, sigma, errors: { kappa: kappaError, theta: error, sigma: sigmaError } };
}

/** The width of the differences, in standard errors. */
const PROBE = 2e-3;

/**
 * Searches over the drift at the mean rate, kappa and ln sigma, each in units of its rough standard error.
 * In those the likelihood is close to a round bowl, even where theta is barely known.
 */
function searchedMaximum(
  model: ShortRateModel,
  history: RateHistory,
  starts: readonly Dynamics[],
): Estimate | undefined {
  const { rates, dt } = history;
  const fits = starts.map((dynamics) => ({ dynamics, fit: logLikelihood(model, history, dynamics) }));
  const start = fits.filter(({ fit }) => Number.isFinite(fit)).sort((a, b) => b.fit - a.fit)[0]?.dynamics;
  if (!start) return undefined;
  const centre = mean(rates);
  const noise = (start.sigma * model.diffusion(centre)) / Math.sqrt(rates.length * dt);
  const units = [noise, noise / Math.sqrt(mean(rates.map((r) => (r - centre) ** 2))), 1 / Math.sqrt(2 * rates.length)];
  const dynamicsAt = (x: readonly number[]): Dynamics => {
    const kappa = start.kappa + x[1] * units[1];
    const drift = start.kappa * (start.theta - centre) + x[0] * units[0];
    return { kappa, theta: centre + drift / kappa, sigma: start.sigma * Math.exp(x[2] * units[2]) };
  };
  const { point, converged, hessian } = minimise(
    (x) => -logLikelihood(model, history, dynamicsAt(x)),
    [0, 0, 0],
    PROBE,
  );
  if (!converged) return undefined;
  const { kappa, theta, sigma } = dynamicsAt(point);
  // The delta method: g′ H⁻¹ g, for the gradient g of each parameter.
  const error = (gradient: readonly number[]): number =>
    Math.sqrt(solve(hessian, gradient)?.reduce((sum, entry, i) => sum + entry * gradient[i], 0) ?? NaN);
  const errors = {
    kappa: error([0, units[1], 0]),
    theta: error([units[0] / kappa, (-units[1] * (theta - centre)) / kappa, 0]),
    sigma: error([0, 0, sigma * units[2]]),
  };
  return { kappa, theta, sigma, errors };
}

/** Beyond this kappa dt, each observation is all but independent of the last, and the likelihood is flat in kappa. */
const FORGETFUL = 10;

/** Undefined when the likelihood has no peak. `rough` is the least-squares estimate. */
export function maximumLikelihood(model: ShortRateModel, history: RateHistory, rough: Dynamics): Estimate | undefined {
  const gaussian = gaussianMaximum(history);
  // Rates near zero throw CIR's weighted regression off, and the Gaussian estimates are then the better start.
  const rescaled = { ...gaussian, sigma: gaussian.sigma / model.diffusion(mean(history.rates)) };
  const estimate = model === vasicek ? gaussian : searchedMaximum(model, history, [rough, rescaled]);
  return estimate && estimate.kappa * history.dt < FORGETFUL ? estimate : undefined;
}
