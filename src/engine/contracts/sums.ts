import { UNFILLED } from "./column";
import type { Flows } from "./flows";
import { amountOf, type Leg, type Side } from "./leg";
import { follow, LONGEST_CONTRACT } from "./lifelong";

/** A difference of running sums below this share of them has lost digits, so its years are added up afresh. */
const CANCELLATION = 1e-3;

/**
 * The value at issue of one side of a contract, Σ amount × discount × probability, for any end of cover (Infinity is for
 * life). Running sums are filled once, as far as the latest end that was asked for, and serve every term and duration.
 */
export class Sums {
  /** By policy year: the value of the years before it, and that value with the maturity if cover ends there. */
  private running = UNFILLED;
  private ending = UNFILLED;
  private filled = -1;
  private lifetimes: Map<number, number> | undefined = undefined;

  constructor(
    readonly side: Side,
    private readonly flows: Flows,
  ) {}

  // Here and below, the + tells the compiler that both branches give a number, so that neither is boxed.
  total(end: number): number {
    return end <= this.filled ? this.ending[end] : +this.unfilled(end);
  }

  /** What falls in the policy years from `year` on. */
  from(year: number, end: number): number {
    if (end <= this.filled) {
      const past = this.running[year];
      const rest = this.ending[end] - past;
      if (rest >= CANCELLATION * past && past >= 0) return rest;
    }
    return +this.afresh(year, end);
  }

  /** One policy year's part of the total, without the maturity. */
  inYear(year: number, end: number): number {
    let sum = 0;
    for (const leg of this.side.legs) {
      const [amount, flow] = [amountOf(leg, year, end), this.flows.of(leg.flow)];
      if (amount !== 0 && year < flow.horizon) sum += amount * flow.reach(year + 1)[year];
    }
    return sum;
  }

  maturity(end: number): number {
    const amount = end < this.flows.status.end && this.side.maturity ? this.side.maturity(end) : 0;
    return amount && amount * this.flows.alive.reach(end + 1)[end];
  }

  /** The policy year from which nothing more is paid. */
  lastYear(end: number): number {
    let last = 0;
    for (const leg of this.side.legs) {
      const until = this.until(leg, end);
      last = Math.max(last, until <= LONGEST_CONTRACT ? until : follow(leg, this.flows, leg.first).last);
    }
    return last;
  }

  private until(leg: Leg, end: number): number {
    return Math.min(end, leg.until, this.flows.of(leg.flow).horizon);
  }

  private unfilled(end: number): number {
    if (this.side.legs.length === 0) return this.maturity(end);
    if (end === Infinity || this.side.tapers) return this.afresh(this.flows.status.firstYear, end);
    this.fill(end | 0);
    return this.ending[end];
  }

  private fill(end: number): void {
    const { side, flows } = this;
    const running = new Array<number>(end + 1);
    running[0] = 0;
    for (let index = 0; index < side.legs.length; index++) {
      const leg = side.legs[index];
      const flow = flows.of(leg.flow);
      const from = Math.max(leg.first, flows.status.firstYear);
      const to = Math.min(end, leg.until, flow.horizon) | 0;
      const values = from < to ? flow.reach(to) : UNFILLED;
      const amounts = side.amounts(index, to);
      for (let year = 0, sum = 0; year < end; year++) {
        if (year >= from && year < to) sum += amounts[year] * values[year];
        running[year + 1] = index === 0 ? sum : running[year + 1] + sum;
      }
    }
    this.running = running;
    this.ending = side.maturity ? this.withMaturities(running, end) : running;
    this.filled = end;
  }

  private withMaturities(running: readonly number[], end: number): number[] {
    const { status, alive } = this.flows;
    const amounts = this.side.maturities(end);
    const to = Math.min(end + 1, status.horizon) | 0;
    const values = alive.reach(to);
    const ending = new Array<number>(end + 1);
    for (let year = 0; year <= end; year++)
      ending[year] = running[year] + (year >= status.firstYear && year < to ? amounts[year] * values[year] : 0);
    return ending;
  }

  private afresh(year: number, end: number): number {
    if (this.side.legs.length === 0) return this.maturity(end);
    if (end < Infinity) {
      if (end <= this.filled || this.side.tapers) return this.addUp(year, end) + this.maturity(end);
      this.fill(end | 0);
      return this.from(year, end);
    }
    const lifetimes = (this.lifetimes ??= new Map());
    let sum = lifetimes.get(year);
    if (sum === undefined) lifetimes.set(year, (sum = this.addUp(year, end)));
    return sum;
  }

  private addUp(first: number, end: number): number {
    const { side, flows } = this;
    let sum = 0;
    for (const [index, leg] of side.legs.entries()) {
      const [from, to] = [Math.max(leg.first, first), this.until(leg, end)];
      if (from >= to) continue;
      if (to > LONGEST_CONTRACT) {
        sum += follow(leg, flows, from, sum).total;
        continue;
      }
      const [values, amounts, { taper }] = [flows.of(leg.flow).reach(to), side.amounts(index, to), leg];
      for (let year = from; year < to; year++) sum += amounts[year] * values[year] * (taper ? taper(year, end) : 1);
    }
    return sum;
  }
}
