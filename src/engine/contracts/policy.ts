import { Problem } from "../message";
import { contractMessages } from "./messages";
import { COPULAS } from "./status/copulas";
import { statusMessages } from "./status/messages";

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
  readonly copula: "none" | keyof typeof COPULAS;
  readonly tau: number | undefined;
  readonly dependence: number | undefined;
  readonly coupling: "issue" | "birth" | "yearly";
}

export function inYear(schedule: Schedule, year: number): number {
  return schedule[Math.min(year, schedule.length - 1)];
}

/** The copula's θ, from whichever of `dependence` and `tau` is given. */
export function copulaParameter({ tau, dependence }: Policy, copula: keyof typeof COPULAS): number {
  const { independence, allowsNegative, thetaOf } = COPULAS[copula];
  const value = tau ?? dependence;
  if (value === undefined || (tau !== undefined && dependence !== undefined))
    throw new Problem(statusMessages.needsStrength());
  const [key, least] = tau === undefined ? ["dependence", independence] : ["tau", 0];
  if (value < least && !allowsNegative)
    throw new Problem(statusMessages.belowIndependence({ key, value, least, copula }));
  return tau === undefined ? value : thetaOf(tau);
}

/** Refuses keys that contradict each other whatever is asked of the policy. */
export function checkPolicy(policy: Policy): Policy {
  const { beta, beta1 = 1, copula, tau, dependence } = policy;
  if (beta1 >= 1 && beta.every((share) => share >= 1)) throw new Problem(contractMessages.nothingLeftOfPremium());
  if (copula !== "none") copulaParameter(policy, copula);
  else if (tau || dependence) throw new Problem(statusMessages.needsCopula({ key: tau ? "tau" : "dependence" }));
  return policy;
}
