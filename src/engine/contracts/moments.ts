import type { Valuation } from "./valuation";

/** A difference this small beside its terms is rounding: the present value is certain. */
const ROUNDING = 1e-14;

/** Var[Z] = E[Z²] − E[Z]² per unit of benefit, for any term. */
export function variances(valuation: Valuation): (term: number) => number {
  const squared = valuation.squared();
  return (term) => {
    const mean = valuation.insurance(term);
    const second = squared.insurance(term);
    const variance = second - mean * mean;
    return variance < ROUNDING * second ? 0 : variance;
  };
}
