// dr = kappa (theta − r) dt + sigma dW. ∫r is normal, so ln P(t) = −E[∫r] + Var[∫r] / 2.
import { normalQuantile } from "../numerics/quantiles";
import { decayIntegral, gaussianDrawer, meanRate, type ShortRateModel } from "./shortRate";

/** ∫ B(s)² ds over 0..t, with B(s) = (1 − exp(−kappa s)) / kappa. */
function squaredDecayIntegral(kappa: number, t: number): number {
  const x = kappa * t;
  if (x > 0.5) return (t - 2 * decayIntegral(kappa, t) + decayIntegral(2 * kappa, t)) / (kappa * kappa);
  // The closed form cancels for small x: t³ Σ (2^(n+2) − 2) (−x)^n / (n+3)!
  let sum = 0;
  for (let n = 0, power = 4, term = 1 / 6; n < 20; n++, power *= 2, term *= -x / (n + 3)) sum += (power - 2) * term;
  return t * t * t * sum;
}

export const vasicek: ShortRateModel = {
  name: "VASICEK",
  label: "Vasicek",
  fullName: "Vasicek",
  example: { kappa: 0.58, theta: 0.052, sigma: 0.01 },
  allowsNegativeRates: true,
  diffusion: () => 1,
  logBond: ({ kappa, theta, sigma, r0 }, t) =>
    -theta * t - (r0 - theta) * decayIntegral(kappa, t) + (sigma * sigma * squaredDecayIntegral(kappa, t)) / 2,
  forward: (parameters, t) =>
    meanRate(parameters, t) - (parameters.sigma * decayIntegral(parameters.kappa, t)) ** 2 / 2,
  variance: ({ kappa, sigma }, t) => sigma * sigma * decayIntegral(2 * kappa, t),
  quantile: (parameters, t, p) =>
    meanRate(parameters, t) + Math.sqrt(vasicek.variance(parameters, t)) * normalQuantile(p),
  doubled: ({ kappa, theta, sigma, r0 }) => ({ kappa, theta: 2 * theta, sigma: 2 * sigma, r0: 2 * r0 }),
  tilt(parameters, t) {
    // Weighted by v(t)², r(t) is normal, with its mean lowered by 2 Cov[∫r, r(t)] = (sigma B(t))².
    const mean = meanRate(parameters, t) - (parameters.sigma * decayIntegral(parameters.kappa, t)) ** 2;
    const variance = vasicek.variance(parameters, t);
    return (u) => u * ((u * variance) / 2 - mean);
  },
  explodes: ({ kappa, theta, sigma }) => theta >= 0 && 2 * kappa * kappa * theta < sigma * sigma,
  transition({ kappa, theta, sigma }, dt) {
    const kept = Math.exp(-kappa * dt);
    const pull = -theta * Math.expm1(-kappa * dt);
    const sd = sigma * Math.sqrt(decayIntegral(2 * kappa, dt));
    const logNormaliser = Math.log(sd * Math.sqrt(2 * Math.PI));
    return {
      logDensity: (from, to) => -(((to - kept * from - pull) / sd) ** 2) / 2 - logNormaliser,
      drawer: gaussianDrawer({ kappa, theta, sigma }, dt, sd),
    };
  },
};
