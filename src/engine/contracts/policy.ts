import { Problem } from "../message";
import { contractMessages } from "./messages";

/** Multipliers by year: 1, 1, …; 1, 2, …; n, …, 1; or a list whose last value holds. */
export type Pattern = "level" | "increasing" | "decreasing" | readonly number[];

/** Times a year. */
export type Frequency = number | "continuous";

/** A value for each policy year from the first. The last one holds from then on. */
export type Schedule = readonly number[];

/** The terms of a contract, other than its age, term and amount. Times are in whole years; Infinity is for life. */
export interface Policy {
  readonly product: "term" | "endowment" | "pure" | "annuity";
  /** A number m pays at the end of the 1/m year of death. */
  readonly claims: Frequency | "start";
  readonly frequency: Frequency;
  readonly pay: number | undefined;
  readonly defer: number;
  readonly pattern: Pattern;
  readonly growth: number;
  readonly maturity: number | undefined;
  readonly premiums: Pattern;
  readonly refund: number;
  readonly cashback: number;
  readonly timing: "advance" | "arrears";
  readonly payments: Frequency | undefined;
  readonly certain: number;
  readonly accumulate: "survivorship" | "interest";
  readonly alpha: number;
  readonly initial: number;
  readonly beta: Schedule;
  readonly beta1: number | undefined;
  readonly gamma: Schedule;
  readonly fee: Schedule;
  readonly claimfee: number;
  readonly reserve: "net" | "gross" | "zillmer" | "fpt" | "crvm" | "illinois" | "newjersey" | "canadian";
  readonly quoted: number | "gross" | undefined;
  readonly rate: number | undefined;
  readonly surrender: Schedule;
  readonly lapse: Schedule;
  /** A number k lasts while at least k lives are alive. */
  readonly status: "joint" | "last" | number;
  readonly causes: readonly number[] | undefined;
  readonly shares: readonly number[] | undefined;
  readonly shock: number;
  readonly copula: "none" | "frank" | "clayton" | "gumbel";
  readonly tau: number | undefined;
  readonly dependence: number | undefined;
  readonly coupling: "issue" | "birth" | "yearly";
}

/** Refuses keys that contradict each other whatever is asked of the policy. */
export function checkPolicy(policy: Policy): Policy {
  if ((policy.beta1 ?? 1) >= 1 && policy.beta.every((share) => share >= 1))
    throw new Problem(contractMessages.nothingLeftOfPremium());
  return policy;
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
  beta: [0],
  beta1: undefined,
  gamma: [0],
  fee: [0],
  refund: 0,
  cashback: 0,
  payments: undefined,
  claimfee: 0,
  quoted: undefined,
  rate: undefined,
  surrender: [1],
  lapse: [0],
  causes: undefined,
  shares: undefined,
  shock: 0,
  copula: "none",
  tau: undefined,
  dependence: undefined,
  coupling: "issue",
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
