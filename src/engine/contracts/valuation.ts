import type { Interest } from "../interest/interest";
import { type Contract, contractOf } from "./contract";
import { type Discounting, discountingOf } from "./discounting";
import { Flows } from "./flows";
import type { Policy } from "./policy";
import type { Life, Status } from "./status/status";
import { statusOf } from "./status/statusOf";
import { Sums } from "./sums";

/** Below this chance of survival, ratios of values at issue would run out of range. */
const FAINT = 1e-30;

/** The one valuation routine: a contract's sides on some lives under an interest basis, each summed when first read. */
export class Valuation extends Flows {
  private benefitSums: Sums | undefined = undefined;
  private outgoSums: Sums | undefined = undefined;
  private annuitySums: Sums | undefined = undefined;
  private feeSums: Sums | undefined = undefined;
  private premiumSums: Sums | undefined = undefined;
  private netSums: Sums | undefined = undefined;
  private grossSums: Sums | undefined = undefined;
  private restarts: Map<number, Valuation> | undefined = undefined;

  constructor(
    status: Status,
    discounting: Discounting,
    readonly contract: Contract,
  ) {
    super(status, discounting);
  }

  get benefits(): Sums {
    return (this.benefitSums ??= new Sums(this.contract.benefits, this));
  }

  get outgo(): Sums {
    return (this.outgoSums ??= new Sums(this.contract.outgo, this));
  }

  get annuity(): Sums {
    return (this.annuitySums ??= new Sums(this.contract.annuity, this));
  }

  get fees(): Sums {
    return (this.feeSums ??= new Sums(this.contract.fees, this));
  }

  get premiums(): Sums {
    return (this.premiumSums ??= new Sums(this.contract.premiums, this));
  }

  get netIncome(): Sums {
    return (this.netSums ??= new Sums(this.contract.netIncome, this));
  }

  get grossIncome(): Sums {
    return (this.grossSums ??= new Sums(this.contract.grossIncome, this));
  }

  /** Whether the sums at issue also give the values at later anniversaries. Guaranteed payments outlast the status. */
  get servesEveryYear(): boolean {
    const { product, certain } = this.contract.policy;
    return this.status.endsAtFirstDeath && (certain === 0 || product !== "annuity");
  }

  /** A valuation whose sums from the policy year of t on, divided by `worth(t)`, are values at t with all lives alive. */
  at(t: number): Valuation {
    if (Number.isInteger(t) && this.servesEveryYear) {
      this.status.reach(t);
      if (this.status.survival[t] > FAINT) return this;
    }
    return this.restartedAt(t);
  }

  /** What 1 at t, if the status lasts, is worth in this valuation's sums. */
  worth(t: number): number {
    return t > this.status.start ? this.alive.reach(t + 1)[t] : this.discounting.at(t);
  }

  private restartedAt(t: number): Valuation {
    if (t === this.status.start) return this;
    const later = this.restarts?.get(t) ?? new Valuation(this.status.given(t), this.discounting, this.contract);
    if (Number.isInteger(t) && t < KEPT_RESTARTS) (this.restarts ??= new Map()).set(t, later);
    return later;
  }
}

/** Only `STEPS` for life goes further, and it asks for each year once. */
const KEPT_RESTARTS = 400;

export function valuationOf(lives: readonly Life[], interest: Interest, policy: Policy): Valuation {
  return new Valuation(statusOf(lives, policy), discountingOf(interest), contractOf(policy));
}
