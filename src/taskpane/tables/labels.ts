import { catalogue, type Text } from "../../engine/message";

export const labels = {
  example: { en: "Start from an example", id: "Mulai dari contoh" },
  changed: { en: "You have changed this example.", id: "Anda telah mengubah contoh ini." },
  noEstimate: {
    en: "To use your own rates, select them in the Estimate tab first.",
    id: "Untuk memakai data sendiri, pilih dahulu datanya di tab Estimasi.",
  },
  maleTable: { en: "Table for men", id: "Tabel pria" },
  femaleTable: { en: "Table for women", id: "Tabel wanita" },
  nameTable: { en: "Name my own table", id: "Beri nama tabel saya" },
  lives: { en: "Lives and ages", id: "Jiwa dan usia" },
  compare: { en: "Compare", id: "Perbandingan" },
  columns: { en: "Columns and sensitivity", id: "Kolom dan sensitivitas" },
  appearance: { en: "Title and formats", id: "Judul dan format" },
  fullStudy: { en: "The full study", id: "Studi lengkap" },
  moreTables: { en: "More tables", id: "Tabel lainnya" },
  build: { en: "Build the sheet", id: "Buat lembar" },
  incomplete: {
    en: "A field above is empty or wrong. Put it right to see the preview.",
    id: "Ada isian di atas yang kosong atau salah. Perbaiki untuk melihat pratinjau.",
  },
  working: { en: "Working out the tables", id: "Menghitung tabel" },
  preview: { en: "Preview", id: "Pratinjau" },
  previewed: { en: "Table to preview", id: "Tabel yang ditampilkan" },
  edit: { en: "Edit this study", id: "Ubah studi ini" },
  asBuilt: {
    en: "The sheet has been rearranged, so the form has the inputs that it was built with, and not what its yellow cells hold now.",
    id: "Susunan lembarnya telah berubah, sehingga formulir memuat masukan saat lembar dibuat, bukan isi sel kuningnya sekarang.",
  },
  ratesCopied: {
    en: "The cells that this study's rates came from have moved or changed, so the form has the study's own copy of the rates. To follow your cells again, select them in the Estimate tab.",
    id: "Sel asal suku bunga studi ini telah bergeser atau berubah, sehingga formulir memakai salinan suku bunga milik studi. Agar kembali mengikuti sel Anda, pilih sel itu di tab Estimasi.",
  },
  copy: { en: "Make a values-only copy", id: "Buat salinan nilai saja" },
  copyHint: {
    en: "The copy has no formulas, so it opens without the add-in.",
    id: "Salinan ini tanpa rumus, sehingga dapat dibuka tanpa add-in.",
  },
  moved: {
    en: "This sheet's tables are no longer where they were built, so the pane cannot draw their charts. Undo the change, or build the sheet again.",
    id: "Tabel di lembar ini sudah bergeser dari tempat semula, sehingga panel tidak dapat menggambar grafiknya. Batalkan perubahan itu, atau buat lembarnya lagi.",
  },
  remove: { en: "Remove", id: "Hapus" },
} satisfies Record<string, Text>;

export const tablesMessages = catalogue("tables", {
  built: ({ sheet }: { sheet: string }) => ({
    en: `Built the sheet “${sheet}”.`,
    id: `Lembar “${sheet}” telah dibuat.`,
  }),
  copiedPlain: ({ sheet }: { sheet: string }) => ({
    en: `Built the sheet “${sheet}”, with values and number formats only: the pane does not know this sheet's layout.`,
    id: `Lembar “${sheet}” telah dibuat, hanya dengan nilai dan format angka: panel tidak mengenali tata letak lembar ini.`,
  }),
  noStudy: ({ sheet }: { sheet: string }) => ({
    en: `“${sheet}” carries no description of a study. Build the study in the Tables tab first.`,
    id: `“${sheet}” tidak memuat deskripsi studi. Buat dahulu studinya di tab Tabel.`,
  }),
  reopened: ({ sheet }: { sheet: string }) => ({ en: `The study on “${sheet}”`, id: `Studi pada “${sheet}”` }),
  editing: ({ sheet }: { sheet: string }) => ({
    en: `The form holds the study on “${sheet}”. Building makes a new sheet, and leaves that one as it is.`,
    id: `Formulir memuat studi pada “${sheet}”. Hasilnya dibuat di lembar baru, dan lembar itu tidak berubah.`,
  }),
  unread: ({ cells }: { cells: string }) => ({
    en: `The form cannot take what is now in ${cells}, and has the value that was built there.`,
    id: `Formulir tidak dapat memakai isi ${cells} yang sekarang, sehingga memuat nilai saat lembar dibuat.`,
  }),
  missingName: ({ name }: { name: string }) => ({
    en: `This workbook has no mortality table named ${name}. Name one in the Mortality tab, or choose another mortality.`,
    id: `Buku kerja ini tidak memiliki tabel mortalitas bernama ${name}. Beri nama tabelnya di tab Mortalitas, atau pilih mortalitas lain.`,
  }),
  thisSheet: ({ sheet }: { sheet: string }) => ({ en: `This sheet: ${sheet}`, id: `Lembar ini: ${sheet}` }),
  emptySheet: ({ sheet }: { sheet: string }) => ({
    en: `“${sheet}” is empty. Open a study's sheet first.`,
    id: `“${sheet}” kosong. Buka dahulu lembar sebuah studi.`,
  }),
  largeSheet: ({ sheet, most }: { sheet: string; most: number }) => ({
    en: `“${sheet}” spans more than ${most} cells, which is more than the pane reads. Open the sheet of a smaller study.`,
    id: `“${sheet}” mencakup lebih dari ${most} sel, melebihi yang dapat dibaca panel. Buka lembar studi yang lebih kecil.`,
  }),
  someRows: ({ shown, rows }: { shown: number; rows: number }) => ({
    en: `${shown} of ${rows} rows.`,
    id: `${shown} dari ${rows} baris.`,
  }),
  notANumber: ({ word }: { word: string }) => ({
    en: `“${word}” is not a number. Separate the numbers with spaces.`,
    id: `“${word}” bukan angka. Pisahkan angka-angkanya dengan spasi.`,
  }),
});
