import { memoise } from "../memoise";
import type { Mortality } from "../mortality/mortality";
import { spend } from "../work";
import { type Life, Status } from "./status";

const SHARED_AGES = 256;

/** p and q at whole ages. Without selection they depend on attained age alone, so all issue ages share them. */
class YearsOfAge {
  readonly p = new Float64Array(SHARED_AGES);
  readonly q = new Float64Array(SHARED_AGES);
  private low = 0;
  private high = 0;

  constructor(private readonly mortality: Mortality) {}

  cover(from: number, to: number): void {
    if (this.low === this.high) this.low = this.high = from;
    for (; this.low > from; this.low--) this.fill(this.low - 1);
    for (; this.high < to; this.high++) this.fill(this.high);
  }

  private fill(age: number): void {
    spend(1);
    const hazard = this.mortality.hazard(age, 0, 1);
    this.p[age] = Math.exp(-hazard);
    this.q[age] = -Math.expm1(-hazard);
  }
}

const yearsOfAge = memoise(16, (mortality: Mortality) => new YearsOfAge(mortality));

/** Years until the first of the lives has surely died. */
export function shortestLifespan(lives: readonly Life[]): number {
  let shortest = Infinity;
  for (const { mortality, age } of lives) shortest = Math.min(shortest, mortality.lifespan(age));
  return shortest;
}

/** Ends at the first death, so the lives' hazards add. One life is the plainest case. */
export class FirstDeath extends Status {
  private readonly shared: YearsOfAge | undefined;

  constructor(lives: readonly Life[], start: number) {
    super(lives, start, shortestLifespan(lives));
    const { mortality, age } = lives[0];
    this.shared =
      lives.length === 1 && Number.isInteger(age) && !mortality.selection ? yearsOfAge(mortality) : undefined;
  }

  reach(year: number): void {
    const first = this.reached;
    if (year <= first) return;
    this.makeRoom(year);
    const { survival, deaths, shared } = this;
    const { age } = this.lives[0];
    let alive = survival[first];
    if (shared && age + year <= SHARED_AGES) {
      shared.cover(age + first, age + year);
      const { p, q } = shared;
      for (let k = first, attained = (age + first) | 0; k < year; k++, attained++) {
        deaths[k] = alive * q[attained];
        survival[k + 1] = alive *= p[attained];
      }
    } else {
      for (let k = first; k < year; k++) {
        const hazard = this.hazard(k, 1);
        deaths[k] = -alive * Math.expm1(-hazard);
        survival[k + 1] = alive *= Math.exp(-hazard);
      }
    }
    this.reached = year;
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
