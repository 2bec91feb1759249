import type { Text } from "../../engine/message";

export const contractLabels = {
  age: { en: "Age", id: "Usia" },
  term: { en: "Term, years", id: "Jangka waktu, tahun" },
  benefit: { en: "Benefit", id: "Uang pertanggungan" },
  mortality: { en: "Mortality", id: "Mortalitas" },
} satisfies Record<string, Text>;

/** The bases that a quick calculation offers. */
export const MORTALITIES = [
  { value: "DEMOIVRE(omega=111)", label: { en: "De Moivre, 111", id: "De Moivre, 111" } },
  { value: "TMPI2023M", label: { en: "TMPI 2023, male", id: "TMPI 2023, pria" } },
  { value: "TMPI2023F", label: { en: "TMPI 2023, female", id: "TMPI 2023, wanita" } },
];
