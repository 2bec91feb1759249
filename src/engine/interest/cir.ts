// dr = kappa (theta − r) dt + sigma √r dW.
// With g = √(kappa² + 2 sigma²), D = (1 − exp(−g t)) / g and u = sigma² D / (g + kappa):
//   B = D / (1 − u),   A = −2 kappa theta / (g + kappa) × (t + D ln(1 − u) / u).
// This is the textbook form with 1/sigma² and exp(g t) cancelled, so it holds at sigma = 0 and at any horizon.
import { decayIntegral, type ShortRateModel } from "./shortRate";

export const cir: ShortRateModel = {
  name: "CIR",
  allowsNegativeRates: false,
  diffusion: Math.sqrt,
  logBond({ kappa, theta, sigma, r0 }, t) {
    const g = Math.max(kappa, Math.sqrt(kappa * kappa + 2 * sigma * sigma));
    const decay = decayIntegral(g, t);
    const u = (sigma * sigma * decay) / (g + kappa);
    const logRatio = u === 0 ? -1 : Math.log1p(-u) / u;
    return -2 * theta * (kappa / (g + kappa)) * (t + decay * logRatio) - (decay / (1 - u)) * r0;
  },
  variance({ kappa, theta, sigma, r0 }, t) {
    const decay = decayIntegral(kappa, t);
    return sigma * sigma * decay * (r0 * Math.exp(-kappa * t) + (theta * kappa * decay) / 2);
  },
  doubled: ({ kappa, theta, sigma, r0 }) => ({ kappa, theta: 2 * theta, sigma: Math.SQRT2 * sigma, r0: 2 * r0 }),
};
