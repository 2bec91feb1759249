import type { Text } from "../../engine/message";

export const contractLabels = {
  age: { en: "Age", id: "Usia" },
  term: { en: "Term, years", id: "Jangka waktu, tahun" },
  benefit: { en: "Benefit", id: "Uang pertanggungan" },
  mortality: { en: "Mortality", id: "Mortalitas" },
} satisfies Record<string, Text>;

/** The bases that a quick calculation offers. The sex comes first, since a narrow field cuts off the end. */
export const MORTALITIES = [
  { value: "DEMOIVRE(omega=111)", label: { en: "De Moivre, 111", id: "De Moivre, 111" } },
  { value: "TMPI2023M", label: { en: "Male, TMPI 2023", id: "Pria, TMPI 2023" } },
  { value: "TMPI2023F", label: { en: "Female, TMPI 2023", id: "Wanita, TMPI 2023" } },
];
