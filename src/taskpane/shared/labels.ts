import { catalogue, type Text } from "../../engine/message";
import { formatNumber } from "./format";

export const labels = {
  language: { en: "Language", id: "Bahasa" },
  tabs: { en: "Tools", id: "Alat" },
  retry: { en: "Try again", id: "Coba lagi" },
  cancel: { en: "Cancel", id: "Batal" },
  reading: { en: "Reading the selection…", id: "Membaca sel yang dipilih…" },
  typeNumber: { en: "Type a number, such as 0.05.", id: "Ketik sebuah angka, misalnya 0,05." },
  typeWholeNumber: { en: "Type a whole number.", id: "Ketik bilangan bulat." },
  ambiguousNumber: {
    en: "This could be thousands or decimals. Leave out the thousands mark, or add a 0 to the decimals.",
    id: "Ini bisa ribuan, bisa desimal. Hilangkan pemisah ribuan, atau tambahkan 0 pada desimalnya.",
  },
} satisfies Record<string, Text>;

export const paneMessages = catalogue("pane", {
  fault: ({ detail }: { detail: string }) => ({
    en: `That did not work: ${detail}`,
    id: `Terjadi kesalahan: ${detail}`,
  }),
  workerFailed: () => ({
    en: "The calculation could not start. Check the connection and try again.",
    id: "Perhitungan tidak dapat dimulai. Periksa koneksi, lalu coba lagi.",
  }),
  selectionTooLarge: ({ cells, limit }: { cells: number; limit: number }) => ({
    en: `The selection has ${formatNumber(cells, "en", 0)} cells, and the pane reads up to ${formatNumber(limit, "en", 0)}. Select only the columns with the data.`,
    id: `Ada ${formatNumber(cells, "id", 0)} sel yang dipilih, padahal panel membaca paling banyak ${formatNumber(limit, "id", 0)}. Pilih hanya kolom yang berisi data.`,
  }),
  noFreePlace: ({ sheet }: { sheet: string }) => ({
    en: `There is no room on ${sheet}. Select an empty cell with space below it, on any sheet, and try again.`,
    id: `Tidak ada tempat di ${sheet}. Pilih sel kosong yang di bawahnya masih lapang, di lembar mana pun, lalu coba lagi.`,
  }),
  inserted: ({ place }: { place: string }) => ({ en: `Inserted at ${place}.`, id: `Disisipkan di ${place}.` }),
  atLeast: ({ least }: { least: number }) => ({
    en: `Type ${formatNumber(least, "en")} or more.`,
    id: `Ketik ${formatNumber(least, "id")} atau lebih.`,
  }),
  atMost: ({ most }: { most: number }) => ({
    en: `Type ${formatNumber(most, "en")} or less.`,
    id: `Ketik ${formatNumber(most, "id")} atau kurang.`,
  }),
});
