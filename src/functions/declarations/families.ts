import type { Policy } from "../../engine/contracts/policy";
import type { Life } from "../../engine/contracts/status/status";
import type { Text } from "../../engine/message";
import type { Mortality } from "../../engine/mortality/mortality";
import type { Group } from "../declaration";
import type { Parameter } from "../parameter";
import { jointPolicy, policy } from "../parameters/contract";
import { age, ages, jointMortality, livesOf, mortality } from "../parameters/lives";

/** Who is insured: all that a JOINT. function has different from its LIFE. twin. */
export interface Family<Who, Basis> {
  readonly prefix: string;
  readonly group: Group;
  readonly who: Parameter<Who>;
  readonly mortality: Parameter<Basis>;
  readonly policy: Parameter<Policy>;
  readonly onWhom: Text;
  /** The example's age and mortality, and those in words. */
  readonly sample: { readonly who: string; readonly mortality: string; readonly reading: Text };
  lives(who: Who, basis: Basis): Life[];
}

export const LIFE: Family<number, Mortality> = {
  prefix: "LIFE",
  group: "valuation",
  who: age,
  mortality,
  policy,
  onWhom: { en: "on one life", id: "untuk satu jiwa" },
  sample: { who: "30", mortality: `"TMPI2023M"`, reading: { en: "a man of 30", id: "pria berusia 30" } },
  lives: (issueAge, basis) => [{ mortality: basis, age: issueAge }],
};

export const JOINT: Family<readonly number[], readonly Mortality[]> = {
  prefix: "JOINT",
  group: "joint",
  who: ages,
  mortality: jointMortality,
  policy: jointPolicy,
  onWhom: { en: "on several lives or causes of exit", id: "untuk beberapa jiwa atau penyebab keluar" },
  sample: {
    who: "{35,30}",
    mortality: `{"TMPI2023M","TMPI2023F"}`,
    reading: { en: "a man of 35 and a woman of 30", id: "pria berusia 35 dan wanita berusia 30" },
  },
  lives: livesOf,
};

export function forBothFamilies<T>(declare: <Who, Basis>(family: Family<Who, Basis>) => T[]): T[] {
  return [...declare(LIFE), ...declare(JOINT)];
}

export interface Subject {
  readonly name: string;
  readonly title: Text;
  /** The example's term and amount, its interest if not 5%, and the arguments that follow its mortality. */
  readonly terms: string;
  readonly interest?: { readonly formula: string; readonly reading: Text };
  readonly rest?: readonly string[];
  readonly reading: Text;
}

const FIVE_PERCENT = { formula: "5%", reading: { en: "at 5%", id: "dengan bunga 5%" } };

/** The name, summary and example of a family's function. */
export function describe<Who, Basis>(
  { prefix, group, onWhom, sample }: Family<Who, Basis>,
  { name, title, terms, interest = FIVE_PERCENT, rest = [], reading }: Subject,
): { name: string; group: Group; summary: Text; example: { formula: string; reading: Text } } {
  return {
    name: `${prefix}.${name}`,
    group,
    summary: { en: `${title.en} ${onWhom.en}.`, id: `${title.id} ${onWhom.id}.` },
    example: {
      formula: `=${prefix}.${name}(${[sample.who, terms, interest.formula, sample.mortality, ...rest].join()})`,
      reading: {
        en: `${reading.en}, for ${sample.reading.en} on TMPI 2023, ${interest.reading.en}.`,
        id: `${reading.id}, untuk ${sample.reading.id} menurut TMPI 2023, ${interest.reading.id}.`,
      },
    },
  };
}
