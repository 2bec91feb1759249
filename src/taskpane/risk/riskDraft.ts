import { writeModel } from "../../cells/basis/interestText";
import type { PolicyTerms } from "../../cells/policy/terms";
import { DEFAULT_PATHS } from "../../engine/contracts/risk/lossAtIssue";
import { SHORT_RATE_MODELS } from "../../engine/interest/models";
import type { ModelName, ShortRateParameters } from "../../engine/interest/shortRate";

export interface LifeDraft {
  readonly age?: number;
  /** A basis text, or the workbook name of a table. */
  readonly mortality: string;
  /** Whether the basis text is typed rather than chosen from the list. */
  readonly typed?: boolean;
}

/** The form as it stands. A number is undefined while its field is empty or wrong. */
export interface RiskDraft extends Partial<ShortRateParameters> {
  /** `estimate` falls back to CIR while the Estimate tab has no model. */
  readonly interest: "estimate" | ModelName | "flat";
  readonly rate?: number;
  readonly lives: readonly LifeDraft[];
  readonly forLife: boolean;
  readonly term?: number;
  readonly benefit?: number;
  readonly policy: PolicyTerms;
  readonly paths?: number;
  readonly seed?: number;
}

export const FIRST_DRAFT: RiskDraft = {
  interest: "estimate",
  rate: 0.05,
  ...SHORT_RATE_MODELS.CIR.example,
  r0: SHORT_RATE_MODELS.CIR.example.theta,
  lives: [{ age: 30, mortality: "TMPI2023M" }],
  forLife: false,
  term: 20,
  benefit: 100_000_000,
  policy: { product: "endowment" },
  paths: DEFAULT_PATHS,
  seed: 1,
};

/** The flat rate or the basis text; undefined while a field that it needs is empty. */
export function interestOf(draft: RiskDraft, estimate: string | undefined): number | string | undefined {
  const { interest, kappa, theta, sigma, r0 } = draft;
  if (interest === "flat") return draft.rate;
  if (interest === "estimate" && estimate) return estimate;
  if (kappa === undefined || theta === undefined || sigma === undefined || r0 === undefined) return undefined;
  return writeModel(
    SHORT_RATE_MODELS[interest === "estimate" ? "CIR" : interest],
    { kappa, theta, sigma, r0 },
    "exact",
  );
}
