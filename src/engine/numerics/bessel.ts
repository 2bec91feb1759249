import logGamma from "@stdlib/math-base-special-gammaln";

/** From this √(order² + x²) on, Debye's expansion is good to about 1e-14. */
const DEBYE_FROM = 30;
const DEBYE_TERMS = 12;

/** Coefficients of u_k(p) / p^k in powers of p², from u_(k+1) = p² (1 − p²) u_k′ / 2 + ∫(1 − 5p²) u_k dp / 8. */
const DEBYE = ((): number[][] => {
  const polynomials = [[1]];
  for (let k = 0; k < DEBYE_TERMS; k++) {
    const next = new Array<number>(k + 2).fill(0);
    for (const [j, coefficient] of polynomials[k].entries()) {
      const power = k + 2 * j;
      next[j] += coefficient * (power / 2 + 1 / (8 * (power + 1)));
      next[j + 1] -= coefficient * (power / 2 + 5 / (8 * (power + 3)));
    }
    polynomials.push(next);
  }
  return polynomials;
})();

/** Uniform in order and x. A negative order above −1 differs from its opposite by exp(−2x), which is nothing here. */
function debye(order: number, x: number, radius: number): number {
  const p2 = (order / radius) ** 2;
  let sum = 1;
  for (let k = 1, power = 1 / radius; k <= DEBYE_TERMS && power > 1e-17; k++, power /= radius) {
    const coefficients = DEBYE[k];
    let value = 0;
    for (let j = k; j >= 0; j--) value = value * p2 + coefficients[j];
    sum += value * power;
  }
  const excess = (order * order) / (radius + x);
  return excess - order * Math.log1p((order + excess) / x) + Math.log(sum / Math.sqrt(2 * Math.PI * radius));
}

/** I = (x/2)^order Σ (x²/4)^k / (k! Γ(order + k + 1)). */
function series(order: number, x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > 1e-17 * sum; k++) {
    term *= (x * x) / (4 * k * (order + k));
    sum += term;
  }
  return order * Math.log(x / 2) - logGamma(order + 1) + Math.log(sum) - x;
}

/** ln(exp(−x) I_order(x)) for order > −1 and x > 0. It stays finite where I itself overflows or vanishes. */
export function logScaledBesselI(order: number, x: number): number {
  const radius = Math.sqrt(order * order + x * x);
  return radius >= DEBYE_FROM ? debye(Math.abs(order), x, radius) : series(order, x);
}
