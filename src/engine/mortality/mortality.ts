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
  /** For a table: the rates that it holds, and how it spreads a year's deaths. */
  readonly rates?: DeathRates & { readonly fraction: Fraction };
  /** Years until no one is left; Infinity if that never happens. Refuses an age that the basis does not cover. */
  lifespan(age: number): number;
  /** ∫mu over `from`..`to`, where `from` is within the lifespan. Survival is exp(−hazard). */
  hazard(age: number, from: number, to: number): number;
  /** mu at issue. */
  force(age: number): number;
}

/** A law's parameters, in the order of its basis text. */
export interface Law {
  readonly parameters: readonly string[];
  /** Refuses parameters that describe no lifetime. */
  build(values: readonly number[]): Mortality;
}
