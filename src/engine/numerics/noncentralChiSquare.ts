import { logScaledBesselI } from "./bessel";
import { drawGamma, fillGammas } from "./gamma";
import type { Random } from "./random";

/** f(x) = ½ exp(−(x + λ)/2) (x/λ)^(q/2) I_q(√(λx)), with q = degrees/2 − 1. */
export function noncentralChiSquareLogDensity(x: number, degrees: number, noncentrality: number): number {
  if (!(degrees > 0)) return NaN;
  const order = degrees / 2 - 1;
  const root = Math.sqrt(x);
  const centre = Math.sqrt(noncentrality);
  const bessel = logScaledBesselI(order, root * centre);
  return order * Math.log(root / centre) - (root - centre) ** 2 / 2 + bessel - Math.LN2;
}

/** The next value is `scale` × a chi-square with `degrees` of freedom and noncentrality `kept` × the last / `scale`. */
export interface ChiSquareStep {
  readonly scale: number;
  readonly degrees: number;
  readonly kept: number;
}

/**
 * Returns a function that draws each entry of `chain` after the first `lag` from the entry `lag` before it, exactly:
 * as (Z + √λ)² + χ²(d − 1) when d > 1, else as χ²(d + 2N) with N Poisson of mean λ/2.
 */
export function chiSquareChain(
  { scale, degrees, kept }: ChiSquareStep,
  chain: Float64Array,
  lag: number,
  random: Random,
): () => void {
  const carried = kept / scale;
  if (degrees <= 1) {
    return () => {
      for (let i = lag; i < chain.length; i++) {
        chain[i] = 2 * scale * drawGamma(degrees / 2 + random.poisson((carried * chain[i - lag]) / 2), random);
      }
    };
  }
  const next = chain.subarray(lag);
  const gammas = new Float64Array(next.length);
  return () => {
    random.fillNormals(next);
    fillGammas((degrees - 1) / 2, gammas, random);
    combine(chain, next, gammas, carried, scale);
  };
}

/**
 * Replaces each normal Z in `next` by scale × ((Z + √λ)² + χ²(d − 1)), with λ = carried × the entry of `chain` at the same
 * index. `next` is the same memory as `chain` from its `lag`-th entry on, so each result feeds the step after it.
 */
function combine(chain: Float64Array, next: Float64Array, gammas: Float64Array, carried: number, scale: number): void {
  for (let i = 0; i < next.length; i++) {
    const shifted = next[i] + Math.sqrt(carried * chain[i]);
    next[i] = scale * (shifted * shifted + 2 * gammas[i]);
  }
}
