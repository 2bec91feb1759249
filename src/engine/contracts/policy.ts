import { Problem } from "../message";
import { contractMessages } from "./messages";

/** Multipliers by year: 1, 1, …; 1, 2, …; n, …, 1; or a list whose last value holds. */
export type Pattern = "level" | "increasing" | "decreasing" | readonly number[];

/** Times a year. */
export type Frequency = number | "continuous";

/** The terms of a contract, other than its age, term and amount. Times are in whole years; Infinity is for life. */
export interface Policy {
  readonly product: "term" | "endowment" | "pure";
  /** A number m pays at the end of the 1/m year of death. */
  readonly claims: Frequency | "start";
  readonly frequency: Frequency;
  readonly timing: "advance" | "arrears";
  readonly defer: number;
  /** Years of premiums; by default, until cover ends. */
  readonly pay: number | undefined;
  readonly pattern: Pattern;
  readonly growth: number;
  /** By default, the last year's multiplier. */
  readonly maturity: number | undefined;
  readonly premiums: Pattern;
  readonly certain: number;
  readonly alpha: number;
  readonly initial: number;
  readonly beta: number;
  /** By default, `beta`. */
  readonly beta1: number | undefined;
  readonly gamma: number;
  readonly fee: number;
  readonly reserve: "net" | "gross" | "zillmer" | "fpt";
  readonly status: "joint" | "last";
  readonly accumulate: "survivorship" | "interest";
}

export const DEFAULT_POLICY: Policy = {
  product: "term",
  claims: 1,
  frequency: 1,
  timing: "advance",
  defer: 0,
  pay: undefined,
  pattern: "level",
  growth: 0,
  maturity: undefined,
  premiums: "level",
  certain: 0,
  alpha: 0,
  initial: 0,
  beta: 0,
  beta1: undefined,
  gamma: 0,
  fee: 0,
  reserve: "net",
  status: "joint",
  accumulate: "survivorship",
};

/** The policy year at which cover ends. Refuses a contract that contradicts itself. */
export function coverEnd(policy: Policy, term: number): number {
  const end = policy.defer + term;
  const { pay = end } = policy;
  if (pay > end) throw new Problem(contractMessages.payPastCover({ pay, end }));
  if (end === Infinity) checkWholeLife(policy);
  return end;
}

function checkWholeLife({ product, pattern, premiums, pay = Infinity }: Policy): void {
  const refuse = (setting: string): never => {
    throw new Problem(contractMessages.needsAnEnd({ setting }));
  };
  if (product === "pure") refuse("product=pure");
  if (pattern === "decreasing") refuse("pattern=decreasing");
  if (premiums === "decreasing" && pay === Infinity) refuse("premiums=decreasing");
}
