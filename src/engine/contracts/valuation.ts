import { Problem } from "../message";
import type { Discounting } from "./discounting";
import { Claims, Payments } from "./flows";
import { Leg } from "./leg";
import { contractMessages } from "./messages";
import { coverEnd, type Pattern, type Policy } from "./policy";
import type { Status } from "./status";
import { statusOf } from "./statusOf";

/** Finite terms. */
export interface Terms {
  readonly years: readonly number[];
  readonly longest: number;
}

/**
 * The one valuation routine: some lives, an interest basis and a policy, for any term (Infinity is for life).
 * Values are per unit of benefit or payment, discounted to issue, and count the years from `status.start` on.
 */
export class Valuation {
  readonly claims: Leg;
  /** Premiums in their pattern as written, not yet divided by the first. */
  readonly premiums: Leg;
  private annuityLeg: Leg | undefined = undefined;
  private expenseLeg: Leg | undefined = undefined;

  constructor(
    readonly status: Status,
    readonly discounting: Discounting,
    readonly policy: Policy,
    private readonly power = 1,
  ) {
    const { defer: first, pattern, growth } = policy;
    this.claims = new Leg(new Claims(status, discounting, policy.claims), { first, pattern, growth, power });
    this.premiums = this.inAdvance(policy.premiums);
  }

  /** The same contract from a later anniversary on, with all lives still alive. */
  from(year: number): Valuation {
    return new Valuation(statusOf(this.status.lives, this.policy.status, year), this.discounting, this.policy);
  }

  /** The valuation whose `insurance` is E[Z²]: one payment is made, so amounts and discounts are squared. */
  squared(): Valuation {
    return new Valuation(this.status, this.discounting.squared, this.policy, 2);
  }

  /** The death benefit and the survival benefit together. */
  insurance(term: number): number {
    return this.benefitsUntil(coverEnd(this.policy, term));
  }

  /** What a survivor gets at `end`. */
  maturityAmount(end: number): number {
    const { product, maturity } = this.policy;
    if (product === "term" || end === Infinity) return 0;
    return maturity === undefined ? this.claims.amount(end - 1, end) : maturity ** this.power;
  }

  maturityValue(end: number): number {
    const expected = this.maturityAmount(end) && this.maturityAmount(end) * this.status.survivalTo(end);
    return expected && expected * this.discounting.atYear(end);
  }

  annuity(term: number): number {
    const { policy, status, discounting } = this;
    const { defer: first, pattern, growth, certain } = policy;
    if (certain > term) throw new Problem(contractMessages.certainPastTerm({ certain, term }));
    this.annuityLeg ??= new Leg(new Payments(status, discounting, policy), { first, pattern, growth, power: 1 });
    return this.annuityLeg.total(coverEnd(policy, term));
  }

  /** The policy year at which premiums stop. */
  premiumEnd(term: number): number {
    const end = coverEnd(this.policy, term);
    return this.policy.pay ?? end;
  }

  /** The premiums, when those of the first year come to 1. */
  premiumAnnuity(term: number): number {
    return this.premiumsUntil(this.premiumEnd(term));
  }

  /** One policy year's part of `premiumAnnuity`. */
  premiumsOfYear(year: number, term: number): number {
    const end = this.premiumEnd(term);
    return this.premiums.yearValue(year, end) / this.premiums.amount(0, end);
  }

  /** 1 a year from issue until cover ends, at the premium frequency. */
  expenseAnnuity(term: number): number {
    return (this.expenseLeg ??= this.inAdvance("level")).total(coverEnd(this.policy, term));
  }

  netPremium(term: number): number {
    const end = coverEnd(this.policy, term);
    return this.benefitsUntil(end) / this.premiumsUntil(this.policy.pay ?? end);
  }

  /** A rate table's row: `netPremium` for many terms, read straight off the running sums where the policy allows it. */
  netPremiums({ years, longest }: Terms, benefit: number): number[] | undefined {
    const { product, pattern, premiums, pay, defer } = this.policy;
    if (product !== "term" || pattern === "decreasing" || premiums !== "level" || pay !== undefined) return undefined;
    const claimTotals = this.claims.runningTotals(defer + longest);
    const premiumTotals = this.premiums.runningTotals(defer + longest);
    // The sums only grow, so no premium is above this one. Overflow is left for `netPremium` to show.
    if (!Number.isFinite(benefit * (claimTotals[longest] / premiumTotals[defer + 1]))) return undefined;
    const row = new Array<number>(years.length);
    for (let i = 0; i < years.length; i++) row[i] = benefit * (claimTotals[years[i]] / premiumTotals[defer + years[i]]);
    return row;
  }

  private benefitsUntil(end: number): number {
    return this.policy.product === "term" ? this.claims.total(end) : this.withMaturity(end);
  }

  private premiumsUntil(end: number): number {
    const total = this.premiums.total(end);
    return this.policy.premiums === "level" ? total : total / this.premiums.amount(0, end);
  }

  private withMaturity(end: number): number {
    return (this.policy.product === "pure" ? 0 : this.claims.total(end)) + this.maturityValue(end);
  }

  private inAdvance(pattern: Pattern): Leg {
    const terms = { frequency: this.policy.frequency, timing: "advance", defer: 0, certain: 0 } as const;
    return new Leg(new Payments(this.status, this.discounting, terms), { first: 0, pattern, growth: 0, power: 1 });
  }
}
