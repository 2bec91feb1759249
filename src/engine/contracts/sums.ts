import { attempt } from "../message";
import { NONE, UNFILLED, withRoom, zeros } from "../numerics/column";
import { Flows } from "./flows";
import { amountOf } from "./leg";
import { follow, LONGEST_CONTRACT } from "./lifelong";
import { addMaturities, sumBackwards, sumForwards } from "./loops";
import { contractMessages } from "./messages";
import { placeOf, type Policies } from "./policies";
import type { Side } from "./side";
import type { Stream } from "./stream";

/** One pass serves endless cover for so many years, or until so few are alive. */
const EARLY_YEARS = 100;
const FEW_ALIVE = 1e-4;

/** What is left of a side by policy year when cover ends at `end`, in a list with those of other sides and ends. */
interface Rests {
  readonly side: Side;
  readonly end: number;
  column: number[];
  readonly next: Rests | undefined;
}

/**
 * The value at issue of the sides of a contract, Σ amount × discount × probability, where an `end` of Infinity is for life.
 * One pass forwards gives it for every end of cover, and one pass backwards gives what is left at every duration.
 */
export class Sums extends Flows {
  private rests: Rests | undefined = undefined;

  total(side: Side, end: number): number {
    return side.runs && end < Infinity ? this.forwards(side, end, end | 0)[placeOf(end)] : this.from(side, 0, end);
  }

  /** A column with each policy's total at the place of its term, for cover that starts at `defer`. */
  totals(side: Side, policies: Policies, defer: number): readonly number[] {
    const { size, terms, places, shortest, longest, longestFinite } = policies;
    if (side.isEmpty) return NONE;
    const runs = side.runs && longestFinite > 0;
    const last = (defer + longestFinite) | 0;
    const byEnd = runs ? this.forwards(side, defer + shortest, last) : zeros(placeOf(last) + 1);
    const column = defer > 0 ? byEnd.slice(defer) : byEnd;
    if (runs && longest < Infinity) return column;
    // Cover for life, and amounts that depend on the end of cover, take a pass for each term.
    if (runs) column[placeOf(Infinity)] = this.total(side, Infinity);
    else for (let i = 0; i < size; i++) column[places[i]] ||= this.total(side, defer + terms[i]);
    return column;
  }

  /** What falls in the policy years from `year` on. */
  from(side: Side, year: number, end: number): number {
    return side.legs.length > 0 ? this.restsFrom(side, year, end)[year] : this.maturity(side, end);
  }

  /** `from` by policy year. Where cover `isEndless`, a late year is followed to the end for itself, so only `year` is sure. */
  restsFrom(side: Side, year: number, end: number): readonly number[] {
    let rests = this.rests;
    while (rests && (rests.side !== side || rests.end !== end)) rests = rests.next;
    const endless = this.isEndless(end);
    if (!rests) {
      // Bases that give out before the late years may still serve an early one.
      const column = endless ? (attempt(() => this.earlyRests(side)).value ?? UNFILLED) : this.backwards(side, end);
      rests = this.rests = { side, end, column, next: this.rests };
    }
    if (endless) (rests.column = withRoom(rests.column, year + 1))[year] ||= this.forLife(side, year);
    return rests.column;
  }

  /** Whether cover is for a life that has no last year, or none within reach of one pass. */
  isEndless(end: number): boolean {
    return end === Infinity && this.status.horizon > LONGEST_CONTRACT;
  }

  /** One policy year's part of the total, without the maturity. */
  within(side: Side, year: number, end: number): number {
    let sum = 0;
    for (const stream of side.streams) {
      const amount = year < stream.until(this.status, end) ? amountOf(stream.leg, year, end) : 0;
      if (amount !== 0) sum += amount * this.inYear(stream, year);
    }
    return sum;
  }

  maturity(side: Side, end: number): number {
    const amount = end < this.status.end && side.maturity ? side.maturity(end) : 0;
    return amount && amount * this.survivorAt(end | 0);
  }

