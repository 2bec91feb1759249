import { Problem, type Text } from "../../engine/message";
import type { Expression } from "../formulas/expression";
import type { Sheet } from "../layout/sheet";
import { inPart, studyMessages } from "../messages";
import type { Basis, Policy, Study } from "../study";
import { basesOf, basisNames, distinct } from "../variants";
import { SEX_NAMES, WORDS } from "../words";
import { type ContractInputs, lifeName, writeContract } from "./contract";
import { HistoryInputs } from "./history";
import { InputBlock } from "./inputBlock";
import { type InterestInputs, writeInterests } from "./interest";
import { type MortalityInputs, writeMortalities } from "./mortality";
import { writePolicies } from "./policy";

/** One of the bases compared, as cells. */
export interface Variant {
  /** Empty when nothing is compared. */
  readonly name: Text;
  readonly interest: InterestInputs;
  readonly mortality: MortalityInputs;
  readonly policy: Policy;
  readonly policyText: Expression;
}

/** What the tables refer to. */
export interface Inputs extends ContractInputs {
  readonly study: Study;
  readonly variants: readonly Variant[];
  /** Present when something rests on the rate history. */
  readonly history?: HistoryInputs;
}

export function usesHistory(study: Study): boolean {
  const kinds = basesOf(study).map((basis) => basis.interest.kind);
  return kinds.includes("estimate") || kinds.includes("path") || listsObservedSteps(study);
}

export const listsObservedSteps = (study: Study): boolean =>
  study.tables.includes("rates") && study.ratesBy === "observation";

function checkLives(study: Study, bases: readonly Basis[]): void {
  const listed = "policies" in study.rows;
  if (listed && study.ages.length > 1) throw new Problem(studyMessages.listOfSingleLives());
  const lives = listed ? 2 : study.ages.length;
  for (const { mortality } of bases) {
    if (mortality.length === 1 || mortality.length === lives) continue;
    throw new Problem(studyMessages.mortalityCount({ bases: mortality.length, lives: study.ages.length }));
  }
}

/** Writes the labelled block at the top of a study. */
export function writeInputs(sheet: Sheet, study: Study): Inputs {
  const bases = distinct(basesOf(study));
  checkLives(study, bases);
  const names = basisNames(bases);
  const block = new InputBlock(sheet);
  const forLives = block.ifNeeded(study.tables.some((table) => table !== "worksheet" && table !== "rates"));
  const owner = (life: number): Text =>
    "policies" in study.rows ? SEX_NAMES[life === 0 ? "female" : "male"] : lifeName(life);
  const contract = inPart(WORDS.contract, () => writeContract(forLives, study));
  const policies = writePolicies(
    forLives,
    bases.map((basis) => basis.policy),
    names,
  );
  let history: HistoryInputs | undefined;
  const historyOnce = (): HistoryInputs => (history ??= new HistoryInputs(block, study.history));
  if (usesHistory(study)) historyOnce();
  const interests = inPart(WORDS.interest, () =>
    writeInterests(
      block,
      bases.map((basis) => basis.interest),
      historyOnce,
    ),
  );
  const mortalities = inPart(WORDS.mortality, () =>
    writeMortalities(
      forLives,
      bases.map((basis) => basis.mortality),
      owner,
    ),
  );
  block.close();
  const variants = bases.map(({ policy }, index) => ({
    name: names[index],
    interest: interests[index],
    mortality: mortalities[index],
    policy,
    policyText: policies[index],
  }));
  return { ...contract, study, variants, history };
}
