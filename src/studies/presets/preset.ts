import type { Text } from "../../engine/message";
import type { LawForm } from "../data/laws";
import type { Discounting, EstimatedInterest, Estimator, Law, RateModel, Study } from "../study";

export const law = (form: LawForm, ...parameters: number[]): Law => ({ kind: "law", form, parameters });

export function estimate(
  model: RateModel,
  estimator: Estimator = "ols",
  discounting: Discounting = "exact",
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
  measures: ["apv", "annuity", "premium"],
  sensitivities: [{ down: { input: "term" }, measure: "premium" }],
  ratesBy: "year",
  tables: ["premiums"],
  money: "rupiah",
} as const satisfies Partial<Study>;

export interface Preset extends Partial<Study> {
  readonly title: Text;
  /** What the study shows. */
  readonly shows: Text;
  /** Why a published figure is not ours, where one is not. */
  readonly differs?: Text;
}

/** A preset as a whole study. Its sheet is named by its number. */
export function studyOf({ shows, differs, ...given }: Preset, number: number): Study {
  const name = { en: `Study ${number}`, id: `Studi ${number}` };
  return { ...DEFAULTS, name, notes: differs ? [shows, differs] : [shows], ...given };
}
