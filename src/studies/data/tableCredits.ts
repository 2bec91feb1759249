import type { Text } from "../../engine/message";
import type { BuiltInName } from "../../engine/mortality/builtIn";

const TMPI: Text = {
  en: "Tabel Mortalitas Penduduk Indonesia 2023, by BPJS Kesehatan with PAI and ITB.",
  id: "Tabel Mortalitas Penduduk Indonesia 2023, oleh BPJS Kesehatan bersama PAI dan ITB.",
};

const textbook = (name: string): Text => ({
  en: `${name}, as used in the Society of Actuaries' examinations.`,
  id: `${name}, sebagaimana dipakai dalam ujian Society of Actuaries.`,
});

/** Where each built-in table comes from. */
export const TABLE_CREDITS: Readonly<Record<BuiltInName, Text>> = {
  TMPI2023M: TMPI,
  TMPI2023F: TMPI,
  SULT: textbook("Standard Ultimate Life Table"),
  SSSM: textbook("Standard Select Survival Model"),
  ILT: textbook("Illustrative Life Table"),
};
