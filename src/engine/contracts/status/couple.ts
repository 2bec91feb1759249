import type { Policy } from "../policy";
import type { Copula } from "./copulas";
import { hazardBetween, type Life, Status } from "./status";

type Pair = readonly [number, number];

export interface CoupleTerms {
  readonly copula: Copula;
  readonly coupling: Policy["coupling"];
  /** For each life, 1 if the status goes on while only that life is alive, and otherwise 0. */
  readonly alone: Pair;
}

/** What becomes of two lives over a stretch of time, given that both are alive at its start. */
interface Fates {
  readonly both: number;
  readonly alive: Pair;
  readonly died: Pair;
  readonly bothDied: number;
  /** Whether the chances of death are small, and so were worked out for themselves, not as what survival leaves. */
  readonly early: boolean;
}

/** The hazards are those that the copula joins, at the stretch's start and end. */
function fates(copula: Copula, [from1, from2]: Pair, [to1, to2]: Pair): Fates {
  const { bothAlive, bothDead } = copula;
  const [given, together] = [bothAlive(from1, from2), bothAlive(to1, to2)];
  const both = together / given;
  const alive: Pair = [bothAlive(to1, from2) / given, bothAlive(from1, to2) / given];
  const early = together > 0.5;
  if (!early)
    return { both, alive, died: [1 - alive[0], 1 - alive[1]], bothDied: 1 - alive[0] - alive[1] + both, early };
  const before = bothDead(from1, from2);
  const [first, second] = [bothDead(to1, from2) - before, bothDead(from1, to2) - before];
  const dying = (from: number, to: number): number => -Math.exp(-from) * Math.expm1(from - to);
  const died: Pair = [(dying(from1, to1) - first) / given, (dying(from2, to2) - second) / given];
  return { both, alive, died, bothDied: (bothDead(to1, to2) - before - first - second) / given, early };
}

/** The state at the start of a policy year. */
interface Year {
  /** The hazards that the copula joins, then and at the start of the present stretch. */
  readonly hazards: Pair;
  readonly origin: Pair;
  /** At the start of that stretch: the chances that both are alive, and that each is. */
  readonly both: number;
  readonly alive: Pair;
  /** The chance that the status has ended since. */
  readonly ended: number;
}

/** Two lives under a copula. One stretch runs from `start` on or, under yearly coupling, one through each year. */
export class Couple extends Status {
  private readonly years: Year[] = [];

  constructor(
    lives: readonly Life[],
    start: number,
    private readonly terms: CoupleTerms,
  ) {
    const spans = lives.map(({ mortality, age }) => mortality.lifespan(age));
    const allAlive = Math.min(...spans);
    super(lives, start, Math.max(allAlive, ...spans.filter((_, i) => terms.alone[i])), allAlive);
    const hazardsAt = (t: number): Pair =>
      this.each((life) => {
        if (terms.coupling === "yearly") return hazardBetween(life, this.firstYear, t);
        return (terms.coupling === "birth" ? life.mortality.hazard(0, 0, life.age) : 0) + hazardBetween(life, 0, t);
      });
    this.years.push({ hazards: hazardsAt(this.firstYear), origin: hazardsAt(start), both: 1, alive: [1, 1], ended: 0 });
  }

  get endsAtFirstDeath(): boolean {
    return this.terms.alone.every((lasts) => !lasts);
  }

  override get effort(): number {
    return 20;
  }

  given(start: number): Status {
    return new Couple(this.lives, start, this.terms);
  }

  survivalWithin(year: number, s: number): number {
    return this.within(year, s).survival;
  }

  deathWithin(year: number, s: number): number {
    return this.within(year, s).death;
  }

  protected override fill(from: number, to: number): void {
    for (let year = from; year < to; year++) {
      const { survival, death, next } = this.within(year, 1);
      this.deaths[year] = death;
      this.survival[year + 1] = survival;
      this.years.push(next);
    }
  }

  private within(year: number, s: number): { survival: number; death: number; next: Year } {
    const { copula, coupling, alone } = this.terms;
    const state = this.years[year - this.firstYear];
    const until = Math.max(year + s, this.start);
    const hazards = this.each((life, i) => state.hazards[i] + hazardBetween(life, year, until));
    const fate = fates(copula, state.origin, hazards);
    const both = state.both * fate.both;
    const alive = this.each((_, i) => state.alive[i] * fate.alive[i]);
    let [survival, ended] = [both, state.both * fate.bothDied];
    for (const i of [0, 1]) {
      survival += alone[i] * Math.max(0, alive[i] - both);
      ended += alone[i] * (state.alive[i] - state.both) * fate.died[i];
      ended += (1 - alone[1 - i]) * state.both * (fate.died[i] - fate.bothDied);
    }
    const before = this.survival[year];
    return {
      survival: Math.min(survival, before),
      death: Math.max(0, fate.early ? ended - state.ended : before - survival),
      next:
        coupling === "yearly"
          ? { hazards: [0, 0], origin: [0, 0], both, alive, ended: 0 }
          : { ...state, hazards, ended },
    };
  }

  private each(of: (life: Life, index: number) => number): Pair {
    return [of(this.lives[0], 0), of(this.lives[1], 1)];
  }
}
