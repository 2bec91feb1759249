import type { Interest } from "../interest/interest";
import { type Contract, contractOf } from "./contract";
import { type Discounting, discountingOf } from "./discounting";
import type { Policy } from "./policy";
import type { ReserveBasis } from "./reserveBasis";
import type { Life, Status } from "./status/status";
import { statusOf } from "./status/statusOf";
import { Sums } from "./sums";

/** Below this chance of survival, ratios of values at issue would run out of range. */
const FAINT = 1e-30;

/** The one valuation routine: a contract's sides on some lives under an interest basis. */
export class Valuation extends Sums {
  /** At the place of each end of cover whose reserves have been asked for. */
  reserveBases: (ReserveBasis | undefined)[] | undefined = undefined;
  private restarts: Map<number, Valuation> | undefined = undefined;

  constructor(
    status: Status,
    discounting: Discounting,
    readonly contract: Contract,
  ) {
    super(status, discounting);
  }

  /** Whether the sums at issue also give the values at later anniversaries. Guaranteed payments outlast the status. */
  get servesEveryYear(): boolean {
    const { product, certain } = this.contract.policy;
    return this.status.endsAtFirstDeath && (certain === 0 || product !== "annuity");
  }

  /** A valuation whose sums from the policy year of t on, divided by `worth(t)`, are values at t with all lives alive. */
  at(t: number): Valuation {
    return Number.isInteger(t) && this.yearsServed(t + 1) > t ? this : this.restartedAt(t);
  }

  /** How many of the anniversaries before `end` these sums serve, counting from issue. */
  yearsServed(end: number): number {
    const { status } = this;
    let years = this.servesEveryYear ? Math.min(end, status.horizon) | 0 : 1;
    status.reach(years - 1);
    while (status.survival[years - 1] <= FAINT) years--;
    return years;
  }

  /** What 1 at t, if the status lasts, is worth in this valuation's sums. */
  worth(t: number): number {
    const { start } = this.status;
    if (t > start) return this.survivorAt(t | 0);
    return start > 0 ? this.discounting.at(start) : 1;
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
