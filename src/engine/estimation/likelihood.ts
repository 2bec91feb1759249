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

/** The widths of the differences, in standard errors: of the likelihood, and of the change of variables. */
const PROBE = 2e-3;
const NUDGE = 1e-6;

/**
 * Searches over one step's drift at the mean rate, its slope exp(−kappa dt) and the log of its noise, each in units of
 * its rough standard error. In those the likelihood is close to a round bowl, even where kappa or theta is barely known.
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
  const spread = Math.sqrt(mean(rates.map((rate) => (rate - centre) ** 2)));
  const startNoise = start.sigma * Math.sqrt(decayIntegral(2 * start.kappa, dt));
  const startPull = -Math.expm1(-start.kappa * dt);
  const unit = (startNoise * model.diffusion(centre)) / Math.sqrt(rates.length);
  const dynamicsAt = ([drift, slope, noise]: readonly number[]): Dynamics => {
    const pull = startPull - (slope * unit) / spread;
    const kappa = -Math.log1p(-pull) / dt;
    return {
      kappa,
      theta: centre + (startPull * (start.theta - centre) + drift * unit) / pull,
      sigma: (startNoise * Math.exp(noise / Math.sqrt(2 * rates.length))) / Math.sqrt(decayIntegral(2 * kappa, dt)),
    };
  };
  const { point, converged, hessian } = minimise(
    (x) => -logLikelihood(model, history, dynamicsAt(x)),
    [0, 0, 0],
    PROBE,
  );
  if (!converged) return undefined;
  // The delta method: g′ H⁻¹ g, for the parameter's gradient g.
  const error = (name: keyof Dynamics): number => {
    const moved = (i: number, by: number): number => dynamicsAt(point.map((x, j) => (i === j ? x + by : x)))[name];
    const gradient = point.map((_, i) => (moved(i, NUDGE) - moved(i, -NUDGE)) / (2 * NUDGE));
    return Math.sqrt(solve(hessian, gradient)?.reduce((sum, entry, i) => sum + entry * gradient[i], 0) ?? NaN);
  };
  return { ...dynamicsAt(point), errors: { kappa: error("kappa"), theta: error("theta"), sigma: error("sigma") } };
}

/** Beyond this kappa dt, each observation is all but independent of the last, and the likelihood is flat in kappa. */
export const FORGETFUL = 10;

/** Undefined when the likelihood has no peak. `rough` is the least-squares estimate. */
export function maximumLikelihood(model: ShortRateModel, history: RateHistory, rough: Dynamics): Estimate | undefined {
  const gaussian = gaussianMaximum(history);
  // Rates near zero throw CIR's weighted regression off, and the Gaussian estimates are then the better start.
  const rescaled = { ...gaussian, sigma: gaussian.sigma / model.diffusion(mean(history.rates)) };
  const estimate = model === vasicek ? gaussian : searchedMaximum(model, history, [rough, rescaled]);
  return estimate && estimate.kappa * history.dt < FORGETFUL ? estimate : undefined;
}
