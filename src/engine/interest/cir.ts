// dr = kappa (theta − r) dt + sigma √r dW.
import { chiSquareChain, type ChiSquareStep, noncentralChiSquareLogDensity } from "../numerics/noncentralChiSquare";
import { noncentralChiSquareQuantile } from "../numerics/quantiles";
import { decayIntegral, type Dynamics, gaussianDrawer, type ShortRateModel, type Transition } from "./shortRate";

/**
 * With g = √(kappa² + 2 sigma²), D = (1 − exp(−g t)) / g and u = sigma² D / (g + kappa):
 *   B = D / (1 − u),   A = −2 kappa theta / (g + kappa) × (t + D ln(1 − u) / u).
 * This is the textbook form with 1/sigma² and exp(g t) cancelled, so it holds at sigma = 0 and at any horizon.
 */
function affine({ kappa, theta, sigma }: Dynamics, t: number): { a: number; b: number } {
  const g = Math.max(kappa, Math.sqrt(kappa * kappa + 2 * sigma * sigma));
  const decay = decayIntegral(g, t);
  const u = (sigma * sigma * decay) / (g + kappa);
  const logRatio = u === 0 ? -1 : Math.log1p(-u) / u;
  return { a: -2 * theta * (kappa / (g + kappa)) * (t + decay * logRatio), b: decay / (1 - u) };
}

/** The law of r(t + dt) given r(t). */
function cirLaw({ kappa, theta, sigma }: Dynamics, dt: number): ChiSquareStep {
  return {
    scale: (sigma * sigma * decayIntegral(kappa, dt)) / 4,
    degrees: (4 * kappa * theta) / (sigma * sigma),
    kept: Math.exp(-kappa * dt),
  };
}

/** Below this scale the noise is lost in rounding, and dividing by it could overflow. */
const NOISELESS = 1e-100;

export const cir: ShortRateModel = {
  name: "CIR",
  label: "CIR",
  fullName: "Cox-Ingersoll-Ross",
  example: { kappa: 0.58, theta: 0.052, sigma: 0.11 },
  allowsNegativeRates: false,
  diffusion: Math.sqrt,
  logBond(parameters, t) {
    const { a, b } = affine(parameters, t);
    return a - b * parameters.r0;
  },
  forward(parameters, t) {
    const { kappa, theta, sigma, r0 } = parameters;
    const { b } = affine(parameters, t);
    return kappa * theta * b + r0 * (1 - kappa * b - (sigma * b) ** 2 / 2);
  },
  variance({ kappa, theta, sigma, r0 }, t) {
    const decay = decayIntegral(kappa, t);
    return sigma * sigma * decay * (r0 * Math.exp(-kappa * t) + (theta * kappa * decay) / 2);
  },
  quantile(parameters, t, p) {
    const { scale, degrees, kept } = cirLaw(parameters, t);
    return scale * noncentralChiSquareQuantile(p, degrees, (kept * parameters.r0) / scale);
  },
  doubled: ({ kappa, theta, sigma, r0 }) => ({ kappa, theta: 2 * theta, sigma: Math.SQRT2 * sigma, r0: 2 * r0 }),
  tilt({ kappa, theta, sigma, r0 }, t) {
    // Weighted by v(t)², r(t) is again a noncentral chi-square, and this is its Laplace transform.
    const g = Math.max(kappa, Math.sqrt(kappa * kappa + 4 * sigma * sigma));
    const decay = decayIntegral(g, t);
    const rest = 1 - (2 * sigma * sigma * decay) / (g + kappa);
    const scale = (sigma * sigma * decay) / (2 * rest);
    const [drawn, kept] = [(kappa * theta * decay) / rest, (r0 * Math.exp(-g * t)) / (rest * rest)];
    return (u) => {
      const x = u * scale;
      return -u * (drawn * (x === 0 ? 1 : Math.log1p(x) / x) + kept / (1 + x));
    };
  },
  explodes: () => false,
  transition(parameters, dt) {
    const law = cirLaw(parameters, dt);
    const { scale, degrees, kept } = law;
    const logScale = Math.log(scale);
    const exact: Transition["drawer"] = (rates, lag, random) => chiSquareChain(law, rates, lag, random);
    return {
      logDensity: (from, to) => noncentralChiSquareLogDensity(to / scale, degrees, (kept * from) / scale) - logScale,
      drawer: scale < NOISELESS ? gaussianDrawer(parameters, dt, 0) : exact,
    };
  },
};
