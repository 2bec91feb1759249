import { inBoth, type Text, type Words } from "../../../engine/message";
import type { Study } from "../../../studies/study";
import { basesOf, basisNames, interestName, mortalityName } from "../../../studies/variants";
import { titled, WORDS } from "../../../studies/words";
import { labels } from "../labels";

const NONE: Text = { en: "nothing", id: "tidak ada" };

const shown = (value: number): string => (Number.isNaN(value) ? "?" : String(value));

function coverOf({ term }: Study): Text {
  if (term === "life") return { en: "whole life", id: "seumur hidup" };
  if (typeof term === "object") return { en: `to age ${shown(term.toAge)}`, id: `sampai usia ${shown(term.toAge)}` };
  return { en: `${shown(term)} ${term === 1 ? "year" : "years"}`, id: `${shown(term)} tahun` };
}

function livesOf({ ages, exits, rows, tables }: Study): Words {
  if ("policies" in rows) return { en: "a list of policies", id: "daftar polis" };
  if (exits) return { en: `${exits.length} causes of exit`, id: `${exits.length} penyebab keluar` };
  const range = tables.includes("premiums") ? `${shown(rows.from)}–${shown(rows.to)}` : shown(ages[0]);
  return ages.length > 1 ? { en: `${ages.length} lives`, id: `${ages.length} jiwa` } : range;
}

/** The titles of the form's folded parts, each with what is chosen inside. */
export function summariesOf(study: Study): Record<"interest" | "mortality" | "lives" | "contract" | "compare", Text> {
  const compared = basisNames(basesOf(study)).slice(1);
  return {
    interest: titled(WORDS.interest, interestName(study.interest, [])),
    mortality: titled(WORDS.mortality, mortalityName(study.mortality, [])),
    lives: titled(labels.lives, livesOf(study)),
    contract: titled(WORDS.contract, coverOf(study)),
    compare: titled(
      labels.compare,
      inBoth((say) => compared.map(say).filter(Boolean).join("; ") || say(NONE)),
    ),
  };
}
