import type { Interest } from "../interest/interest";
import { type Contract, contractOf } from "./contract";
import { type Discounting, discountingOf } from "./discounting";
import { Flows } from "./flows";
import type { Modification } from "./modified";
import type { Policy } from "./policy";
import type { Life, Status } from "./status/status";
import { statusOf } from "./status/statusOf";
import { Sums } from "./sums";

/** Below this chance of survival, ratios of values at issue would run out of range. */
const FAINT = 1e-30;

export type SummedSide = "benefits" | "outgo" | "annuity" | "fees" | "premiums" | "netIncome" | "grossIncome";

/** The one valuation routine: a contract's sides on some lives under an interest basis, each summed when first read. */
export class Valuation extends Flows {
  readonly benefits: Sums;
  readonly outgo: Sums;
  readonly annuity: Sums;
  readonly fees: Sums;
  readonly premiums: Sums;
  readonly netIncome: Sums;
  readonly grossIncome: Sums;
  /** Whether the sums at issue also give the values at later anniversaries. Guaranteed payments outlast the status. */
  readonly servesEveryYear: boolean;
  /** By end of cover: the net reserves and the modified premiums, once worked out. */
  netReserves: (readonly number[] | undefined)[] | undefined = undefined;
  modifications: Map<number, Modification> | undefined = undefined;
  private readonly startValue: number;
  private restarts: Map<number, Valuation> | undefined = undefined;

  constructor(
    status: Status,
    discounting: Discounting,
    readonly contract: Contract,
  ) {
    super(status, discounting);
    this.benefits = new Sums(contract.benefits, this);
    this.outgo = new Sums(contract.outgo, this);
    this.annuity = new Sums(contract.annuity, this);
    this.fees = new Sums(contract.fees, this);
    this.premiums = new Sums(contract.premiums, this);
    this.netIncome = new Sums(contract.netIncome, this);
    this.grossIncome = new Sums(contract.grossIncome, this);
    this.startValue = status.start > 0 ? discounting.at(status.start) : 1;
    const { product, certain } = contract.policy;
    this.servesEveryYear = status.endsAtFirstDeath && (certain === 0 || product !== "annuity");
  }

  /** Fills these sums for the longest term that will be asked for, so that they are filled once. */
  prepare(sides: readonly SummedSide[], term: number): void {
    for (let i = 0; i < sides.length; i++) this[sides[i]].reach(this.contract.policy.defer + term);
  }

  /** A valuation whose sums from the policy year of t on, divided by `worth(t)`, are values at t with all lives alive. */
  at(t: number): Valuation {
    return Number.isInteger(t) && this.yearsServed(t + 1) > t ? this : this.restartedAt(t);
  }

  /** How many of the anniversaries before `end` these sums serve, counting from issue. */
  yearsServed(end: number): number {
    if (!this.servesEveryYear) return 1;
    const { status } = this;
    let years = Math.min(end, status.horizon) | 0;
    status.reach(years - 1);
    while (status.survival[years - 1] <= FAINT) years--;
    return years;
  }

  /** What 1 at t, if the status lasts, is worth in this valuation's sums. */
  worth(t: number): number {
    return t > this.status.start ? this.alive.inYear(t | 0) : this.startValue;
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
