import { Problem } from "../message";
import type { Discounting } from "./discounting";
import { Claims, Payments } from "./flows";
import { Leg } from "./leg";
import { contractMessages } from "./messages";
import { coverEnd, type Pattern, type Policy } from "./policy";
import type { Status } from "./status";
import { statusOf } from "./statusOf";

/**
 * The one valuation routine: some lives, an interest basis and a policy, for any term (Infinity is for life).
 * Values are per unit of benefit or payment, discounted to issue, and count the years from `status.start` on.
 */
export class Valuation {
  private claimLeg?: Leg;
  private premiumLeg?: Leg;
  private annuityLeg?: Leg;
  private expenseLeg?: Leg;

  constructor(
    readonly status: Status,
    readonly discounting: Discounting,
    readonly policy: Policy,
    private readonly power = 1,
  ) {}

  /** The same contract from a later anniversary on, with all lives still alive. */
  from(year: number): Valuation {
    return new Valuation(statusOf(this.status.lives, this.policy.status, year), this.discounting, this.policy);
  }

  /** The valuation whose `insurance` is E[Z²]: one payment is made, so amounts and discounts are squared. */
  squared(): Valuation {
    return new Valuation(this.status, this.discounting.squared, this.policy, 2);
  }

  get claims(): Leg {
    const { status, discounting, policy, power } = this;
    const { defer: first, pattern, growth } = policy;
    return (this.claimLeg ??= new Leg(new Claims(status, discounting, policy.claims), {
      first,
      pattern,
      growth,
      power,
    }));
  }

  /** Premiums in their pattern as written, not yet divided by the first. */
  get premiums(): Leg {
    return (this.premiumLeg ??= this.inAdvance(this.policy.premiums));
  }

  /** The death benefit and the survival benefit together. */
  insurance(term: number): number {
    const end = coverEnd(this.policy, term);
    return (this.policy.product === "pure" ? 0 : this.claims.total(end)) + this.maturityValue(end);
  }

  /** What a survivor gets at `end`. */
  maturityAmount(end: number): number {
    const { product, maturity } = this.policy;
    if (product === "term" || end === Infinity) return 0;
    if (maturity !== undefined) return maturity ** this.power;
    return end > this.policy.defer ? this.claims.amount(end - 1, end) : 1;
  }

  maturityValue(end: number): number {
    const amount = this.maturityAmount(end);
    const expected = amount && amount * this.status.survivalTo(end);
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
    if (end === 0) throw new Problem(contractMessages.noTimeToPay());
    return this.policy.pay ?? end;
  }

  /** The premiums, when those of the first year come to 1. */
  premiumAnnuity(term: number): number {
    const end = this.premiumEnd(term);
    return this.premiums.total(end) / this.premiums.amount(0, end);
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
    return this.insurance(term) / this.premiumAnnuity(term);
  }

  private inAdvance(pattern: Pattern): Leg {
    const terms = { frequency: this.policy.frequency, timing: "advance", defer: 0, certain: 0 } as const;
    return new Leg(new Payments(this.status, this.discounting, terms), { first: 0, pattern, growth: 0, power: 1 });
  }
}