  /** The policy year from which nothing more is paid. */
  lastYear(side: Side, end: number): number {
    let last = 0;
    for (const stream of side.streams) {
      const until = stream.until(this.status, end);
      last = Math.max(last, until <= LONGEST_CONTRACT ? until : follow(stream, this, stream.leg.first).last);
    }
    return last;
  }

  /** The same under E[v(t)²], for second moments. */
  squared(): Sums {
    return new Sums(this.status, this.discounting.squared, contractMessages.infiniteVariance);
  }

  /** The totals at the place of each end of cover from `first` to `end`: the years before it, and its maturity. */
  private forwards(side: Side, first: number, end: number): number[] {
    const { streams, maturities } = side;
    const { status, discounting } = this;
    const totals = zeros(placeOf(end) + 1);
    for (let i = 0; i < streams.length; i++) {
      const stream = streams[i];
      const to = this.paidUntil(stream, end);
      if (to === 0) continue;
      const chances = this.chances(stream, to);
      const sum = sumForwards(totals, stream.amounts.before(to), this.discounts(stream, to), chances);
      for (let place = placeOf(to + 1); place < totals.length; place++) totals[place] += sum;
    }
    if (first === end) totals[placeOf(end)] += this.maturity(side, end);
    else if (maturities) {
      const last = end < status.horizon ? end : (status.horizon - 1) | 0;
      status.reach(last);
      addMaturities(totals, maturities.before(last + 1), discounting.everyYear(last), status.survival);
    }
    return totals;
  }

  private backwards(side: Side, end: number): number[] {
    const { streams } = side;
    const years = end < Infinity ? end : Math.max(this.status.horizon, this.lastYear(side, end));
    const rests = zeros((Math.max(years, this.status.firstYear) + 1) | 0);
    // The maturity comes after every year, so the first sum starts from it.
    let last = +this.maturity(side, end);
    for (let i = 0; i < streams.length; i++) {
      const stream = streams[i];
      const to = this.paidUntil(stream, end);
      if (to === 0) continue;
      const chances = this.chances(stream, to);
      if (last !== 0) for (let year = to; year <= end; year++) rests[year] += last;
      sumBackwards(rests, tapered(stream, to, end), this.discounts(stream, to), chances, last);
      last = 0;
    }
    return last === 0 ? rests : rests.fill(last);
  }

  /** The rests of endless cover while some are still alive: what lies beyond those years, then one pass backwards. */
  private earlyRests(side: Side): number[] {
    const { status } = this;
    let year = status.firstYear;
    do status.reach(++year);
    while (year < status.firstYear + EARLY_YEARS && status.survival[year] > FEW_ALIVE);
    const rests = zeros(year + 1);
    rests[year] = this.forLife(side, year);
    while (year-- > status.firstYear) rests[year] = rests[year + 1] + this.within(side, year, Infinity);
    return rests;
  }

  private forLife(side: Side, first: number): number {
    let sum = 0;
    for (const stream of side.streams) {
      const [from, to] = [Math.max(stream.leg.first, first), stream.until(this.status, Infinity)];
      if (to > LONGEST_CONTRACT) sum += follow(stream, this, from, sum).total;
      else if (from < to) {
        const [chances, discounts] = [this.chances(stream, to), this.discounts(stream, to)];
        const amounts = tapered(stream, to | 0, Infinity);
        for (let year = from; year < to; year++) sum += amounts[year] * (discounts[year] * chances[year]);
      }
    }
    return sum;
  }

  /** The policy year from which a stream pays nothing, or 0 if it never pays. */
  private paidUntil(stream: Stream, end: number): number {
    const to = stream.until(this.status, end) | 0;
    return to > stream.leg.first && to > this.status.firstYear ? to : 0;
  }
}

function tapered({ amounts, leg: { taper } }: Stream, to: number, end: number): readonly number[] {
  if (!taper) return amounts.before(to);
  const column = amounts.before(to).slice();
  for (let year = 0; year < to; year++) column[year] *= taper(year, end);
  return column;
}
