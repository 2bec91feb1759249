import type { Inputs } from "../inputs/inputs";
import { policyWith } from "../inputs/policy";
import { valuation } from "./valuation";

/** The Indonesian tables end here. A law's tail beyond it shows only zeros. */
const OLDEST = 112;

/** The years that the study's own policy runs. */
export function yearsCovered(inputs: Inputs): number {
  const [variant] = inputs.variants;
  const policy = policyWith(variant, { shares: undefined });
  const years = valuation("STEPS", inputs, variant, { policy }).value.length - 1;
  const youngest = Math.floor(Math.min(...inputs.study.ages));
  return Math.max(1, inputs.study.term === "life" ? Math.min(years, OLDEST - youngest) : years);
}
