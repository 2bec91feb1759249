import type { Mortality } from "../../mortality/mortality";
import { UNFILLED, withRoom } from "../../numerics/column";
import { integrate } from "../../numerics/integrate";

export interface Life {
  readonly mortality: Mortality;
  /** At issue. */
  readonly age: number;
}

/** ∫mu between two times since issue; Infinity from the end of life on. */
export function hazardBetween({ mortality, age }: Life, from: number, to: number): number {
  if (to >= mortality.lifespan(age)) return Infinity;
  return to > from ? mortality.hazard(age, from, to) : 0;
}

/** A multiplier for each exit of a status, that is, for each life whose death may end it. */
export type ExitWeights = readonly number[];

/** Some lives, all alive at the time `start`, and the death that ends their contract. Times are years since issue. */
export abstract class Status {
  /** By policy year: the chance that the status lasts to its beginning, and that it ends within it. */
  survival = UNFILLED;
  deaths = UNFILLED;
  /** The policy year in which `start` falls. The columns hold nothing before it. */
  readonly firstYear: number;
  /** The first whole year by which it has surely ended. */
  readonly horizon: number;
  private reached: number;

  /** `end` is the time at which the status has surely ended, and `allAlive` that by which one life has died. */
  constructor(
    readonly lives: readonly Life[],
    readonly start: number,
    readonly end: number,
    readonly allAlive: number,
  ) {
    this.firstYear = Math.floor(start) | 0;
    this.horizon = Math.ceil(end);
    this.reached = this.firstYear - 1;
  }

  /** True when the status lasts only while all the lives do. Its later chances are then ratios of its present ones. */
  abstract get endsAtFirstDeath(): boolean;

  /** The same status, given that all the lives are alive at a later time. */
  abstract given(start: number): Status;

  /** The chance of lasting to `year + s`, for a year already reached and 0 < s ≤ 1. */
  abstract survivalWithin(year: number, s: number): number;

  /** The chance of ending between `year` and `year + s`. */
  abstract deathWithin(year: number, s: number): number;

  /** That chance with each exit counted by its weight. Absent where lives can die together. */
  exitsWithin?(year: number, s: number, weights: ExitWeights): number;

  endingWithin(year: number, s: number, weights: ExitWeights | undefined): number {
    return weights && this.exitsWithin ? this.exitsWithin(year, s, weights) : this.deathWithin(year, s);
  }

  /** Fills `deaths` for the years before `year`, and `survival` up to it. `year` is at most the horizon. */
  reach(year: number): void {
    if (year <= this.reached) return;
    const from = Math.max(this.reached, this.firstYear);
    const to = (from > this.firstYear ? this.lookAhead(year) : year) | 0;
    this.survival = withRoom(this.survival, to + 1);
    this.deaths = withRoom(this.deaths, to);
    this.survival[this.firstYear] = 1;
    this.fill(from, to);
    this.reached = to;
  }

  /** How far to go when the columns must grow to `year`. */
  protected lookAhead(year: number): number {
    return year;
  }

  protected fill(from: number, to: number): void {
    for (let year = from; year < to; year++) {
      this.deaths[year] = this.deathWithin(year, 1);
      this.survival[year + 1] = this.survivalWithin(year, 1);
    }
  }

  /** The chance of lasting to any time t. */
  survivalTo(t: number): number {
    if (t >= this.end) return 0;
    if (t <= this.start) return 1;
    const year = Math.floor(t);
    this.reach(year);
    return t === year ? this.survival[year] : this.survivalWithin(year, t - year);
  }

  /** How many survival functions one chance takes to work out. */
  get effort(): number {
    return this.lives.length;
  }

  /** Years from issue for which every life's table has rates. */
  get knownYears(): number {
    return Math.min(...this.lives.map(({ mortality, age }) => (mortality.knownUntil ?? Infinity) - age));
  }

  /** ∫f(s) ds over a part of a year; by default, all of it that follows `start`. */
  integrate(f: (s: number) => number, year: number, scale = 0, from = this.begins(year), to = 1): number {
    let sum = 0;
    for (const [left, right] of this.smoothParts(year, from, to))
      sum += integrate(f, left, right, Math.max(scale, Math.abs(sum)));
    return sum;
  }

  /** The part of a policy year that has passed by `start`. */
  begins(year: number): number {
    return Math.max(0, this.start - year);
  }

  /** Splits at birthdays on a table, at the end of each life, and ever closer to `from` where nearly all die at once. */
  protected smoothParts(year: number, from: number, to: number): [number, number][] {
    const corners = [to];
    for (const { mortality, age } of this.lives) {
      corners.push(mortality.lifespan(age) - year);
      if (mortality.rates) corners.push(1 - (age % 1));
    }
    const [begins, few] = [this.begins(year), 1e-6 * this.survival[year]];
    for (let s = (1 - begins) / 8; s > 1e-60 && this.survivalWithin(year, begins + s) < few; s /= 8)
      corners.push(begins + s);
    const inside = [...new Set(corners)].filter((corner) => corner > from && corner <= to).sort((a, b) => a - b);
    return inside.map((corner, index) => [index > 0 ? inside[index - 1] : from, corner]);
  }
}
