import { spend } from "../work";
import { FirstDeath } from "./firstDeath";
import { type Life, Status } from "./status";

/** Ends at the last death: F = Π F_i. Both sums below add only positive terms, so small chances keep their digits. */
export class LastDeath extends Status {
  private readonly members: readonly FirstDeath[];
  /** For each life and policy year, the chance of having died before it. */
  private readonly dead: number[][];

  constructor(lives: readonly Life[], start: number) {
    const members = lives.map((life) => new FirstDeath([life], start));
    super(lives, start, Math.max(...members.map(({ end }) => end)));
    this.members = members;
    this.dead = members.map(() => new Array<number>(start + 1).fill(0));
  }

  protected addYear(year: number): void {
    const death = this.deathWithin(year, 1);
    const survival = this.survivalWithin(year, 1);
    for (const [i, member] of this.members.entries()) {
      if (year < member.end) member.reach(year + 1);
      this.dead[i].push(this.dead[i][year] + (year < member.end ? member.deaths[year] : 0));
    }
    this.deaths.push(death);
    this.survival.push(survival);
  }

  /** 1 − Π F_i = Σ_i S_i Π_(j<i) F_j. */
  survivalWithin(year: number, s: number): number {
    spend(this.members.length);
    let survival = 0;
    for (const member of this.members) {
      if (year < member.end) survival += (1 - survival) * member.survivalWithin(year, s);
    }
    return survival;
  }

  /** Π F_i(year + s) − Π F_i(year), telescoped life by life. */
  deathWithin(year: number, s: number): number {
    spend(this.members.length);
    let death = 0;
    let allDeadBefore = 1;
    for (const [i, member] of this.members.entries()) {
      const before = this.dead[i][year];
      const within = year < member.end ? member.deathWithin(year, s) : 0;
      death = death * (before + within) + allDeadBefore * within;
      allDeadBefore *= before;
    }
    return death;
  }
}
