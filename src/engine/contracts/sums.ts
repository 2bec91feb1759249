import { UNFILLED, zeros } from "./column";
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

  /** Fills the running sums as far as `end`, and tells whether they serve it. */
  reach(end: number): boolean {
    if (end === Infinity || !this.side.runs) return false;
    if (end > this.filled) this.fill(end | 0);
    return true;
  }

  // Here and below, the + tells the compiler that both branches give a number, so that neither is boxed.
  total(end: number): number {
    return end <= this.filled || this.reach(end)
      ? this.ending[end | 0]
      : +this.afresh(this.flows.status.firstYear, end);
  }

  /** What falls in the policy years from `year` on. */
  from(year: number, end: number): number {
    if (end <= this.filled || this.reach(end)) {
      const past = this.running[year | 0];
      const rest = this.ending[end | 0] - past;
      if (rest >= CANCELLATION * past && past >= 0) return rest;
    }
    return +this.afresh(year, end);
  }

  /** One policy year's part of the total, without the maturity. */
  inYear(year: number, end: number): number {
    let sum = 0;
    for (const leg of this.side.legs) {
      const [amount, flow] = [amountOf(leg, year, end), this.flows.of(leg.flow)];
      if (amount !== 0 && year < flow.horizon) sum += amount * flow.inYear(year);
    }
    return sum;
  }

  maturity(end: number): number {
    const amount = end < this.flows.status.end && this.side.maturity ? this.side.maturity(end) : 0;
    return amount && amount * this.flows.alive.inYear(end);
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

  private fill(end: number): void {
    const { side, flows } = this;
    const running = zeros(end + 1);
    for (let index = 0; index < side.legs.length; index++) {
      const leg = side.legs[index];
      const flow = flows.of(leg.flow);
      const from = Math.max(leg.first, flows.status.firstYear);
      const to = Math.min(end, leg.until, flow.horizon) | 0;
      if (from < to) flow.addTo(running, side.amounts(index, to), from, to);
    }
    this.ending = side.maturity ? this.withMaturities(running, end) : running;
    this.running = running;
    this.filled = end;
  }

  private withMaturities(running: readonly number[], end: number): number[] {
    const { status, alive } = this.flows;
    const amounts = this.side.maturities(end);
    const to = Math.min(end + 1, status.horizon) | 0;
    alive.reach(to);
    const ending = running.slice();
    for (let year = status.firstYear; year < to; year++) ending[year] += amounts[year] * alive.inYear(year);
    return ending;
  }

  /** The value from a year on, where the running sums do not give it. */
  private afresh(year: number, end: number): number {
    if (end < Infinity) return this.addUp(year, end) + this.maturity(end);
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
      const [flow, amounts, { taper }] = [flows.of(leg.flow), side.amounts(index, to), leg];
      flow.reach(to);
      for (let year = from; year < to; year++)
        sum += amounts[year] * flow.inYear(year) * (taper ? taper(year, end) : 1);
    }
    return sum;
  }
}
