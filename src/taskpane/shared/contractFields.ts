// The label and the rules of each field that several tabs ask for.
import { LIMITS } from "../../engine/limits";
import type { Words } from "../../engine/message";
import { WORDS } from "../../studies/words";
import type { NumberRules } from "./numberEntry";

export const FIELDS = {
  age: { label: WORDS.age, min: 0, max: LIMITS.age },
  term: { label: { en: "Term, years", id: "Jangka waktu, tahun" }, integer: true, min: 1, max: LIMITS.years },
  benefit: { label: WORDS.benefit, money: true, min: 0 },
  kappa: { label: "kappa", min: 0, max: 999 },
  theta: { label: "theta", percent: true, max: 1 },
  sigma: { label: "sigma", min: 0, max: 999 },
  r0: { label: "r0", percent: true, max: 1 },
} satisfies Record<string, NumberRules & { label: Words }>;

export const LIFE_COUNT = {
  label: { en: "Number of lives", id: "Banyaknya jiwa" },
  choices: Array.from({ length: LIMITS.lives }, (_, index) => ({ value: index + 1, label: String(index + 1) })),
};
