import type { Text } from "../../engine/message";
import type { LawFormName } from "../../engine/mortality/laws";
import type { DiscountMethod } from "../../engine/interest/modelInterest";
import type { FitMethod } from "../../functions/fitRates";
import type { ModelName } from "../../engine/interest/shortRate";
import type { EstimatedInterest, Study, TypedInterest, TypedLaw } from "../study";
import { SOURCES, UNPUBLISHED } from "./sources";

export const law = (form: LawFormName, ...parameters: number[]): TypedLaw => ({ kind: "law", form, parameters });

export const cir = (kappa: number, theta: number, sigma: number, r0: number): TypedInterest => ({
  kind: "typed",
  model: "CIR",
  discounting: "exact",
  kappa,
  theta,
  sigma,
  r0,
});

export function estimate(
  model: ModelName,
  estimator: FitMethod = "ols",
  discounting: DiscountMethod = "exact",
): EstimatedInterest {
  return { kind: "estimate", model, estimator, discounting };
}

const DEFAULTS = {
  history: { kind: "builtIn", period: "2016–2020" },
  interest: estimate("CIR"),
  mortality: [law("demoivre", 111)],
  policy: {},
  ages: [30],
  rows: { from: 20, to: 60, step: 5 },
  term: 10,
  benefit: 100_000_000,
  comparisons: [],
  quantities: ["apv", "annuity", "premium"],
  sensitivities: [{ down: { input: "term" }, quantity: "premium" }],
  ratesBy: "year",
  reserveMethods: ["net", "fpt"],
  profit: { deaths: 0.9, discount: 0.1 },
  level: 0.9,
  tables: ["premiums"],
  money: "rupiah",
} as const satisfies Partial<Study>;

export const SUBJECTS = {
  termCover: { en: "Term insurance under CIR or Vasicek", id: "Asuransi berjangka dengan CIR atau Vasicek" },
  wholeLife: { en: "Whole life insurance", id: "Asuransi seumur hidup" },
  lives: { en: "Several lives or causes", id: "Beberapa jiwa atau penyebab" },
  expenses: { en: "Expenses, reserves and profit", id: "Biaya, cadangan, dan laba" },
} satisfies Record<string, Text>;

export interface Preset extends Partial<Study> {
  readonly subject: keyof typeof SUBJECTS;
  readonly title: Text;
  /** What the study shows. */
  readonly shows: Text;
  /** Why a published figure is not ours, where one is not. */
  readonly differs?: Text;
}

/** A preset as a whole study. Its sheet is named by its number. */
export function studyOf({ shows, differs, ...given }: Omit<Preset, "subject">, number: number): Study {
  const name = { en: `Study ${number}`, id: `Studi ${number}` };
  return {
    ...DEFAULTS,
    name,
    notes: differs ? [shows, differs] : [shows],
    source: SOURCES[number] ?? UNPUBLISHED,
    ...given,
  };
}
