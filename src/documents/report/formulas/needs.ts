// The formulas that each kind of table adds to those of the study's bases.
import { MODEL_NAMES, modelLabel } from "../../../engine/interest/models";
import type { ModelName } from "../../../engine/interest/shortRate";
import type { Text } from "../../../engine/message";
import type { TableContent, TableOutline } from "../../../studies/outline";
import type { EstimatedInterest, Quantity, Study } from "../../../studies/study";
import { TABLE_KINDS } from "../../../studies/tables/kinds";
import { workedBasis } from "../../../studies/tables/longhand/coverage";
import { basesOf } from "../../../studies/variants";
import { WORDS } from "../../../studies/words";
import type { CurrentVariant, StudyValues } from "../studyValues";
import { estimationFormulas } from "./estimation";
import { bondFormulas, FORCE_OF_YEAR, interestFormulas } from "./interest";
import type { Formula } from "./latex";
import { LIFE_TABLE } from "./mortality";
import type { ContractShape } from "./notation";
import { deathFormula } from "./premiums";
import { cashValueFormula, modifiedPremiumFormulas, reserveFormulas } from "./reserves";
import { BACKTEST, DECREMENTS, fackler, INTERVAL, PROFIT } from "./tables";

/** In the order of the report. */
export const TOPICS = {
  estimation: { en: "Estimation", id: "Estimasi" },
  interest: WORDS.interest,
  mortality: WORDS.mortality,
  contract: { en: "Valuation", id: "Valuasi" },
  profit: TABLE_KINDS.profit.name,
  checks: TABLE_KINDS.modelCheck.name,
} satisfies Record<string, Text>;

export type Topic = keyof typeof TOPICS;

interface Setting {
  readonly variant: CurrentVariant;
  readonly study: Study;
  readonly values: StudyValues;
  readonly table: TableOutline;
}

type Formulas = (setting: Setting) => readonly Formula[];

interface Needs extends Partial<Record<Topic, Formulas>> {
  /** Those that it rests on, besides those in its columns. */
  readonly quantities?: readonly Quantity[];
  /** Whether it may show other bases than the study's own. */
  readonly compares?: boolean;
}

const ofContract =
  (write: (contract: ContractShape, setting: Setting) => readonly Formula[]): Formulas =>
  (setting) =>
    setting.variant.contract ? write(setting.variant.contract, setting) : [];

const rates: Formulas = ({ variant }) => interestFormulas(variant.interest).rate;

export const estimatesOf = (study: Study): EstimatedInterest[] =>
  basesOf(study).flatMap(({ interest }) => (interest.kind === "estimate" ? [interest] : []));

/** The models that head the rows of a model check. */
function modelsIn({ values, table }: Setting): ModelName[] {
  const labels = values.cells({ ...table.data, columns: 1 }).map(String);
  return MODEL_NAMES.filter((name) => labels.some((label) => label.startsWith(modelLabel(name))));
}

export const NEEDS: Record<TableContent, Needs> = {
  results: { compares: true },
  history: {},
  worksheet: {},
  estimates: {
    // The worksheet shows least squares even where the study prices with maximum likelihood.
    estimation: ({ study }) =>
      estimatesOf(study).flatMap(({ model, estimator }) =>
        estimator === "mle" ? estimationFormulas(model, "ols") : [],
      ),
  },
  rates: { compares: true, interest: (setting) => [...rates(setting), FORCE_OF_YEAR] },
  observedSteps: { compares: true, interest: rates },
  survival: { mortality: ofContract(({ lives }) => (lives <= 2 ? [LIFE_TABLE] : [])) },
  decrements: { mortality: () => [DECREMENTS] },
  premiums: { compares: true },
  longhand: {
    compares: true,
    contract: ofContract((contract, { variant, study, values }) =>
      values.variants.indexOf(variant) === workedBasis(study)?.index ? [fackler(contract)] : [],
    ),
  },
  sensitivity: { compares: true },
  modifiedPremiums: {},
  reserves: {
    quantities: ["premium"],
    contract: ofContract((contract, { study: { reserveMethods } }) => [
      ...reserveMethods.flatMap((method) => reserveFormulas(contract, method)),
      ...modifiedPremiumFormulas(contract, reserveMethods),
      cashValueFormula(contract),
    ]),
  },
  interval: {
    estimation: (setting) => modelsIn(setting).flatMap((model) => estimationFormulas(model, "ols")),
    interest: (setting) => modelsIn(setting).flatMap((model) => bondFormulas(model)),
    checks: () => [INTERVAL],
  },
  backtest: {
    estimation: (setting) =>
      modelsIn(setting).flatMap((model) => estimationFormulas(model, estimatesOf(setting.study)[0].estimator)),
    checks: () => [BACKTEST],
  },
  forecast: {},
  profitMeasures: {},
  profit: {
    quantities: ["gross"],
    contract: ofContract((contract) => [
      ...reserveFormulas(contract, contract.policy.reserve),
      cashValueFormula(contract),
    ]),
    profit: () => PROFIT,
  },
  steps: {
    quantities: ["premium"],
    contract: ofContract((contract) => [deathFormula(contract), ...reserveFormulas(contract, contract.policy.reserve)]),
  },
};
