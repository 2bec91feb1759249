import { catalogue, Problem } from "../message";
import type { DeathRates } from "../mortality/deathRates";
import { type LawName, LAWS } from "../mortality/laws";
import { minimise } from "../numerics/minimise";
import { fitLine } from "../numerics/regression";
import { mean } from "../numerics/statistics";
import { type Observed, SEARCHES } from "./lawSearches";

export const LAW_FIT_METHODS = ["ls", "mle"] as const;
export type LawFitMethod = (typeof LAW_FIT_METHODS)[number];

export interface LawFit {
  /** In the order of the law's parameters. */
  readonly values: readonly number[];
  /** Root mean squared error of ln q. */
  readonly rmse: number;
  readonly ages: readonly number[];
}

const messages = catalogue("lawFit", {
  tooFewAges: (v: { count: number; least: number; first: number; last: number }) => ({
    en: `from and to leave ${v.count} ages of table with a death rate between 0 and 1, and this law needs ${v.least}. The table has ages ${v.first} to ${v.last}.`,
    id: `from dan to menyisakan ${v.count} usia pada table dengan peluang kematian di antara 0 dan 1, padahal hukum ini memerlukan ${v.least}. Tabel memuat usia ${v.first} sampai ${v.last}.`,
  }),
  noFit: ({ law }: { law: string }) => ({
    en: `The law ${law} has no best fit to these ages of table: their death rates do not rise as it needs. Choose adult ages with from and to, or another law.`,
    id: `Hukum ${law} tidak dapat dicocokkan pada usia-usia table ini: peluang kematiannya tidak naik seperti yang disyaratkan hukum itu. Pilih usia dewasa dengan from dan to, atau hukum lain.`,
  }),
});

function observe({ firstAge, q }: DeathRates, from: number, to: number): Observed {
  const [ages, rates, lives]: number[][] = [[], [], []];
  let alive = 1;
  for (const [index, rate] of q.entries()) {
    const age = firstAge + index;
    if (age < from || age > to) continue;
    if (rate > 0 && rate < 1) {
      ages.push(age);
      rates.push(rate);
      lives.push(alive);
    }
    alive *= 1 - rate;
  }
  const logHazards = rates.map((rate) => Math.log(-Math.log1p(-rate)));
  return { ages, rates, lives, logHazards, line: fitLine(ages, logHazards) };
}

/** What to minimise, given the law's one-year hazard at each age. */
const COSTS: Readonly<Record<LawFitMethod, (observed: Observed, hazards: readonly number[]) => number>> = {
  ls: ({ logHazards }, hazards) => mean(hazards.map((hazard, i) => (Math.log(hazard) - logHazards[i]) ** 2)),
  // −Σ dx ln qx + (lx − dx) ln px, less its value at the table's own rates so that small differences keep their digits.
  mle: ({ rates, lives }, hazards) =>
    mean(
      hazards.map((hazard, i) => {
        const q = rates[i];
        return lives[i] * ((1 - q) * (hazard + Math.log1p(-q)) - q * Math.log(-Math.expm1(-hazard) / q));
      }),
    ),
};

const PROBE = 1e-5;

/** Fits a law to the ages from..to that have 0 < q < 1. */
export function fitLaw(table: DeathRates, law: LawName, method: LawFitMethod, from = 0, to = Infinity): LawFit {
  const observed = observe(table, from, to);
  const { ages, rates } = observed;
  const { size, valuesAt } = SEARCHES[law];
  if (ages.length < size) {
    const span = { first: table.firstAge, last: table.firstAge + table.q.length - 1 };
    throw new Problem(messages.tooFewAges({ count: ages.length, least: size, ...span }));
  }
  const hazardsAt = (x: readonly number[]): number[] => {
    try {
      const mortality = LAWS[law].build(valuesAt(x, observed));
      return ages.map((age) => mortality.hazard(age, 0, 1));
    } catch (error) {
      if (error instanceof Problem) return [NaN];
      throw error;
    }
  };
  const search = (cost: LawFitMethod, start: readonly number[]): ReturnType<typeof minimise> =>
    minimise((x) => COSTS[cost](observed, hazardsAt(x)), start, PROBE);
  const squares = search("ls", new Array<number>(size).fill(0));
  const { point, converged } = method === "ls" ? squares : search("mle", squares.point);
  if (!converged) throw new Problem(messages.noFit({ law }));
  const errors = hazardsAt(point).map((hazard, i) => Math.log(-Math.expm1(-hazard) / rates[i]) ** 2);
  return { values: valuesAt(point, observed), rmse: Math.sqrt(mean(errors)), ages };
}
