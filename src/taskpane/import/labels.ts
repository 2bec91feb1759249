import { catalogue, type Text } from "../../engine/message";
import { formatNumber } from "../shared/format";

export const labels = {
  importFile: { en: "Import a file…", id: "Impor berkas…" },
  kinds: { en: "CSV or XTbML", id: "CSV atau XTbML" },
  reading: { en: "Reading the file…", id: "Membaca berkas…" },
  writing: { en: "Writing the new sheet…", id: "Menulis lembar baru…" },
} satisfies Record<string, Text>;

export const importMessages = catalogue("import", {
  imported: ({ rows, sheet }: { rows: number; sheet: string }) => ({
    en: `Imported ${formatNumber(rows, "en", 0)} row${rows === 1 ? "" : "s"} into the new sheet "${sheet}".`,
    id: `${formatNumber(rows, "id", 0)} baris diimpor ke lembar baru "${sheet}".`,
  }),
});
