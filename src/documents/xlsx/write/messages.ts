import { catalogue, type Text } from "../../../engine/message";

interface Cells {
  readonly count: number;
  readonly first: string;
}

/** Takes the place of a study's line about its yellow cells. */
export const VALUES_LEGEND: Text = {
  en: "Aktuaria's results are values here. They are struck through once a yellow cell changes.",
  id: "Hasil Aktuaria di sini berupa nilai, dan dicoret begitu sebuah sel kuning diubah.",
};

export const messages = catalogue("xlsx", {
  tooNew: ({ count, first }: Cells) => ({
    en: `Formulas that need an Excel newer than 2013 were saved as values (${count}, the first at ${first}). The download for Excel with Aktuaria keeps them.`,
    id: `Rumus yang memerlukan Excel yang lebih baru dari 2013 disimpan sebagai nilai (${count}, yang pertama di ${first}). Unduhan untuk Excel dengan Aktuaria mempertahankannya.`,
  }),
  notForExcel: ({ count, first }: Cells) => ({
    en: `Formulas that Excel cannot read were saved as values (${count}, the first at ${first}).`,
    id: `Rumus yang tidak dapat dibaca Excel disimpan sebagai nilai (${count}, yang pertama di ${first}).`,
  }),
  errors: ({ count, first }: Cells) => ({
    en: `Cells that show an error here show it in the file too (${count}, the first at ${first}).`,
    id: `Sel yang menampilkan galat di sini juga menampilkannya di dalam berkas (${count}, yang pertama di ${first}).`,
  }),
  longList: ({ count, first }: Cells) => ({
    en: `Drop-down lists that are too long for Excel, or have a comma in a choice, were left out (${count}, the first at ${first}).`,
    id: `Daftar pilihan yang terlalu panjang untuk Excel, atau yang pilihannya memuat koma, tidak disertakan (${count}, yang pertama di ${first}).`,
  }),
  longText: ({ count, first }: Cells) => ({
    en: `Texts longer than the 32,767 characters that Excel allows were cut short (${count}, the first at ${first}).`,
    id: `Teks yang melebihi batas Excel, 32.767 karakter, dipotong (${count}, yang pertama di ${first}).`,
  }),
});

/** Records that a cell of the sheet being written could not be saved as it is. */
export type Note = (kind: keyof typeof messages, place: { readonly row: number; readonly column: number }) => void;
