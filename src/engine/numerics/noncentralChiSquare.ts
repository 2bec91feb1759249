import { logScaledBesselI } from "./bessel";
import { gammaSampler, type Random } from "./random";

/** f(x) = ½ exp(−(x + λ)/2) (x/λ)^(q/2) I_q(√(λx)), with q = degrees/2 − 1. */
export function noncentralChiSquareLogDensity(x: number, degrees: number, noncentrality: number): number {
  if (!(degrees > 0)) return NaN;
  const order = degrees / 2 - 1;
  const root = Math.sqrt(x);
  const centre = Math.sqrt(noncentrality);
  const bessel = logScaledBesselI(order, root * centre);
  return order * Math.log(root / centre) - (root - centre) ** 2 / 2 + bessel - Math.LN2;
}

/** Exact draws: (Z + √λ)² + χ²(d − 1) when d > 1, else χ²(d + 2N) with N Poisson of mean λ/2. */
export function noncentralChiSquareSampler(degrees: number): (noncentrality: number, random: Random) => number {
  if (degrees <= 1) {
    return (noncentrality, random) => 2 * gammaSampler(degrees / 2 + random.poisson(noncentrality / 2))(random);
  }
  const rest = gammaSampler((degrees - 1) / 2);
  return (noncentrality, random) => {
    const shifted = random.normal() + Math.sqrt(noncentrality);
    return shifted * shifted + 2 * rest(random);
  };
}
