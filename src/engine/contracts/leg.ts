import { tabulated, UNFILLED } from "./column";
import type { Frequency, Policy } from "./policy";
import type { ExitWeights } from "./status/status";

/** 1 a year while the status lasts or, when guaranteed, if it lasts to the year `first`. */
export interface Payments {
  readonly kind: "payments";
  readonly times: Frequency;
  readonly timing: Policy["timing"];
  readonly guaranteed: boolean;
  /** The first policy year that any leg needs. */
  readonly first: number;
}

/** 1, times the weight of the exit, paid when the status ends. */
export interface Claims {
  readonly kind: "claims";
  readonly times: Policy["claims"];
  readonly weights: ExitWeights | undefined;
  readonly first: number;
}

export type FlowTerms = Payments | Claims;

/** 1 at each anniversary that the status reaches: the commutation column D. */
export const YEARLY: Payments = { kind: "payments", times: 1, timing: "advance", guaranteed: false, first: 0 };

/** Amounts over a flow, in the policy years from `first` and before `until`. The end of cover cuts it short. */
export interface Leg {
  readonly flow: FlowTerms;
  readonly first: number;
  readonly until: number;
  /** A year's amount is multiplier(year) × growth^(year − grownFrom) × any taper. */
  multiplier(year: number): number;
  readonly growth: number;
  readonly grownFrom: number;
  /** The part of an amount that depends on when cover ends, as in a decreasing pattern. */
  readonly taper: ((year: number, end: number) => number) | undefined;
  /** The year from which the multiplier follows one rule. */
  readonly settled: number;
}

/** A leg that pays 1 in every year, but for what is given. */
export function leg(flow: FlowTerms, terms?: Partial<Leg>): Leg {
  const { first } = flow;
  const level = { flow, first, until: Infinity, multiplier: (): number => 1, growth: 1, grownFrom: first };
  return { ...level, taper: undefined, settled: first, ...terms };
}

export function untapered({ multiplier, growth, grownFrom }: Leg, year: number): number {
  return multiplier(year) * (growth === 1 ? 1 : growth ** (year - grownFrom));
}

/** What a leg pays in a policy year, when cover ends at `end`. */
export function amountOf(part: Leg, year: number, end: number): number {
  if (year < part.first || year >= Math.min(part.until, end)) return 0;
  return untapered(part, year) * (part.taper?.(year, end) ?? 1);
}

/** One side of an equation of value: some legs, and what a survivor gets when cover ends. */
export class Side {
  readonly isEmpty: boolean;
  /** Whether one column of running sums can serve every end of cover. */
  readonly runs: boolean;
  private readonly columns: number[][];
  private maturityColumn = UNFILLED;

  constructor(
    readonly legs: readonly Leg[],
    readonly maturity?: (end: number) => number,
  ) {
    this.isEmpty = legs.length === 0 && !maturity;
    this.runs = legs.length > 0 && legs.every(({ taper }) => !taper);
    this.columns = legs.map(() => UNFILLED);
  }

  /** Σ factor × side. */
  static sum(...terms: readonly (readonly [number, Side])[]): Side {
    const counted = terms.filter(([factor]) => factor !== 0);
    const legs = counted.flatMap(([factor, side]) =>
      side.legs.map((part) => ({ ...part, multiplier: (year: number): number => factor * part.multiplier(year) })),
    );
    const maturity = (end: number): number =>
      counted.reduce((sum, [factor, side]) => sum + factor * (side.maturity?.(end) ?? 0), 0);
    return new Side(legs, counted.some(([, side]) => side.maturity) ? maturity : undefined);
  }

  /** A leg's untapered amounts by policy year, before `to` at least. All ages share them. */
  amounts(index: number, to: number): readonly number[] {
    if (this.columns[index].length < to) {
      const part = this.legs[index];
      this.columns[index] = tabulated(2 * to, (year) => untapered(part, Math.max(year, part.first)));
    }
    return this.columns[index];
  }

  /** The same with any taper, when cover ends at `end`. */
  amountsEnding(index: number, to: number, end: number): readonly number[] {
    const amounts = this.amounts(index, to);
    const { taper } = this.legs[index];
    return taper ? tabulated(to, (year) => amounts[year] * taper(year, end)) : amounts;
  }

  /** The survivor's amount by the year in which cover ends, up to `last` at least. */
  maturities(last: number): readonly number[] {
    if (this.maturityColumn.length <= last)
      this.maturityColumn = tabulated(2 * last + 1, this.maturity ?? ((): number => 0));
    return this.maturityColumn;
  }
}

/** 1 a year in advance, for as long as the status lasts. */
export const LIFE_ANNUITY = new Side([leg(YEARLY)]);
