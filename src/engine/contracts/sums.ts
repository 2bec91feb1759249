import { UNFILLED, withRoom, zeros } from "./column";
import type { Flows } from "./flows";
import { amountOf, type Leg, type Side } from "./leg";
import { follow, LONGEST_CONTRACT } from "./lifelong";

/**
 * The value at issue of one side of a contract, Σ amount × discount × probability, where an `end` of Infinity is for life.
 * One pass forwards gives it for every end of cover, and one pass backwards gives what is left at every duration.
 */
export class Sums {
  /** By end of cover, up to `filled`. */
  private totals = UNFILLED;
  private filled = -1;
  /** What is left by policy year: for each end of cover, and for life. */
  private rests: (number[] | undefined)[] | undefined = undefined;
  private lifelongRests = UNFILLED;

  constructor(
    readonly side: Side,
    private readonly flows: Flows,
  ) {}

  /** Fills the totals as far as `end`, and tells whether they serve it. */
  reach(end: number): boolean {
    if (end === Infinity || !this.side.runs) return false;
    if (end > this.filled) this.fill(end | 0);
    return true;
  }

  total(end: number): number {
    // The + tells the compiler that both branches give a number, so that neither is boxed.
    return end <= this.filled || this.reach(end) ? this.totals[end | 0] : +this.from(this.flows.status.firstYear, end);
  }

  /** What falls in the policy years from `year` on. */
  from(year: number, end: number): number {
    return this.side.legs.length > 0 ? this.restsFrom(year, end)[year] : this.maturity(end);
  }

  /** `from` by policy year, up to `end`. For life, each year is followed to the end for itself, and only `year` is sure. */
  restsFrom(year: number, end: number): readonly number[] {
    if (end < Infinity) return ((this.rests ??= new Array((end + 1) | 0))[end | 0] ??= this.backwards(end | 0));
    const rests = (this.lifelongRests = withRoom(this.lifelongRests, year + 1));
    rests[year] ||= this.forLife(year);
    return rests;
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
    const { status, alive } = this.flows;
    const amount = end < status.end && this.side.maturity ? this.side.maturities(end)[end] : 0;
    if (amount === 0) return 0;
    status.reach(end);
    return status.survival[end] && amount * alive.inYear(end);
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
    const { firstYear, horizon } = flows.status;
    const totals = zeros(end + 1);
    for (let index = 0; index < side.legs.length; index++) {
      const leg = side.legs[index];
      const from = Math.max(leg.first, firstYear);
      const flow = flows.of(leg.flow);
      const to = Math.min(end, leg.until, flow.horizon) | 0;
      if (from < to) flow.addSoFar(totals, side.amounts(index, to), from, to);
    }
    if (side.maturity) flows.alive.addEach(totals, side.maturities(end), firstYear, Math.min(end + 1, horizon) | 0);
    this.totals = totals;
    this.filled = end;
  }

  private backwards(end: number): number[] {
    const { side, flows } = this;
    const rests = zeros(Math.max(end, flows.status.firstYear) + 1);
    for (let index = 0; index < side.legs.length; index++) {
      const leg = side.legs[index];
      const from = Math.max(leg.first, flows.status.firstYear);
      const flow = flows.of(leg.flow);
      const to = Math.min(end, leg.until, flow.horizon) | 0;
      if (from < to) flow.addToCome(rests, side.amountsEnding(index, to, end), from, to);
    }
    const maturity = +this.maturity(end);
    if (maturity !== 0) for (let year = 0; year <= end; year++) rests[year] += maturity;
    return rests;
  }

  private forLife(first: number): number {
    const { side, flows } = this;
    let sum = 0;
    for (const [index, leg] of side.legs.entries()) {
      const [from, to, flow] = [Math.max(leg.first, first), this.until(leg, Infinity), flows.of(leg.flow)];
      if (to > LONGEST_CONTRACT) sum += follow(leg, flows, from, sum).total;
      else if (from < to) {
        const amounts = side.amountsEnding(index, to, Infinity);
        flow.reach(to);
        for (let year = from; year < to; year++) sum += amounts[year] * flow.inYear(year);
      }
    }
    return sum;
  }
}
