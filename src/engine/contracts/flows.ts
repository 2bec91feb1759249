// What 1 in a single policy year is worth at issue: discount × probability, summed or integrated over the year.
import type { Message } from "../message";
import { integrate } from "../numerics/integrate";
import { tabulated, UNFILLED, withRoom } from "./column";
import type { Discounting } from "./discounting";
import { type Claims, type FlowTerms, type Payments, YEARLY } from "./leg";
import { contractMessages } from "./messages";
import type { Status } from "./status/status";

/** A duration such as 4 + 1/12 is a payment date, whatever its rounding. */
const SAME_DATE = 1e-9;

function claimsInYear({ times, weights }: Claims, status: Status, discounting: Discounting, year: number): number {
  const dead = (s: number): number => status.endingWithin(year, s, weights);
  if (times === "start") return discounting.everyYear(year)[year] * dead(1);
  if (times === "continuous") {
    // By parts, ∫v dF = v(end) F(end) + ∫F v delta ds, which stays bounded where the density of death does not.
    const atYearEnd = discounting.everyYear(year + 1)[year + 1] * dead(1);
    const interestLost = (s: number): number => dead(s) * discounting.at(year + s) * discounting.forward(year + s);
    return atYearEnd + status.integrate(interestLost, year, atYearEnd);
  }
  const discounts = discounting.everyStep(times, (year + 1) * times);
  let sum = 0;
  for (let step = 1, before = 0; step <= times; step++) {
    const now = dead(step / times);
    sum += discounts[year * times + step] * (now - before);
    before = now;
  }
  return sum;
}

function paymentsInYear(terms: Payments, status: Status, discounting: Discounting, year: number): number {
  const { times, timing, guaranteed, first } = terms;
  const certain = guaranteed ? status.survivalTo(first) : 0;
  const chance = (s: number): number =>
    guaranteed ? certain : s === 0 ? status.survival[year] : status.survivalWithin(year, s);
  const begins = status.begins(year);
  if (times === "continuous") {
    const paid = (s: number): number => discounting.at(year + s) * chance(s);
    return guaranteed ? integrate(paid, begins, 1) : status.integrate(paid, year);
  }
  // At `start` itself, a payment in advance is still to come and one in arrears is not.
  const lag = timing === "arrears" ? 1 : 0;
  const next = lag
    ? Math.floor((begins + SAME_DATE) * times) + 1
    : Math.max(0, Math.ceil((begins - SAME_DATE) * times));
  const discounts = discounting.everyStep(times, (year + 1) * times - 1 + lag);
  let sum = 0;
  for (let step = next; step < times + lag; step++) sum += discounts[year * times + step] * chance(step / times);
  return sum / times;
}

/** A flow's value in a policy year is discounts[year + discountLag] × chances[year + chanceLag]. */
export class Flow {
  /** Nothing is paid from this policy year on. */
  readonly horizon: number;
  /** A yearly flow reads the columns of its bases as they are. Any other works out each year once, as `chances`. */
  private readonly yearly: boolean;
  private readonly discountLag: number;
  private readonly chanceLag: number;
  private discounts: readonly number[] = UNFILLED;
  private chances = UNFILLED;
  private filled: number;

  constructor(
    readonly terms: FlowTerms,
    private readonly status: Status,
    private readonly discounting: Discounting,
  ) {
    const claims = terms.kind === "claims";
    const guaranteed = !claims && terms.guaranteed;
    this.horizon = guaranteed && terms.first < status.end ? Infinity : status.horizon;
    this.yearly = claims
      ? !terms.weights && (terms.times === 1 || terms.times === "start")
      : terms.times === 1 && !guaranteed && status.start === status.firstYear;
    this.chanceLag = this.yearly && !claims && terms.timing === "arrears" ? 1 : 0;
    this.discountLag = this.yearly && claims && terms.times === 1 ? 1 : this.chanceLag;
    this.filled = Math.max(terms.first, status.firstYear);
  }

  /** Works out the years before `to`. It needs no more of the bases than those do: a table may end exactly there. */
  reach(to: number): void {
    if (to > this.filled) this.fill(to | 0);
  }

  inYear(year: number): number {
    if (year >= this.filled) this.fill((year + 1) | 0);
    return this.discounts[year + this.discountLag] * this.chances[year + this.chanceLag];
  }

  /** Adds to each running[n] the sum of amount × value over the years from `from` that are before both n and `to`. */
  addSoFar(running: number[], amounts: readonly number[], from: number, to: number): void {
    this.reach(to);
    const { discounts, discountLag, chances, chanceLag } = this;
    let sum = 0;
    for (let year = from; year < to; year++)
      running[year + 1] += sum += amounts[year] * (discounts[year + discountLag] * chances[year + chanceLag]);
    for (let year = to + 1; year < running.length; year++) running[year] += sum;
  }

  /** Adds to each rests[n] the sum of amount × value over the years before `to` that are from both n and `from` on. */
  addToCome(rests: number[], amounts: readonly number[], from: number, to: number): void {
    this.reach(to);
    const { discounts, discountLag, chances, chanceLag } = this;
    let sum = 0;
    for (let year = to - 1; year >= from; year--)
      rests[year] += sum += amounts[year] * (discounts[year + discountLag] * chances[year + chanceLag]);
    for (let year = 0; year < from; year++) rests[year] += sum;
  }

  /** Adds amount × value to the column, in the years from `from` and before `to`. */
  addEach(column: number[], amounts: readonly number[], from: number, to: number): void {
    this.reach(to);
    const { discounts, discountLag, chances, chanceLag } = this;
    for (let year = from; year < to; year++)
      column[year] += amounts[year] * (discounts[year + discountLag] * chances[year + chanceLag]);
  }

  private fill(to: number): void {
    const { terms, status, discounting } = this;
    if (terms.kind === "claims") status.reach(to);
    else if (!terms.guaranteed) status.reach(to - 1 + this.chanceLag);
    if (this.yearly) {
      this.discounts = discounting.everyYear(to - 1 + this.discountLag);
      this.chances = terms.kind === "claims" ? status.deaths : status.survival;
    } else this.workOut(to);
    this.filled = to;
  }

  private workOut(to: number): void {
    const { terms, status, discounting } = this;
    const chances = (this.chances = withRoom(this.chances, to));
    if (this.discounts.length < to) this.discounts = tabulated(chances.length, () => 1);
    for (let year = this.filled; year < to; year++) {
      chances[year] =
        terms.kind === "claims"
          ? claimsInYear(terms, status, discounting, year)
          : paymentsInYear(terms, status, discounting, year);
    }
  }
}

/** The flows of one status under one interest basis. Legs over the same flow share its values. */
export class Flows {
  /** v(t) × the chance of lasting to t, at each anniversary. */
  readonly alive: Flow;
  private others: Flow[] | undefined = undefined;

  /** `endless` says why a sum for life does not settle. */
  constructor(
    readonly status: Status,
    readonly discounting: Discounting,
    readonly endless: () => Message = contractMessages.neverEnds,
  ) {
    this.alive = new Flow(YEARLY, status, discounting);
  }

  of(terms: FlowTerms): Flow {
    if (terms === YEARLY) return this.alive;
    const { others } = this;
    if (others) for (let i = 0; i < others.length; i++) if (others[i].terms === terms) return others[i];
    const flow = new Flow(terms, this.status, this.discounting);
    this.others = others ? [...others, flow] : [flow];
    return flow;
  }

  /** The same under E[v(t)²], for second moments. */
  squared(): Flows {
    return new Flows(this.status, this.discounting.squared, contractMessages.infiniteVariance);
  }
}
