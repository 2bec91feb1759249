import type { Frequency, Policy } from "./policy";
import type { ExitWeights } from "./status/status";

/** 1 a year while the status lasts or, when guaranteed, if it lasts to the year `first`. */
export interface Payments {
  readonly kind: "payments";
  readonly times: Frequency;
  readonly timing: Policy["timing"];
  readonly guaranteed: boolean;
  /** The first policy year that any leg needs. */
  readonly first: number;
}

/** 1, times the weight of the exit, paid when the status ends. */
export interface Claims {
  readonly kind: "claims";
  readonly times: Policy["claims"];
  readonly weights: ExitWeights | undefined;
  readonly first: number;
}

export type FlowTerms = Payments | Claims;

/** 1 at each anniversary that the status reaches: the commutation column D. */
export const YEARLY: Payments = { kind: "payments", times: 1, timing: "advance", guaranteed: false, first: 0 };

/** The same flow, for what is spent before the first year begins. A profit test gives that a row of its own. */
export const AT_ISSUE: Payments = { ...YEARLY };

/** Amounts over a flow, in the policy years from `first` and before `until`. The end of cover cuts it short. */
export interface Leg {
  readonly flow: FlowTerms;
  readonly first: number;
  readonly until: number;
  /** A year's amount is multiplier(year) × growth^(year − grownFrom) × any taper. */
  multiplier(year: number): number;
  readonly growth: number;
  readonly grownFrom: number;
  /** The part of an amount that depends on when cover ends, as in a decreasing pattern. */
  readonly taper: ((year: number, end: number) => number) | undefined;
  /** The year from which the multiplier follows one rule. */
  readonly settled: number;
}

/** A leg that pays 1 in every year, but for what is given. */
export function leg(flow: FlowTerms, terms?: Partial<Leg>): Leg {
  const { first } = flow;
  const level = { flow, first, until: Infinity, multiplier: (): number => 1, growth: 1, grownFrom: first };
  return { ...level, taper: undefined, settled: first, ...terms };
}

export function untapered({ multiplier, growth, grownFrom }: Leg, year: number): number {
  return multiplier(year) * (growth === 1 ? 1 : growth ** (year - grownFrom));
}

/** What a leg pays in a policy year, when cover ends at `end`. */
export function amountOf(part: Leg, year: number, end: number): number {
  if (year < part.first || year >= Math.min(part.until, end)) return 0;
  return untapered(part, year) * (part.taper?.(year, end) ?? 1);
}
