import { memoise } from "../memoise";
import { type Message, Problem } from "../message";
import * as legs from "./contractLegs";
import { Side } from "./leg";
import { contractMessages } from "./messages";
import type { Policy } from "./policy";

/**
 * A policy as legs, for any lives, bases and term. With benefit S, its premiums solve one linear equation each:
 *   P × netIncome = S × benefits,   G × grossIncome = S × outgo + fees.
 */
export class Contract {
  /** For a benefit of 1. `outgo` is the benefits and the expenses that are shares of them. */
  readonly benefits: Side;
  readonly upkeep: Side;
  readonly outgo: Side;
  /** What `ANNUITY` values, whatever the product. */
  readonly annuity: Side;
  /** Expenses that are amounts of money. */
  readonly fees: Side;
  /** For a first year's premium of 1. The incomes are the premiums less refunds and, when gross, less `beta`. */
  readonly premiums: Side;
  readonly keptPremiums: Side;
  readonly refunds: Side;
  readonly netIncome: Side;
  readonly grossIncome: Side;
  readonly hasExpenses: boolean;
  /** Cover that ends in this year or later, and is not for life, needs no checking. */
  private readonly soundFrom: number;
  private readonly defer: number;

  constructor(readonly policy: Policy) {
    const { product, alpha, initial, beta, beta1, gamma, fee, pay = 1, defer, certain, shares } = policy;
    const [claims, premiums] = [legs.claimFlows(policy), legs.premiumLeg(policy)];
    this.annuity = legs.annuity(policy);
    this.benefits = product === "annuity" ? this.annuity : legs.insurance(policy, claims.benefit);
    this.upkeep = new Side(legs.expenseLegs(alpha, gamma, premiums));
    this.outgo = Side.sum([1, this.benefits], [1, this.upkeep]);
    this.fees = new Side([
      ...legs.expenseLegs(initial, fee, premiums),
      ...legs.claimExpenses(policy, this.benefits, claims.paid),
    ]);
    this.premiums = new Side([premiums]);
    this.keptPremiums = new Side([legs.keptPremiums(policy, premiums)]);
    this.refunds = legs.refunds(policy, claims.paid, premiums);
    this.netIncome = Side.sum([1, this.premiums], [-1, this.refunds]);
    this.grossIncome = Side.sum([1, this.keptPremiums], [-1, this.refunds]);
    this.hasExpenses = !this.upkeep.isEmpty || !this.fees.isEmpty || Boolean(beta1) || beta.some(Boolean);
    this.defer = defer;
    this.soundFrom = shares || this.conflict() ? Infinity : Math.max(pay, defer + certain);
  }

  /** The policy year at which the annuity ends. Like the next two, it refuses a contract that contradicts itself. */
  annuityEnd(term: number): number {
    const { shares, certain, status } = this.policy;
    if (certain > term) throw new Problem(contractMessages.certainPastTerm({ certain, term }));
    if (shares && (certain > 0 || status !== "joint"))
      throw new Problem(contractMessages.notTogether({ first: "shares", second: certain > 0 ? "certain" : "status" }));
    const end = this.policy.defer + term;
    if (!this.isSound(end)) this.checkEnd(end);
    return end;
  }

  coverEnd(term: number): number {
    const end = this.defer + term;
    if (!this.isSound(end)) this.checkCover(term);
    return end;
  }

  /** The end of a cover for which premiums are paid. */
  pricedEnd(term: number): number {
    const end = this.defer + term;
    if (!this.isSound(end) && this.coverEnd(term) === 0) throw new Problem(contractMessages.noTimeToPay());
    return end;
  }

  /** The years of premiums. */
  payYears(end: number): number {
    return legs.payYears(this.policy) ?? end;
  }

  private isSound(end: number): boolean {
    return end >= this.soundFrom && end < Infinity;
  }

  private conflict(): Message | undefined {
    const { product, refund, cashback, frequency } = this.policy;
    if (cashback > 0 && product === "annuity")
      return contractMessages.notTogether({ first: "cashback", second: "product=annuity" });
    if (frequency === 1 || refund + cashback === 0) return undefined;
    return contractMessages.notTogether({
      first: refund > 0 ? "refund" : "cashback",
      second: `frequency=${frequency}`,
    });
  }

  private checkCover(term: number): void {
    const { product, defer, cashback, shares } = this.policy;
    const conflict = shares ? contractMessages.sharesElsewhere() : this.conflict();
    if (conflict) throw new Problem(conflict);
    if (cashback > 0 && term === Infinity) throw new Problem(contractMessages.needsAnEnd({ setting: "cashback" }));
    if (product === "annuity") this.annuityEnd(term);
    else this.checkEnd(defer + term);
  }

  private checkEnd(end: number): void {
    const { product, pattern, premiums, pay = end } = this.policy;
    if (pay > end) throw new Problem(contractMessages.payPastCover({ pay, end }));
    if (end < Infinity) return;
    const refuse = (setting: string): never => {
      throw new Problem(contractMessages.needsAnEnd({ setting }));
    };
    if (product === "pure") refuse("product=pure");
    if (pattern === "decreasing") refuse("pattern=decreasing");
    if (premiums === "decreasing" && this.payYears(end) === Infinity) refuse("premiums=decreasing");
  }
}

export const contractOf = memoise(16, (policy: Policy) => new Contract(policy));
