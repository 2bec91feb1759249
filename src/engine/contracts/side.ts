import { type Leg, leg, YEARLY } from "./leg";
import { Amounts, Stream } from "./stream";

/** One side of an equation of value: some legs, and what a survivor gets when cover ends. */
export class Side {
  readonly isEmpty: boolean;
  /** Whether one column of running sums can serve every end of cover. */
  readonly runs: boolean;
  readonly streams: readonly Stream[];
  /** The survivor's amount by the year in which cover ends. */
  readonly maturities: Amounts | undefined;

  constructor(
    readonly legs: readonly Leg[],
    readonly maturity?: (end: number) => number,
  ) {
    this.isEmpty = legs.length === 0 && !maturity;
    this.runs = legs.length > 0 && legs.every(({ taper }) => !taper);
    this.streams = legs.map((part) => new Stream(part));
    this.maturities = maturity && new Amounts(maturity);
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
}

/** 1 a year in advance, for as long as the status lasts. */
export const LIFE_ANNUITY = new Side([leg(YEARLY)]);
