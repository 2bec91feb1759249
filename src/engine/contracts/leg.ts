import { LIMITS } from "../limits";
import { Problem } from "../message";
import { spend } from "../work";
import type { Flow } from "./flows";
import { contractMessages } from "./messages";
import type { Pattern } from "./policy";

/** Year k from `first` pays (pattern(k) × (1 + growth)^k)^power. A power of 2 gives second moments. */
export interface Amounts {
  readonly first: number;
  readonly pattern: Pattern;
  readonly growth: number;
  readonly power: number;
}

/** The longest finite contract: the most deferral, then the longest term. */
const LONGEST_CONTRACT = 2 * LIMITS.years;
const LONGEST_LIFE = 50_000;

/** "For life" runs until the rest is lost in rounding, and must at least leave no more than the tolerable share. */
const NEGLIGIBLE_TAIL = 1e-16;
const TOLERABLE_TAIL = 1e-12;

/** A year's step of a running sum costs about this share of a survival function's evaluation. */
const STEP_WORK = 1 / 4;

/** One side of a contract, Σ amount × discount × probability, as a running sum that serves every term. */
export class Leg {
  /** The first policy year that counts. */
  private readonly from: number;
  private readonly decreasing: boolean;
  /** `totals[n]` is the value of the first n years that count. A decreasing pattern is applied on reading. */
  private readonly totals = [0];
  private lifetime: number | undefined = undefined;

  constructor(
    private readonly flow: Flow,
    private readonly amounts: Amounts,
  ) {
    this.from = Math.max(amounts.first, flow.status.start);
    this.decreasing = amounts.pattern === "decreasing";
  }

  /** The value at issue of the years before `end`, which is Infinity for life. */
  total(end: number): number {
    const years = this.lastYear(end) - this.from;
    if (years <= 0) return 0;
    if (years >= this.totals.length) this.extend(years);
    return this.decreasing ? this.decreasingTotal(years, end) : this.totals[years];
  }

  /** The year from which nothing more is paid. */
  lastYear(end: number): number {
    const last = Math.min(end, this.flow.horizon);
    return last <= LONGEST_CONTRACT ? last : (this.lifetime ??= this.followTail());
  }

  /** The multiplier in a policy year, when the leg stops at `end`. */
  amount(year: number, end: number): number {
    if (year < this.amounts.first || year >= end) return 0;
    return this.weight(year) * (this.decreasing ? (end - year) ** this.amounts.power : 1);
  }

  /** One policy year's part of `total(end)`. */
  yearValue(year: number, end: number): number {
    if (year < this.from || year >= this.lastYear(end)) return 0;
    this.flow.prepare(year + 1);
    return this.amount(year, end) * this.flow.value(year);
  }

  private weight(year: number): number {
    const { first, pattern, growth, power } = this.amounts;
    const k = year - first;
    let amount = 1;
    if (pattern === "increasing") amount = k + 1;
    else if (typeof pattern !== "string") amount = pattern[Math.min(k, pattern.length - 1)];
    if (growth !== 0) amount *= (1 + growth) ** k;
    return power === 1 ? amount : amount ** power;
  }

  private extend(years: number): void {
    const { flow, from, totals } = this;
    spend((years + 1 - totals.length) * STEP_WORK);
    flow.prepare(from + years);
    for (let n = totals.length - 1; n < years; n++)
      totals.push(totals[n] + this.weight(from + n) * flow.value(from + n));
  }

  /** Summation by parts: Σ w_k u_k = Σ (w_k − w_(k+1)) × the running total to k. */
  private decreasingTotal(years: number, end: number): number {
    const { power } = this.amounts;
    const left = end - this.from;
    spend(years * STEP_WORK);
    let sum = (left - years) ** power * this.totals[years];
    for (let n = 1; n <= years; n++) sum += ((left - n + 1) ** power - (left - n) ** power) * this.totals[n];
    return sum;
  }

  /** Follows amount × v × survival, taking the rest to be a geometric series, until that rest no longer matters. */
  private followTail(): number {
    const { flow, from } = this;
    const { first, pattern } = this.amounts;
    const settled = Math.max(from, flow.guaranteedUntil, typeof pattern === "string" ? 0 : first + pattern.length);
    const lastChance = Math.min(LONGEST_LIFE, Math.floor(flow.status.knownYears));
    for (let year = from, previous = NaN; year < flow.horizon; year++) {
      if (year - from >= this.totals.length) this.extend(year - from);
      if (year < settled) continue;
      const size = this.weight(year) * flow.discounting.atYear(year) * flow.status.survivalTo(year);
      const share = year < lastChance ? NEGLIGIBLE_TAIL : TOLERABLE_TAIL;
      if (size === 0 || size < share * this.totals[year - from] * (1 - size / previous)) return year;
      if (year >= LONGEST_LIFE || !Number.isFinite(size)) throw new Problem(contractMessages.neverEnds());
      previous = size;
    }
    return flow.horizon;
  }
}
