// What 1 in a single policy year is worth at issue: discount × probability, summed or integrated over the year.
import { integrate } from "../numerics/integrate";
import type { Discounting } from "./discounting";
import type { Frequency, Policy } from "./policy";
import type { Status } from "./status";

export interface Flow {
  readonly status: Status;
  readonly discounting: Discounting;
  /** Nothing is paid from this policy year on. */
  readonly horizon: number;
  /** Until this year, payments do not fade with survival. */
  readonly guaranteedUntil: number;
  /** Works out what the years before `year` need, and no more: a table may end exactly there. */
  prepare(year: number): void;
  value(year: number): number;
}

/** 1 paid when the status ends. */
export class Claims implements Flow {
  readonly horizon: number;
  readonly guaranteedUntil = 0;

  constructor(
    readonly status: Status,
    readonly discounting: Discounting,
    private readonly when: Policy["claims"],
  ) {
    this.horizon = status.horizon;
  }

  prepare(year: number): void {
    this.status.reach(year);
    this.discounting.reach(this.when === "start" ? year - 1 : year);
  }

  value(year: number): number {
    const { when } = this;
    if (when === 1) return this.discounting.yearly[year + 1] * this.status.deaths[year];
    if (when === "start") return this.discounting.yearly[year] * this.status.deaths[year];
    return when === "continuous" ? this.atOnce(year) : this.atStepEnd(year, when);
  }

  private atStepEnd(year: number, m: number): number {
    const discounts = this.discounting.everyStep(m, (year + 1) * m);
    let sum = 0;
    for (let step = 1, before = 0; step <= m; step++) {
      const dead = this.status.deathWithin(year, step / m);
      sum += discounts[year * m + step] * (dead - before);
      before = dead;
    }
    return sum;
  }

  /** By parts, ∫v dF = v(end) F(end) + ∫F v delta ds, which stays bounded where the density of death does not. */
  private atOnce(year: number): number {
    const { status, discounting } = this;
    const atYearEnd = discounting.yearly[year + 1] * status.deaths[year];
    const interestLost = (s: number): number =>
      status.deathWithin(year, s) * discounting.at(year + s) * discounting.interest.forward(year + s);
    return atYearEnd + status.integrate(interestLost, year, atYearEnd);
  }
}

export interface PaymentTerms {
  readonly frequency: Frequency;
  readonly timing: Policy["timing"];
  /** The first `certain` years from `defer` are paid whatever happens, if the status lasts to `defer`. */
  readonly defer: number;
  readonly certain: number;
}

/** 1 a year while the status lasts. */
export class Payments implements Flow {
  readonly horizon: number;
  readonly guaranteedUntil: number;
  private readonly frequency: Frequency;
  /** 1 in arrears, 0 in advance. */
  private readonly lag: number;
  private readonly defer: number;

  constructor(
    readonly status: Status,
    readonly discounting: Discounting,
    { frequency, timing, defer, certain }: PaymentTerms,
  ) {
    this.frequency = frequency;
    this.lag = timing === "arrears" ? 1 : 0;
    this.defer = defer;
    this.guaranteedUntil = certain > 0 && defer < status.end ? defer + certain : 0;
    this.horizon = Math.max(status.horizon, this.guaranteedUntil);
  }

  prepare(year: number): void {
    const last = year - 1 + (this.frequency === 1 ? this.lag : 0);
    this.status.reach(year <= this.guaranteedUntil ? this.defer : last);
    this.discounting.reach(last);
  }

  value(year: number): number {
    const { frequency, status, discounting, lag } = this;
    if (frequency === 1) {
      return discounting.yearly[year + lag] * status.survival[year < this.guaranteedUntil ? this.defer : year + lag];
    }
    return frequency === "continuous" ? this.continuously(year) : this.inSteps(year, frequency);
  }

  private inSteps(year: number, m: number): number {
    const { lag } = this;
    const discounts = this.discounting.everyStep(m, (year + 1) * m - 1 + lag);
    let sum = 0;
    for (let step = lag; step < m + lag; step++) sum += discounts[year * m + step] * this.chance(year, step / m);
    return sum / m;
  }

  private continuously(year: number): number {
    const paid = (s: number): number => this.discounting.at(year + s) * this.chance(year, s);
    return year < this.guaranteedUntil ? integrate(paid, 0, 1) : this.status.integrate(paid, year);
  }

  private chance(year: number, s: number): number {
    if (year < this.guaranteedUntil) return this.status.survival[this.defer];
    return s === 0 ? this.status.survival[year] : this.status.survivalWithin(year, s);
  }
}
