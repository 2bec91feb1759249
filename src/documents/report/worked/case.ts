// The policy that is worked, and its values from the worksheet functions.
import type { Cell } from "../../../cells/cell";
import { splitSettings } from "../../../cells/settings";
import { call } from "../../../functions";
import type { Argument, Result } from "../../../functions/runner";
import { SEX_NAMES } from "../../../studies/words";
import type { ContractShape } from "../formulas/notation";
import type { CurrentVariant, StudyValues } from "../studyValues";

/** The arguments of a valuation. */
export interface Case extends CurrentVariant {
  readonly contract: ContractShape;
  readonly ages: readonly number[];
  readonly term: Cell;
  readonly benefit: number;
}

/** Of a list of policies, the first. */
export function caseOf(values: StudyValues): Case | undefined {
  const { contract: cells, study, tables } = values.outline;
  const [variant] = values.variants;
  const { contract, mortality } = variant;
  if (!cells || !contract) return undefined;
  const list = "policies" in study.rows ? tables.find(({ kind }) => kind === "premiums") : undefined;
  const [age, sex, amount] = list ? values.rows(list.data)[0] : [];
  const male = Object.values(SEX_NAMES.male).includes(String(sex).toLowerCase());
  const ages = (list ? [age] : values.cells(cells.ages)).map(Number);
  const length = values.cell(cells.length);
  return {
    ...variant,
    contract,
    ages,
    mortality: ages.length > 1 ? mortality : [mortality[male ? mortality.length - 1 : 0]],
    term: typeof study.term === "object" ? Number(length) - ages[0] + 1 - contract.policy.defer : length,
    benefit: Number(list ? amount : values.cell(cells.benefit)),
  };
}

export const numberFrom = (name: string, ...given: Argument[]): number => Number(call(name, given)[0][0]);
export const discountOf = ({ interest }: Case, t: number): number => numberFrom("INTEREST.DISCOUNT", t, interest);
/** As text, an age of 0 is not taken for a blank. */
export const survivalOf = ({ ages, mortality, policyText }: Case, t: number): number =>
  numberFrom("JOINT.TPX", [ages.map(String)], t, [mortality], policyText);

/** A function of the case, with some of its policy's keys left out. */
export function valued(name: string, policy: Case, benefit: number, without: readonly string[] = []): Result {
  const { ages, term, interest, mortality, policyText } = policy;
  const terms = splitSettings(policyText).filter(({ key }) => !without.includes(key.toLowerCase()));
  const text = terms.map(({ key, value }) => (value === undefined ? key : `${key}=${value}`)).join("; ");
  return call(`${ages.length > 1 ? "JOINT" : "LIFE"}.${name}`, [[ages], term, benefit, interest, [mortality], text]);
}

export const valueOf = (...given: Parameters<typeof valued>): number => Number(valued(...given)[0][0]);
