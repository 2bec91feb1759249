import type { Text } from "../../engine/message";
import { TABLE_CREDITS } from "../../studies/data/tableCredits";
import { studyMessages } from "../../studies/messages";
import type { History, MortalityChoice } from "../../studies/study";
import { usesHistory } from "../../studies/tables/kinds";
import { standsInForTable } from "../../studies/userTables";
import { basesOf } from "../../studies/variants";
import { titled, WORDS } from "../../studies/words";
import type { StudyValues } from "./studyValues";

const PROGRAM: Text = {
  en: "The values were calculated with Aktuaria, and are those that the study's sheet showed when this report was made.",
  id: "Semua nilai dihitung dengan Aktuaria, dan sama dengan yang tampil di lembar studi saat laporan ini dibuat.",
};

function mortalityCredit(mortality: MortalityChoice): Text[] {
  if (mortality.kind === "fitted") return mortalityCredit(mortality.table);
  if (mortality.kind === "law") return [];
  if (mortality.kind === "builtIn") return [titled(WORDS.mortality, TABLE_CREDITS[mortality.name])];
  return [
    {
      en: `Mortality: the table named ${mortality.name} in the workbook.`,
      id: `Mortalitas: tabel bernama ${mortality.name} di buku kerja.`,
    },
  ];
}

function historyCredit(history: History): Text {
  switch (history.kind) {
    case "builtIn":
      return {
        en: `Rates: Bank Indonesia's policy rate of ${history.period}, as printed in published studies.`,
        id: `Suku bunga: suku bunga kebijakan Bank Indonesia ${history.period}, sebagaimana dimuat dalam studi yang telah terbit.`,
      };
    case "sheet":
      return {
        en: `Rates: the sheet “${history.sheet}” of the workbook.`,
        id: `Suku bunga: lembar “${history.sheet}” di buku kerja.`,
      };
    case "listed":
      return { en: "Rates: as entered on the study's sheet.", id: "Suku bunga: sebagaimana diisikan di lembar studi." };
  }
}

/** The study that is repeated, and where the data comes from. */
export function credits({ outline: { study, language, contract } }: StudyValues): string[] {
  const mortalities = contract ? basesOf(study).flatMap(({ mortality }) => mortality) : [];
  const all = [
    ...(study.source ? [study.source] : []),
    ...(usesHistory(study) ? [historyCredit(study.history)] : []),
    ...mortalities.flatMap(mortalityCredit),
    ...(contract && standsInForTable(study) ? [studyMessages.standIn({ table: study.publishedTable })] : []),
    PROGRAM,
  ];
  return [...new Set(all.map((text) => text[language]))];
}
