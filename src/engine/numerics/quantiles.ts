import incompleteGamma from "@stdlib/math-base-special-gammainc";
import logGamma from "@stdlib/math-base-special-gammaln";
import { findRoot } from "./root";

/** Φ(z) = ½ + ½ sign(z) P(½, z²/2). */
export function normalQuantile(p: number): number {
  return findRoot((z) => 0.5 + (Math.sign(z) * incompleteGamma((z * z) / 2, 0.5)) / 2 - p, -9, 9);
}

/** Σ Poisson(j; λ/2) P(d/2 + j, x/2) over the j that carry weight, by P(a+1, y) = P(a, y) − y^a exp(−y) / Γ(a+1). */
function noncentralChiSquareCdf(x: number, degrees: number, noncentrality: number): number {
  const y = Math.max(x / 2, Number.MIN_VALUE);
  const mean = noncentrality / 2;
  const reach = 8 * Math.sqrt(mean) + 20;
  const first = Math.max(0, Math.floor(mean - reach));
  let shape = degrees / 2 + first;
  let below = shape > 0 ? incompleteGamma(y, shape) : 1;
  let drop = Math.exp(shape * Math.log(y) - y - logGamma(shape + 1));
  let [weight, weights, sum] = [1, 0, 0];
  for (let j = first; j <= mean + reach; j++) {
    sum += weight * below;
    weights += weight;
    weight *= mean / (j + 1);
    below -= drop;
    drop *= y / ++shape;
  }
  return sum / weights;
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
  const excess = (x: number): number => noncentralChiSquareCdf(x, degrees, noncentrality) - p;
  return excess(low) >= 0 ? low : findRoot(excess, low, mean + sd * Math.sqrt(p / (1 - p)), 1e-11);
}
