import { LOSS_MEASURES } from "../../engine/contracts/risk/loss";
import { DEFAULT_PATHS, lossAtIssue } from "../../engine/contracts/risk/lossAtIssue";
import { varianceWork } from "../../engine/contracts/risk/lossVariances";
import { percentilePremium } from "../../engine/contracts/risk/percentile";
import { valuationOf } from "../../engine/contracts/valuation";
import { SHORT_RATE_MODELS } from "../../engine/interest/models";
import type { ShortRateModel } from "../../engine/interest/shortRate";
import { ratePaths } from "../../engine/interest/simulate";
import { LIMITS } from "../../engine/limits";
import { Problem } from "../../engine/message";
import { block, type Declaration, spilling } from "../declaration";
import { checkCellCount, optional } from "../parameter";
import { benefit, term } from "../parameters/contract";
import { interest, modelParameters, seed } from "../parameters/interest";
import { numberParameter } from "../parameters/kinds";
import { parameterMessages } from "../parameters/messages";
import { describe, type Family, forBothFamilies } from "./families";
import { sampleDynamics } from "./shortRates";

function simulationOf(model: ShortRateModel): Declaration {
  const [label, dynamics] = [model.fullName, sampleDynamics(model)];
  return block({
    name: `${model.name}.SIMULATE`,
    group: "risk",
    summary: {
      en: `Paths of the ${label} short rate from its exact transition law: time, then a column for each path.`,
      id: `Lintasan suku bunga model ${label} dari distribusi transisi eksaknya: waktu, lalu satu kolom per lintasan.`,
    },
    parameters: [
      numberParameter(
        "years",
        { above: 0, max: LIMITS.years },
        { en: "How far to simulate.", id: "Lama simulasi, dalam tahun." },
      ),
      ...modelParameters(model),
      optional(
        numberParameter(
          "paths",
          { min: 1, max: LIMITS.spilledPaths, whole: true },
          { en: "How many paths. Default: 1.", id: "Banyaknya lintasan. Bawaan: 1." },
        ),
        1,
      ),
      optional(
        numberParameter(
          "steps",
          { min: 1, whole: true },
          { en: "Steps a year. Default: 12.", id: "Banyaknya langkah per tahun. Bawaan: 12." },
        ),
        12,
      ),
      seed,
    ],
    example: {
      formula: `=${model.name}.SIMULATE(1,${dynamics},0.035,2,4)`,
      reading: { en: "Two paths over one year, by quarter.", id: "Dua lintasan selama satu tahun, per triwulan." },
    },
    block(years, kappa, theta, sigma, r0 = theta, paths, steps, start) {
      const count = Math.round(years * steps);
      checkCellCount("years × steps × paths", (count + 1) * (paths + 1));
      if (count < 1 || Math.abs(years * steps - count) > 1e-9)
        throw new Problem(parameterMessages.partStep({ years, steps }));
      return ratePaths(
        { model, parameters: { kappa, theta, sigma, r0 } },
        { count, perYear: steps, paths, seed: start },
      );
    },
  });
}

/** Each path costs a dozen numbers of its own besides its losses. */
const MOST_RISK_PATHS = 1_000_000;

export const riskPaths = optional(
  numberParameter(
    "paths",
    { min: 2, max: MOST_RISK_PATHS, whole: true },
    {
      en: "Rate paths to draw when interest is random. Default: 10,000.",
      id: "Banyaknya lintasan suku bunga bila bunga bersifat acak. Bawaan: 10.000.",
    },
  ),
  DEFAULT_PATHS,
);

function riskOf<Who, Basis>(family: Family<Who, Basis>): Declaration {
  return block({
    ...describe(family, {
      name: "RISK",
      title: {
        en: "The spread of the insurer's loss at the net or the quoted premium, as rows of name, value and standard error,",
        id: "Sebaran kerugian penanggung pada premi bersih atau premi yang ditetapkan, berupa baris nama, nilai, dan galat baku,",
      },
      terms: "20,100000000",
      interest: {
        formula: `CIR.MODEL(${sampleDynamics(SHORT_RATE_MODELS.CIR)})`,
        reading: { en: "under CIR interest", id: "dengan suku bunga CIR" },
      },
      rest: [`"endowment"`],
      reading: { en: "A 20-year endowment of 100,000,000", id: "Asuransi dwiguna 20 tahun sebesar 100.000.000" },
    }),
    group: "risk",
    parameters: [family.who, term, benefit, interest, family.mortality, family.policy, riskPaths, seed],
    block(who, years, amount, rates, basis, terms, paths, start) {
      const loss = lossAtIssue(valuationOf(family.lives(who, basis), rates, terms), years, amount, {
        paths,
        seed: start,
      });
      return LOSS_MEASURES.map((name) => [name, loss.measures[name].value, loss.measures[name].error]);
    },
  });
}

const policies = numberParameter(
  "policies",
  { min: 1, whole: true },
  { en: "How many like policies are sold.", id: "Banyaknya polis serupa yang dijual." },
);

const chance = numberParameter(
  "chance",
  { above: 0, below: 1, rate: true },
  {
    en: "The chance of no loss on them all together, such as 95%.",
    id: "Peluang tidak rugi atas seluruh polis itu, misalnya 95%.",
  },
);

function percentileOf<Who, Basis>(family: Family<Who, Basis>): Declaration {
  return spilling({
    ...describe(family, {
      name: "PERCENTILE",
      title: {
        en: "The gross premium that gives a portfolio a chosen chance of no loss, by the normal approximation,",
        id: "Premi bruto yang memberi portofolio peluang tidak rugi tertentu, menurut pendekatan normal,",
      },
      terms: "20,100000000",
      rest: ["10000", "95%"],
      reading: {
        en: "A 95% chance of no loss on 10,000 policies of 20-year term cover of 100,000,000",
        id: "Peluang 95% tidak rugi atas 10.000 polis berjangka 20 tahun sebesar 100.000.000",
      },
    }),
    group: "risk",
    parameters: [family.who, term, benefit, interest, family.mortality, policies, chance, family.policy],
    cell: (who, years, amount, rates, basis, count, level, terms) =>
      percentilePremium(valuationOf(family.lives(who, basis), rates, terms), years, amount, count, level),
    work: (who, years, _amount, rates, basis, _count, _level, terms) =>
      3 * varianceWork(valuationOf(family.lives(who, basis), rates, terms), years),
  });
}

export const RISK: readonly Declaration[] = [
  ...Object.values(SHORT_RATE_MODELS).map(simulationOf),
  ...forBothFamilies((family) => [riskOf(family), percentileOf(family)]),
];
