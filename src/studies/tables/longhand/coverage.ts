// Which policies the working can show.
import { DEFAULT_POLICY, type KeyName, POLICY_KEYS } from "../../../cells/policy/keys";
import type { PolicyTerms } from "../../../cells/policy/terms";
import { attempt } from "../../../engine/message";
import type { Basis, Study } from "../../study";
import { basesOf, distinct, identity, isModel } from "../../variants";
import { isWorkable } from "./survival";

/** These change neither the net premium nor the net reserve. A key that is not listed is taken to. */
export const WITHOUT_BEARING: readonly KeyName[] = [
  "timing",
  "payments",
  "certain",
  "accumulate",
  "alpha",
  "initial",
  "beta",
  "beta1",
  "gamma",
  "fee",
  "claimfee",
  "reserve",
  "quoted",
  "rate",
  "surrender",
  "lapse",
];

/** The values that it can show besides each key's default. */
const ALSO: Partial<Record<KeyName, string>> = { product: "endowment", claims: "start" };

function isPlain(terms: PolicyTerms): boolean {
  return POLICY_KEYS.every(({ name, read }) => {
    const text = terms[name];
    if (text === undefined || WITHOUT_BEARING.includes(name)) return true;
    const { value, problem } = attempt(() => read(text));
    return !problem && (value === ALSO[name] || identity(value) === identity(DEFAULT_POLICY[name]));
  });
}

function isCovered({ interest, mortality, policy }: Basis): boolean {
  const hasFormula = isModel(interest) || interest.kind === "flat" || interest.kind === "force";
  return hasFormula && mortality.every(isWorkable) && isPlain(policy);
}

/** The first basis that it can show, and its place among those compared. */
export function workedBasis(study: Study): { basis: Basis; index: number } | undefined {
  const bases = distinct(basesOf(study));
  const index = study.ages.length <= 2 ? bases.findIndex(isCovered) : -1;
  return index < 0 ? undefined : { basis: bases[index], index };
}
