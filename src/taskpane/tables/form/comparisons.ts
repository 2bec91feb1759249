import { SHORT_RATE_MODELS } from "../../../engine/interest/models";
import type { Text } from "../../../engine/message";
import type { Comparison, MortalityChoice, NamedTable, Study } from "../../../studies/study";
import { TMPI } from "../../../studies/userTables";
import { isModel } from "../../../studies/variants";

export interface Offer {
  readonly key: string;
  readonly label: Text;
  readonly comparison: Comparison;
}

/** TMPI's other column, or the name that differs only in its ending: `_M` and `_F`. */
function otherSex(mortality: MortalityChoice, named: readonly NamedTable[]): MortalityChoice | undefined {
  if (mortality.kind === "builtIn") return { TMPI2023M: TMPI.female, TMPI2023F: TMPI.male }[String(mortality.name)];
  if (mortality.kind !== "named" || !/_[MF]$/i.test(mortality.name)) return undefined;
  const other = mortality.name.toUpperCase().replace(/[MF]$/, (sex) => (sex === "M" ? "F" : "M"));
  return named.find((table) => table.name.toUpperCase() === other);
}

/** The comparisons that suit a study, each ready to add. */
export function offersFor(study: Study, named: readonly NamedTable[]): Offer[] {
  const { interest, mortality, policy } = study;
  const [first] = mortality;
  const offers: Offer[] = [];
  const offer = (key: string, en: string, id: string, comparison: Comparison): number =>
    offers.push({ key, label: { en, id }, comparison });
  if (isModel(interest)) {
    const own = SHORT_RATE_MODELS[interest.model];
    const { name: model, diffusion } = Object.values(SHORT_RATE_MODELS).find((other) => other !== own) ?? own;
    // The noise is sigma s(r), and s differs by model, so the same spread needs another sigma.
    const level = interest.kind === "typed" ? Math.abs(interest.theta) : 1;
    const scale = own.diffusion(level) / diffusion(level);
    const other =
      interest.kind === "typed" ? { ...interest, sigma: Number((interest.sigma * scale).toPrecision(4)) } : interest;
    offer("model", "The other rate model", "Model suku bunga yang lain", { interest: { ...other, model } });
    const discounting = interest.discounting === "exact" ? "thesis" : "exact";
    offer("discounting", "Exact against the thesis recursion", "Eksak dan rekursi skripsi", {
      interest: { ...interest, discounting },
    });
  }
  const opposite = mortality.length === 1 ? otherSex(first, named) : undefined;
  if (opposite) offer("sex", "The other sex", "Jenis kelamin yang lain", { mortality: [opposite] });
  const fitted = mortality.map((one): MortalityChoice =>
    one.kind === "builtIn" || one.kind === "named"
      ? { kind: "fitted", law: "makeham", table: one, from: 20, to: 90 }
      : TMPI.male,
  );
  offer("law", "A law against a table", "Hukum dan tabel mortalitas", { mortality: fitted });
  const discrete = policy.claims === "continuous";
  offer("continuous", "Discrete against continuous", "Diskret dan kontinu", {
    policy: discrete ? { claims: "end", frequency: "1" } : { claims: "continuous", frequency: "continuous" },
  });
  offer("interest", "Any other interest", "Bunga lain", { interest: { kind: "flat", rate: 0.06 } });
  offer("mortality", "Any other mortality", "Mortalitas lain", { mortality: [TMPI.female] });
  offer("policy", "Any other contract", "Kontrak lain", { policy: {} });
  return offers;
}
