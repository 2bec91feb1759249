import { memoise } from "../memoise";
import { type Message, Problem } from "../message";
import * as legs from "./contractLegs";
import { contractMessages } from "./messages";
import type { Policies } from "./policies";
import type { Policy } from "./policy";
import { Side } from "./side";

/** Premiums whose value is no more than this pay for nothing. */
export const NOTHING = 1e-12;

const NO_FEES = new Side([]);

/**
 * An equation of value: premium × income = benefit × outgo + fees. `outgo` is the benefits and the expenses that are
 * shares of them, `fees` the expenses that are amounts of money, and `income` what is kept of premiums that start at 1.
 */
export class Equation {
  readonly sides: readonly Side[];

  /** `nothingLeft` says why the income may be worth nothing. Absent where nothing is taken from it. */
  constructor(
    readonly outgo: Side,
    readonly fees: Side,
    readonly income: Side,
    readonly nothingLeft?: () => Message,
  ) {
    this.sides = [outgo, fees, income];
  }

  /** Refuses a value of the income that pays for nothing. */
  checked(income: number): number {
    if (income <= NOTHING && this.nothingLeft) throw new Problem(this.nothingLeft());
    return income;
  }
}

/** A policy as legs, for any lives, bases and term. */
export class Contract {
  /** For a benefit of 1. */
  readonly benefits: Side;
  /** What `ANNUITY` values, whatever the product. */
  readonly annuity: Side;
  /** For a first year's premium of 1. What is kept is what `beta` leaves. */
  readonly premiums: Side;
  readonly keptPremiums: Side;
  readonly refunds: Side;
  readonly net: Equation;
  readonly gross: Equation;
  /** Whichever of those two the reserves rest on. */
  readonly reserved: Equation;
  readonly hasExpenses: boolean;
  readonly defer: number;
  /** Cover that ends in this year or later, and is not for life, needs no checking. */
  private readonly soundFrom: number;

  constructor(readonly policy: Policy) {
    const { product, alpha, initial, beta, beta1, gamma, fee, pay = 1, defer, certain, shares } = policy;
    const [claims, premiums] = [legs.claimFlows(policy), legs.premiumLeg(policy)];
    this.annuity = legs.annuity(policy);
    this.benefits = product === "annuity" ? this.annuity : legs.insurance(policy, claims.benefit);
    const upkeep = new Side(legs.expenseLegs(alpha, gamma, premiums));
    const fees = new Side([
      ...legs.expenseLegs(initial, fee, premiums),
      ...legs.claimExpenses(policy, this.benefits, claims.paid),
    ]);
    this.premiums = new Side([premiums]);
    this.keptPremiums = new Side([legs.keptPremiums(policy, premiums)]);
    this.refunds = legs.refunds(policy, claims.paid, premiums);
    const refunded = this.refunds.isEmpty ? undefined : contractMessages.allRefunded;
    this.net = new Equation(this.benefits, NO_FEES, Side.sum([1, this.premiums], [-1, this.refunds]), refunded);
    this.gross = new Equation(
      Side.sum([1, this.benefits], [1, upkeep]),
      fees,
      Side.sum([1, this.keptPremiums], [-1, this.refunds]),
      refunded ?? contractMessages.nothingLeftOfPremium,
    );
    this.reserved = policy.reserve === "gross" ? this.gross : this.net;
    this.hasExpenses = !upkeep.isEmpty || !fees.isEmpty || Boolean(beta1) || beta.some(Boolean);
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

  /** Puts many terms to one of those three. */
  checkTerms({ size, terms, shortest, longest }: Policies, endOf: Contract["coverEnd"]): void {
    if (this.isSound(this.defer + shortest) && this.isSound(this.defer + longest)) return;
    for (let i = 0; i < size; i++) endOf.call(this, terms[i]);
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
