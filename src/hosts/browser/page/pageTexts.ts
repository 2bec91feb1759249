import { catalogue, type Text } from "../../../engine/message";

export const LABELS = {
  title: { en: "Aktuaria: browser sheet", id: "Aktuaria: lembar kerja di peramban" },
  sheet: { en: "Sheet", id: "Lembar kerja" },
  pane: { en: "Pane", id: "Panel" },
  help: { en: "Help", id: "Bantuan" },
  choices: { en: "Choices for this cell", id: "Pilihan untuk sel ini" },
  restart: { en: "New", id: "Baru" },
  open: { en: "Open…", id: "Buka…" },
  download: { en: "Download", id: "Unduh" },
  saved: { en: "Saved in this browser", id: "Tersimpan di peramban ini" },
  saving: { en: "Saving…", id: "Menyimpan…" },
  unsaved: { en: "Not saved", id: "Belum tersimpan" },
  downloadThis: { en: "Download this sheet", id: "Unduh lembar ini" },
  downloadStored: { en: "Download the saved work", id: "Unduh pekerjaan yang tersimpan" },
  openStored: { en: "Open the other tab's work", id: "Buka pekerjaan dari tab lain" },
  keepThis: { en: "Save this sheet instead", id: "Simpan lembar ini sebagai gantinya" },
  downloadFirst: { en: "Download it, then replace it", id: "Unduh dahulu, lalu ganti" },
  replace: { en: "Replace it", id: "Ganti" },
  cancel: { en: "Cancel", id: "Batal" },
  close: { en: "Close", id: "Tutup" },
  whichForm: { en: "Download all sheets, in which form?", id: "Unduh semua lembar, dalam bentuk apa?" },
  otherReading: { en: "Take the Indonesian reading", id: "Pakai cara Indonesia" },
  firstReading: { en: "Keep the English reading", id: "Tetap cara Inggris" },
  replaceOpen: {
    en: "This replaces the work that is open now, on all its sheets.",
    id: "Ini akan mengganti pekerjaan yang sedang terbuka, di semua lembarnya.",
  },
  replaceStored: {
    en: "This replaces the work that is saved in this browser.",
    id: "Ini akan mengganti pekerjaan yang tersimpan di peramban ini.",
  },
  refused: {
    en: "Your latest changes are not saved: this browser's storage is full or turned off. Download the sheet to keep them; Open… brings it back.",
    id: "Perubahan terakhir belum tersimpan: penyimpanan peramban penuh atau dimatikan. Unduh lembar ini agar tidak hilang, lalu pakai Buka… untuk memuatnya lagi.",
  },
  otherTab: {
    en: "Another tab has saved its work in this browser. So as not to write over it, this tab has stopped saving.",
    id: "Tab lain telah menyimpan pekerjaannya di peramban ini. Agar tidak menimpanya, tab ini berhenti menyimpan.",
  },
} satisfies Record<string, Text>;

export const pageMessages = catalogue("page", {
  storedUnreadable: ({ why }: { why: Text }) => ({
    en: `The work saved in this browser cannot be opened. ${why.en} It is left as it was, and this sheet is not being saved.`,
    id: `Pekerjaan yang tersimpan di peramban ini tidak dapat dibuka. ${why.id} Isinya dibiarkan utuh, dan lembar ini tidak disimpan.`,
  }),
  twoReadings: ({ typed, formula, other }: { typed: string; formula: string; other: string }) => ({
    en: `${typed} has two readings. It was read the English way, as ${formula}. The Indonesian way, it is ${other}.`,
    id: `${typed} dapat dibaca dengan dua cara. Rumus ini dibaca cara Inggris, yaitu ${formula}. Menurut cara Indonesia, artinya ${other}.`,
  }),
  goToOrigin: ({ cell }: { cell: string }) => ({ en: `It starts in ${cell}`, id: `Berasal dari ${cell}` }),
});
