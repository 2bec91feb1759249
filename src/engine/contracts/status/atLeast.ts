import { integrateSteps } from "../../numerics/stieltjes";
import { FirstDeath } from "./firstDeath";
import { type ExitWeights, type Life, Status } from "./status";

/** One life at a moment of a policy year: the chances that it is alive, and that it died earlier in that year. */
interface Moment {
  readonly alive: number;
  readonly died: number;
}

/** Two points of a step that treat all the lives alike, even where they die at one omega. */
const GAUSS_POINTS = [0.5 - Math.sqrt(1 / 12), 0.5 + Math.sqrt(1 / 12)];

/**
 * Independent lives, for as long as at least k are alive; k = 1 is the last survivor. The chances of 0 to k − 1 being
 * alive are built up life by life, so no subset is listed. Only positive terms are added, so small chances keep their digits.
 */
export class AtLeast extends Status {
  private readonly members: readonly FirstDeath[];
  /** For each life and policy year, the chance of having died before it. */
  private readonly dead: number[][];

  constructor(
    lives: readonly Life[],
    start: number,
    private readonly k: number,
  ) {
    const members = lives.map((life) => new FirstDeath([life], start));
    const ends = Float64Array.from(members, ({ end }) => end).sort();
    super(lives, start, ends[lives.length - k], ends[0]);
    this.members = members;
    this.dead = members.map(() => new Array<number>(this.firstYear + 1).fill(0));
  }

  get endsAtFirstDeath(): boolean {
    return this.k === this.lives.length;
  }

  override get effort(): number {
    return this.lives.length * this.k;
  }

  given(start: number): Status {
    return new AtLeast(this.lives, start, this.k);
  }

  survivalWithin(year: number, s: number): number {
    return this.enoughAlive((member) => (year < member.end ? member.survivalWithin(year, s) : 0));
  }

  override survivalTo(t: number): number {
    return this.enoughAlive((member) => member.survivalTo(t));
  }

  /** Moves the lives from the year's start to s one at a time, and adds the chance that each move ends the status. */
  deathWithin(year: number, s: number): number {
    return this.ending(year, this.moments(year, 0), this.moments(year, s), 1, 0);
  }

  /** Σ weight × ∫ P(exactly k − 1 of the others are alive) dF, over the lives. */
  override exitsWithin(year: number, s: number, weights: ExitWeights): number {
    const step = (from: Moment[], to: Moment[]): number =>
      GAUSS_POINTS.reduce((sum, way) => sum + this.ending(year, from, to, way, way, weights) / 2, 0);
    let sum = 0;
    for (const [from, to] of this.smoothParts(year, this.begins(year), s))
      sum += integrateSteps((at) => this.moments(year, at), step, from, to, sum);
    return sum;
  }

  protected override fill(from: number, to: number): void {
    for (const [i, member] of this.members.entries()) {
      member.reach(Math.max(this.firstYear, Math.min(to, member.horizon)));
      for (let year = from; year < to; year++)
        this.dead[i][year + 1] = this.dead[i][year] + (year < member.end ? member.deaths[year] : 0);
    }
    super.fill(from, to);
  }

  private moments(year: number, s: number): Moment[] {
    return this.members.map((member) => {
      if (year >= member.end) return { alive: 0, died: 0 };
      if (s === 0) return { alive: member.survival[year], died: 0 };
      return { alive: member.survivalWithin(year, s), died: member.deathWithin(year, s) };
    });
  }

  private enoughAlive(survivalOf: (member: FirstDeath) => number): number {
    const counts = this.noneAlive(1);
    let enough = 0;
    for (const member of this.members) {
      const alive = survivalOf(member);
      enough += counts[this.k - 1] * alive;
      addLife(counts, alive, 1 - alive);
    }
    return enough;
  }

  /** Σ weight × the chance that a life dies between two moments and ends the status, with the others part of the way there. */
  private ending(
    year: number,
    from: Moment[],
    to: Moment[],
    earlier: number,
    later: number,
    weights?: ExitWeights,
  ): number {
    const [beforeDeath, withDeath] = [this.noneAlive(1), this.noneAlive(0)];
    const add = (counts: number[], i: number, way: number): void =>
      addLife(
        counts,
        (1 - way) * from[i].alive + way * to[i].alive,
        this.dead[i][year] + (1 - way) * from[i].died + way * to[i].died,
      );
    for (let i = 0; i < from.length; i++) {
      const dies = (to[i].died - from[i].died) * (weights?.[i] ?? 1);
      add(withDeath, i, later);
      for (let count = 0; count < this.k; count++) withDeath[count] += dies * beforeDeath[count];
      add(beforeDeath, i, earlier);
    }
    return withDeath[this.k - 1];
  }

  private noneAlive(chance: number): number[] {
    const counts = [chance];
    while (counts.length < this.k) counts.push(0);
    return counts;
  }
}

/** `counts[n]` is the chance that n of the lives so far are alive. */
function addLife(counts: number[], alive: number, dead: number): void {
  for (let n = counts.length - 1; n >= 0; n--) counts[n] = counts[n] * dead + (n > 0 ? counts[n - 1] * alive : 0);
}
