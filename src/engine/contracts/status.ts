import type { Mortality } from "../mortality/mortality";
import { integrate } from "../numerics/integrate";

export interface Life {
  readonly mortality: Mortality;
  /** At issue. */
  readonly age: number;
}

/** Independent lives, all alive at the whole year `start`, and the death that ends their contract. */
export abstract class Status {
  /** By policy year: the chance that the status lasts to its beginning, and that it ends within it. */
  readonly survival: number[] = [1];
  readonly deaths: number[] = [];
  /** The first whole year by which it has surely ended. */
  readonly horizon: number;

  /** `end` is the time from issue at which the status has surely ended; it may be Infinity. */
  constructor(
    readonly lives: readonly Life[],
    readonly start: number,
    readonly end: number,
  ) {
    this.horizon = Math.ceil(end);
    for (let year = 0; year < start; year++) {
      this.survival.push(1);
      this.deaths.push(0);
    }
  }

  /** Fills `deaths` for the years before `year`, and `survival` up to it. `year` is at most the horizon. */
  reach(year: number): void {
    while (this.deaths.length < year) this.addYear(this.deaths.length);
  }

  protected abstract addYear(year: number): void;

  /** The chance of lasting to `year + s`, for a year already reached and 0 < s ≤ 1. */
  abstract survivalWithin(year: number, s: number): number;

  /** The chance of ending between `year` and `year + s`. */
  abstract deathWithin(year: number, s: number): number;

  /** The chance of lasting to any time t. */
  survivalTo(t: number): number {
    if (t >= this.end) return 0;
    const year = Math.floor(t);
    this.reach(year);
    return t === year ? this.survival[year] : this.survivalWithin(year, t - year);
  }

  /** Years from issue for which every life's table has rates. */
  get knownYears(): number {
    return Math.min(...this.lives.map(({ mortality, age }) => (mortality.knownUntil ?? Infinity) - age));
  }

  /** ∫f(s) ds over a part of a year, split wherever survival has a corner. */
  integrate(f: (s: number) => number, year: number, scale = 0, from = 0, to = 1): number {
    let sum = 0;
    let left = from;
    for (const corner of this.corners(year)) {
      if (corner <= left || corner >= to) continue;
      sum += integrate(f, left, corner, Math.max(scale, Math.abs(sum)));
      left = corner;
    }
    return sum + integrate(f, left, to, Math.max(scale, Math.abs(sum)));
  }

  /** Birthdays on a table, the end of each life, and ever closer to the year's start where nearly all die at once. */
  private corners(year: number): number[] {
    const corners: number[] = [];
    for (const { mortality, age } of this.lives) {
      const left = mortality.lifespan(age) - year;
      if (left < 1) corners.push(left);
      if (mortality.rates && age % 1 !== 0) corners.push(1 - (age % 1));
    }
    const few = 1e-6 * this.survival[year];
    for (let s = 1 / 8; s > 1e-60 && this.survivalWithin(year, s) < few; s /= 8) corners.push(s);
    return corners.sort((a, b) => a - b);
  }
}
