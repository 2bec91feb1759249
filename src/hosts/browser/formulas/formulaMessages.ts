import { catalogue, type Text } from "../../../engine/message";

export const formulaMessages = catalogue("browser", {
  tooManyArguments: ({ name, given, most }: { name: string; given: number; most: number }) => ({
    en: `${name} takes at most ${most} arguments and was given ${given}. Write decimals with a point: 0.05.`,
    id: `${name} menerima paling banyak ${most} argumen, tetapi diberi ${given}. Bila desimal ditulis dengan koma, pisahkan argumen dengan titik koma: 30;0,05.`,
  }),
});

/** What an error value means when none of our functions caused it. */
export const ERROR_MEANINGS: Readonly<Record<string, Text | undefined>> = {
  "#SPILL!": {
    en: "The result needs the cells below and to the right. Clear them, or move the formula.",
    id: "Hasilnya memerlukan sel di bawah dan di kanannya. Kosongkan sel-sel itu, atau pindahkan rumusnya.",
  },
  "#NAME?": {
    en: 'A function or name is unknown. Check its spelling, and put texts in quotes: "life".',
    id: 'Ada fungsi atau nama yang tidak dikenal. Periksa ejaannya, dan tulis teks dalam tanda kutip: "life".',
  },
  "#REF!": {
    en: "The formula refers to cells that do not exist, or no longer do.",
    id: "Rumus merujuk ke sel yang tidak ada atau sudah dihapus.",
  },
  "#DIV/0!": { en: "The formula divides by zero or by a blank cell.", id: "Rumus membagi dengan nol atau sel kosong." },
  "#N/A": {
    en: "A value that the formula needs is not available.",
    id: "Nilai yang diperlukan rumus tidak tersedia.",
  },
  "#NUM!": {
    en: "A number is outside what the formula can work with.",
    id: "Ada bilangan di luar jangkauan yang dapat diolah rumus.",
  },
};

export const OTHER_ERROR: Text = {
  en: "The formula is mistyped, or is given the wrong kind of value.",
  id: "Rumus salah ketik, atau diberi jenis nilai yang keliru.",
};
