import { spend } from "../work";
import { type Life, Status } from "./status";

/** Years until the first of the lives has surely died. */
export function shortestLifespan(lives: readonly Life[]): number {
  let shortest = Infinity;
  for (const { mortality, age } of lives) shortest = Math.min(shortest, mortality.lifespan(age));
  return shortest;
}

/** Ends at the first death, so the lives' hazards add. One life is the plainest case. */
export class FirstDeath extends Status {
  constructor(lives: readonly Life[], start: number) {
    super(lives, start, shortestLifespan(lives));
  }

  protected addYear(year: number): void {
    const hazard = this.hazard(year, 1);
    const alive = this.survival[year];
    this.deaths.push(-alive * Math.expm1(-hazard));
    this.survival.push(alive * Math.exp(-hazard));
  }

  survivalWithin(year: number, s: number): number {
    return this.survival[year] * Math.exp(-this.hazard(year, s));
  }

  deathWithin(year: number, s: number): number {
    return -this.survival[year] * Math.expm1(-this.hazard(year, s));
  }

  private hazard(year: number, s: number): number {
    spend(this.lives.length);
    if (year + s >= this.end) return Infinity;
    let sum = 0;
    for (const { mortality, age } of this.lives) sum += mortality.hazard(age, year, year + s);
    return sum;
  }
}
