import type { DeathRates, Fraction } from "./deathRates";

/**
 * A mortality basis. `age` is always the age at issue, and times are years since then, which is all that selection needs.
 * It is smooth between birthdays and policy anniversaries, up to the end of life.
 */
export interface Mortality {
  /** Where its life table starts. */
  readonly firstAge: number;
  /** The age at which a table that is left open stops saying anything. */
  readonly knownUntil?: number;
  /** For a select basis: how long selection lasts, and the basis that follows it. */
  readonly selection?: { readonly years: number; readonly ultimate: Mortality };
  /** For an improving basis: the share by which q falls each year, and the basis of the year of issue, which does not. */
  readonly improvement?: { readonly rate: number; readonly atIssue: Mortality };
  /** For a table: the rates that it holds in the year of issue, and how it spreads a year's deaths. */
  readonly rates?: DeathRates & { readonly fraction: Fraction };
  /** Years until no one is left; Infinity if that never happens. Refuses an age that the basis does not cover. */
  lifespan(age: number): number;
  /** ∫mu over `from`..`to`, where `from` is within the lifespan. Survival is exp(−hazard). */
  hazard(age: number, from: number, to: number): number;
  /**
   * Writes the hazards of the policy years `from`..`to` − 1 at those places of `into`, faster than `hazard` gives them.
   * A year's value does not depend on `from` or `to`.
   */
  yearly?(age: number, into: number[], from: number, to: number): void;
  /** mu at issue. */
  force(age: number): number;
}

/** The basis without selection or improvement, whose rates depend on the attained age alone. */
export function byAttainedAge(mortality: Mortality): Mortality {
  const unchanging = mortality.improvement?.atIssue ?? mortality;
  return unchanging.selection?.ultimate ?? unchanging;
}
