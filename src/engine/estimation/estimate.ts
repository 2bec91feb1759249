import type { Dynamics } from "../interest/shortRate";

/** Estimates of a short-rate model. A standard error that is undefined is NaN. */
export interface Estimate extends Dynamics {
  readonly errors: Dynamics;
}

/** Observations `dt` years apart, oldest first. */
export interface RateHistory {
  readonly rates: readonly number[];
  readonly dt: number;
}
