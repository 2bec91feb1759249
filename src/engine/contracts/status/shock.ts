import { Status } from "./status";

/** A status that also ends by a constant force that kills all its lives at once. */
export class Shocked extends Status {
  constructor(
    private readonly spared: Status,
    private readonly force: number,
  ) {
    super(spared.lives, spared.start, spared.end, spared.allAlive);
  }

  get endsAtFirstDeath(): boolean {
    return this.spared.endsAtFirstDeath;
  }

  override get effort(): number {
    return this.spared.effort + 1;
  }

  given(start: number): Status {
    return new Shocked(this.spared.given(start), this.force);
  }

  survivalWithin(year: number, s: number): number {
    return this.spared.survivalWithin(year, s) * this.noShockBy(year + s);
  }

  override survivalTo(t: number): number {
    return this.spared.survivalTo(t) * this.noShockBy(t);
  }

  deathWithin(year: number, s: number): number {
    const struck = -Math.expm1(-this.force * Math.max(0, s - this.begins(year)));
    return this.noShockBy(year) * (this.spared.deathWithin(year, s) + this.spared.survivalWithin(year, s) * struck);
  }

  protected override fill(from: number, to: number): void {
    this.spared.reach(to);
    super.fill(from, to);
  }

  private noShockBy(t: number): number {
    return Math.exp(-this.force * Math.max(0, t - this.start));
  }
}
