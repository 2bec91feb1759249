import type { Policy } from "../engine/contracts/policy";
import { inBoth, type Text } from "../engine/message";
import type { Study } from "./study";
import { basesOf, distinct, interestName, isModel, mortalityName, productOf } from "./variants";

const INSURANCES: Record<Policy["product"] | "life", Text> = {
  term: { en: "Term insurance", id: "Asuransi berjangka" },
  life: { en: "Whole life insurance", id: "Asuransi seumur hidup" },
  endowment: { en: "Endowment insurance", id: "Asuransi dwiguna" },
  pure: { en: "Pure endowment", id: "Asuransi dwiguna murni" },
  annuity: { en: "Life annuity", id: "Anuitas hidup" },
};

/** A title from the study's own basis: "Term insurance: CIR, De Moivre". */
export function titleOf(study: Study): Text {
  const bases = basesOf(study);
  const product = productOf(study);
  const kind = product === "term" && study.term === "life" ? "life" : product;
  const interests = bases.map(({ interest }) =>
    interestName(isModel(interest) ? { ...interest, discounting: "exact" } : interest, []),
  );
  const mortalities = bases.map(({ mortality }) => mortalityName(mortality, []));
  const count = study.ages.length;
  const several = study.exits
    ? { en: ` with ${count} causes of exit`, id: ` dengan ${count} penyebab keluar` }
    : { en: ` on ${count} lives`, id: ` untuk ${count} jiwa` };
  const lives = count > 1 ? several : inBoth(() => "");
  return inBoth(
    (say) => `${say(INSURANCES[kind])}${say(lives)}: ${distinct([...interests, ...mortalities].map(say)).join(", ")}`,
  );
}
