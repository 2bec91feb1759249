// The study's own policy, with its numbers put into the formulas.
import type { Text } from "../../../engine/message";
import type { Quantity } from "../../../studies/study";
import { type Formula, formula, number } from "../formulas/latex";
import { lifeSymbol } from "../formulas/notation";
import type { StudyValues } from "../studyValues";
import { accumulated, annuitySum, annuityValue } from "./annuities";
import { caseOf } from "./case";
import { firstYear } from "./firstYear";
import { premiums } from "./premiums";

const WHOLE_LIFE: Text = { en: "for life", id: "seumur hidup" };

/** None for a study of rates alone. */
export function workedPolicy(values: StudyValues, quantities: ReadonlySet<Quantity>): Formula[] {
  const policy = caseOf(values);
  if (!policy) return [];
  const { ages, term, benefit, contract } = policy;
  const given = [
    ...ages.map((age, life) => `$${lifeSymbol(life, ages.length)}=${number(age)}$`),
    ...(contract.forLife ? [] : [`$n=${Number(term)}$`]),
    `$b=${number(benefit)}$`,
  ].join("; ");
  const forLife = (language: keyof Text): string => (contract.forLife ? `, ${WHOLE_LIFE[language]}` : "");
  const ofAnnuity = [...quantities].filter((quantity) => quantity === "annuityValue" || quantity === "accumulated");
  return [
    formula(
      `The policy has ${given}${forLife("en")}. The numbers are shown rounded, and each result is calculated from the unrounded ones.`,
      `Polis ini memiliki ${given}${forLife("id")}. Angka ditampilkan setelah dibulatkan, dan setiap hasil dihitung dari angka yang belum dibulatkan.`,
    ),
    ...firstYear(policy),
    ...(quantities.size > ofAnnuity.length ? premiums(policy, quantities) : []),
    ...(ofAnnuity.length > 0 ? [annuitySum(policy)] : []),
    ...(quantities.has("annuityValue") ? [annuityValue(policy)] : []),
    ...(quantities.has("accumulated") ? accumulated(policy) : []),
  ];
}
