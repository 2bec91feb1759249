import { Problem, type Text } from "../../engine/message";
import { LOOK } from "../layout/look";
import type { Sheet } from "../layout/sheet";
import { inPart, studyMessages } from "../messages";
import type { Basis, Study } from "../study";
import { basesOf, basisNames, distinct } from "../variants";
import { SEX_NAMES, WORDS } from "../words";
import { type ContractInputs, lifeName, writeContract } from "./contract";
import { HistoryInputs } from "./history";
import { InputBlock } from "./inputBlock";
import { type InterestInputs, writeInterests } from "./interest";
import { type MortalityInputs, writeMortalities } from "./mortality";
import { type PolicyInputs, writePolicies } from "./policy";

/** One of the bases compared, as cells. */
export interface Variant extends PolicyInputs {
  /** Empty when nothing is compared. */
  readonly name: Text;
  readonly interest: InterestInputs;
  readonly mortality: MortalityInputs;
}

/** What the tables refer to. */
export interface Inputs extends ContractInputs {
  readonly study: Study;
  readonly variants: readonly Variant[];
  /** Its cells are on the sheet only when something rests on it. */
  readonly history: HistoryInputs;
  /** A table that has inputs of its own writes them with this, just above itself. */
  readonly block: InputBlock;
}

function checkLives(study: Study, bases: readonly Basis[]): void {
  const listed = "policies" in study.rows;
  if (listed && study.ages.length > 1) throw new Problem(studyMessages.listOfSingleLives());
  const lives = listed ? 2 : study.ages.length;
  for (const { mortality } of bases) {
    if (mortality.length === 1 || mortality.length === lives) continue;
    throw new Problem(studyMessages.mortalityCount({ bases: mortality.length, lives: study.ages.length }));
  }
}

/** Writes the labelled block at the top of a study, with the parts that its tables need. */
export function writeInputs(sheet: Sheet, study: Study, needs: { policy: boolean; history: boolean }): Inputs {
  const bases = distinct(basesOf(study));
  checkLives(study, bases);
  const names = basisNames(bases);
  const each = <Part extends keyof Basis>(part: Part): Basis[Part][] => bases.map((basis) => basis[part]);
  sheet.put(sheet.row, 0, sheet.say(WORDS.inputs), { ...LOOK.caption, verticalAlign: "center" });
  sheet.paragraph(WORDS.legend, LOOK.note, 3);
  const block = new InputBlock(sheet, study);
  const forLives = block.ifNeeded(needs.policy);
  const owner = (life: number): Text =>
    "policies" in study.rows ? SEX_NAMES[life === 0 ? "female" : "male"] : lifeName(study, life);
  const contract = inPart(WORDS.contract, () => writeContract(forLives, study));
  const policies = inPart(WORDS.contract, () => writePolicies(forLives, each("policy")));
  const history = new HistoryInputs(block.ifNeeded(needs.history), study.history);
  const interests = inPart(WORDS.interest, () => writeInterests(block, each("interest"), history));
  const mortalities = inPart(WORDS.mortality, () => writeMortalities(forLives, each("mortality"), owner));
  block.close();
  const variants = names.map((name, index) => ({
    name,
    interest: interests[index],
    mortality: mortalities[index],
    ...policies[index],
  }));
  return { ...contract, study, variants, history, block };
}
