import { attempt, catalogue, Problem } from "../message";
import type { DeathRates } from "../mortality/deathRates";
import { LAW_FORMS, type LawName, LAWS } from "../mortality/laws";
import type { Mortality } from "../mortality/mortality";
import { mean } from "../numerics/statistics";
import { descend, type Landscape, type Misfit, sensitivities } from "./lawDescent";

export const LAW_FIT_METHODS = ["ls", "mle"] as const;
export type LawFitMethod = (typeof LAW_FIT_METHODS)[number];

export interface LawFit {
  /** In the order of the law's parameters. */
  readonly values: readonly number[];
  /** Root mean squared error of ln q. */
  readonly rmse: number;
  readonly ages: readonly number[];
  /** The parameters that these ages leave open: each ran to the end of its range, or has next to no effect. */
  readonly undetermined: readonly string[];
  /** False when the error was still falling, however slowly, as the search ended. */
  readonly settled: boolean;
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

interface Sample {
  readonly ages: readonly number[];
  readonly rates: readonly number[];
  /** lx, from 1 at the first age. */
  readonly lives: readonly number[];
  readonly logHazards: readonly number[];
}

function sample({ firstAge, q }: DeathRates, from: number, to: number): Sample {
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
  return { ages, rates, lives, logHazards: rates.map((rate) => Math.log(-Math.log1p(-rate))) };
}

/** What to minimise at each age, as a function of the law's ln(−ln px). */
const LOSSES: Readonly<Record<LawFitMethod, (sample: Sample) => Misfit>> = {
  ls:
    ({ logHazards }) =>
    (fitted, i) => ({ cost: (fitted - logHazards[i]) ** 2 / 2, slope: fitted - logHazards[i], weight: 1 }),
  // −dx ln qx − (lx − dx) ln px, less its value at the table's own rate so that small differences keep their digits.
  mle:
    ({ rates, lives }) =>
    (fitted, i) => {
      const [q, hazard] = [rates[i], Math.exp(fitted)];
      const lawRate = -Math.expm1(-hazard);
      return {
        cost: lives[i] * ((1 - q) * (hazard + Math.log1p(-q)) - q * Math.log(lawRate / q)),
        slope: lives[i] * hazard * (1 - q / lawRate),
        weight: (lives[i] * hazard ** 2 * (1 - lawRate)) / lawRate,
      };
    },
};

/** Every start is followed for a few steps, and then the best of them to its end. */
const STEPS = { scouting: 25, finishing: 300 };

/** A variable has next to no effect if doubling it would move no death rate by about this share. */
const NO_EFFECT = 1e-4;

/** Fits a law to the ages from..to that have 0 < q < 1. */
export function fitLaw(table: DeathRates, name: LawName, method: LawFitMethod, from = 0, to = Infinity): LawFit {
  const law = LAWS[name];
  const { parameters } = LAW_FORMS[name];
  const data = sample(table, from, Math.min(to, law.oldest ?? to));
  const { ages, rates, logHazards } = data;
  if (ages.length < parameters.length) {
    const span = { first: table.firstAge, last: table.firstAge + table.q.length - 1 };
    throw new Problem(messages.tooFewAges({ count: ages.length, least: parameters.length, ...span }));
  }
  const { variables, starts, values } = law.search({ ages, logHazards, first: ages[0], last: ages[ages.length - 1] });
  const landscape: Landscape = {
    low: variables.map(({ low }) => Math.log(low)),
    high: variables.map(({ high }) => Math.log(high)),
    fitted(point) {
      const atAges = (mortality: Mortality): number[] => ages.map((age) => Math.log(mortality.hazard(age, 0, 1)));
      return attempt(() => atAges(law.build(values(point.map(Math.exp))))).value ?? ages.map(() => NaN);
    },
  };
  const loss = LOSSES[method](data);
  const scouts = starts
    .map((start) => descend(landscape, loss, start.map(Math.log), STEPS.scouting))
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost);
  for (const scout of scouts) {
    const { point, settled } = scout.settled ? scout : descend(landscape, loss, scout.point, STEPS.finishing);
    const open = sensitivities(landscape, point).map(
      (column, k) =>
        point[k] === landscape.low[k] ||
        point[k] === landscape.high[k] ||
        !column.some((effect) => Math.abs(effect) > NO_EFFECT),
    );
    if (variables.some(({ vital }, k) => vital && open[k])) continue;
    const errors = landscape.fitted(point).map((fitted, i) => Math.log(-Math.expm1(-Math.exp(fitted)) / rates[i]) ** 2);
    const undetermined = parameters.filter((_, k) => open[k]).map(({ key }) => key);
    return { values: values(point.map(Math.exp)), rmse: Math.sqrt(mean(errors)), ages, undetermined, settled };
  }
  throw new Problem(messages.noFit({ law: name }));
}
