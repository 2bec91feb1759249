/** One-year death probabilities at consecutive whole ages. */
export interface DeathRates {
  readonly firstAge: number;
  /** The ultimate rate at the attained age `firstAge + index`. */
  readonly q: readonly number[];
  readonly select?: SelectRates;
}

export interface SelectRates {
  readonly firstAge: number;
  /** A row for each issue age from `firstAge`, a rate for each year since issue. Past a row's end, ultimate rates apply. */
  readonly q: readonly (readonly number[])[];
}

/** How a year's deaths are spread: uniformly, at a constant force, or by Balducci's hyperbola. */
export const FRACTIONS = ["udd", "constant", "balducci"] as const;
export type Fraction = (typeof FRACTIONS)[number];
