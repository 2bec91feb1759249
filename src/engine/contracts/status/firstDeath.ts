import { type Life, Status } from "./status";

/** 1 − exp(−h). Up to 1/16, where most hazards lie, nine terms of its series are as exact, and far faster. */
function deathChance(h: number): number {
  if (h > 0.0625) return -Math.expm1(-h);
  const h2 = h * h;
  const late = 1 / 120 - h * (1 / 720) + h2 * (1 / 5040 - h * (1 / 40320) + h2 * (1 / 362880));
  return h - h2 * (1 / 2 - h * (1 / 6) + h2 * (1 / 24 - h * late));
}

/** A law has no last age, so a column that is asked to grow does so by this many years more. */
const YEARS_AHEAD = 48;

/** Independent lives to their first death, so their hazards add. One life is the plainest case. */
export class FirstDeath extends Status {
  constructor(lives: readonly Life[], start: number) {
    let end = Infinity;
    for (let i = 0; i < lives.length; i++) end = Math.min(end, lives[i].mortality.lifespan(lives[i].age));
    super(lives, start, end, end);
  }

  get endsAtFirstDeath(): boolean {
    return true;
  }

  given(start: number): Status {
    return new FirstDeath(this.lives, start);
  }

  survivalWithin(year: number, s: number): number {
    return this.survival[year] * Math.exp(-this.hazard(year, year + s));
  }

  deathWithin(year: number, s: number): number {
    return this.survival[year] * deathChance(this.hazard(year, year + s));
  }

  override survivalTo(t: number): number {
    return Math.exp(-this.hazard(this.start, t));
  }

  protected override lookAhead(year: number): number {
    const lawsOnly = this.lives.every(({ mortality }) => !mortality.rates);
    return lawsOnly ? Math.min(year + YEARS_AHEAD + (year >> 1), this.horizon) : year;
  }

  protected override fill(from: number, to: number): void {
    const { deaths, survival } = this;
    this.writeHazards(deaths, from, to);
    for (let year = from, alive = survival[from]; year < to; year++) {
      const hazard = deaths[year];
      const q = deathChance(hazard);
      deaths[year] = alive * q;
      survival[year + 1] = alive *= q < 0.5 ? 1 - q : Math.exp(-hazard);
    }
  }

  private writeHazards(into: number[], from: number, to: number): void {
    const { mortality, age } = this.lives[0];
    let year = from;
    if (this.lives.length === 1 && mortality.yearly) {
      // The years in which the status starts and ends may be part-years.
      if (year < this.start && year < to) {
        into[year] = this.hazard(year, year + 1);
        year++;
      }
      const whole = Math.min(to, this.horizon - 1) | 0;
      if (year < whole) {
        mortality.yearly(age, into, year, whole);
        year = whole;
      }
    }
    for (; year < to; year++) into[year] = this.hazard(year, year + 1);
  }

  private hazard(from: number, to: number): number {
    if (to >= this.end) return Infinity;
    if (to <= this.start) return 0;
    let sum = 0;
    for (const { mortality, age } of this.lives) sum += mortality.hazard(age, Math.max(from, this.start), to);
    return sum;
  }
}
