import logGamma from "@stdlib/math-base-special-gammaln";
import { findRoot } from "./root";

/** mean^k exp(−mean) / Γ(k + 1), for any real k ≥ 0. */
const poissonTerm = (k: number, mean: number): number => Math.exp((k && k * Math.log(mean)) - mean - logGamma(k + 1));

/** Poisson terms further than this from their mean are below 1e-17. */
const reach = (mean: number): number => 9 * Math.sqrt(mean) + 30;

/**
 * Σ_k poissonTerm(d/2 + k, x/2) × P(N ≤ k), with N Poisson of mean λ/2. This is the usual Poisson mixture of incomplete
 * gamma functions with each written as its series, which spares functions.js 15 kB of library for that function.
 */
function chiSquareCdf(x: number, degrees: number, noncentrality: number): number {
  const [y, shape, mean] = [x / 2, degrees / 2, noncentrality / 2];
  const firstTerm = Math.max(0, Math.floor(y - shape - reach(y)));
  const firstWeight = Math.max(0, Math.floor(mean - reach(mean)));
  const last = y - shape + reach(y);
  let [term, weight, weights, sum] = [0, 0, 0, 0];
  for (let k = Math.min(firstTerm, firstWeight); k <= last; k++) {
    if (k === firstTerm) term = poissonTerm(shape + k, y);
    if (k === firstWeight) weight = poissonTerm(k, mean);
    weights += weight;
    sum += term * weights;
    term *= y / (shape + k + 1);
    weight *= mean / (k + 1);
  }
  return sum;
}

/** Φ(z) = ½ + ½ sign(z) P(χ²(1) ≤ z²). */
export function normalQuantile(p: number): number {
  return findRoot((z) => 0.5 + (Math.sign(z) * chiSquareCdf(z * z, 1, 0)) / 2 - p, -9, 9);
}

/** From this mean on the law is normal but for its skew, to within 1e-6 of a standard deviation. */
const NEARLY_NORMAL = 1e7;

export function noncentralChiSquareQuantile(p: number, degrees: number, noncentrality: number): number {
  const mean = degrees + noncentrality;
  const sd = Math.sqrt(2 * (degrees + 2 * noncentrality));
  if (mean > NEARLY_NORMAL) {
    const z = normalQuantile(p);
    return mean + sd * z + ((z * z - 1) * 4 * (degrees + 3 * noncentrality)) / (3 * sd * sd);
  }
  // Cantelli's inequality brackets the quantile.
  const low = Math.max(0, mean - sd * Math.sqrt((1 - p) / p));
  const excess = (x: number): number => chiSquareCdf(x, degrees, noncentrality) - p;
  return excess(low) >= 0 ? low : findRoot(excess, low, mean + sd * Math.sqrt(p / (1 - p)), 1e-11);
}
