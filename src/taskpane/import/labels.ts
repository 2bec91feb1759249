import { catalogue, type Text } from "../../engine/message";
import { formatNumber } from "../shared/format";

export const labels = {
  importFile: { en: "Import a file…", id: "Impor berkas…" },
  kinds: { en: "CSV, .xlsx or XTbML", id: "CSV, .xlsx atau XTbML" },
  importSheet: { en: "Import this sheet", id: "Impor lembar ini" },
  rowAges: { en: "Each row of the select table is", id: "Tiap baris tabel seleksi adalah" },
  issue: { en: "One issue age: q[x], q[x]+1", id: "Satu usia masuk: q[x], q[x]+1" },
  attained: { en: "One attained age: q[x], q[x−1]+1", id: "Satu usia tercapai: q[x], q[x−1]+1" },
  reading: { en: "Reading the file…", id: "Membaca berkas…" },
  writing: { en: "Writing the new sheet…", id: "Menulis lembar baru…" },
} satisfies Record<string, Text>;

export const importMessages = catalogue("import", {
  sheetOf: ({ name }: { name: string }) => ({ en: `Sheet of ${name}`, id: `Lembar dari ${name}` }),
  headerSays: ({ place }: { place: string }) => ({
    en: `The header in ${place} holds this choice, and formulas follow it.`,
    id: `Pilihan ini tersimpan pada judul di ${place}, dan rumus mengikutinya.`,
  }),
  headerMoved: ({ place }: { place: string }) => ({
    en: `${place} no longer holds the header, so nothing was changed. Head the grid's ages "Issue age" or "Attained age" yourself.`,
    id: `${place} tidak lagi memuat judul itu, jadi tidak ada yang diubah. Beri sendiri judul "Usia masuk" atau "Usia tercapai" pada kolom usianya.`,
  }),
  imported: ({ rows, sheet }: { rows: number; sheet: string }) => ({
    en: `Imported ${formatNumber(rows, "en", 0)} row${rows === 1 ? "" : "s"} into the new sheet "${sheet}".`,
    id: `${formatNumber(rows, "id", 0)} baris diimpor ke lembar baru "${sheet}".`,
  }),
});
