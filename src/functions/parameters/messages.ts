import { catalogue } from "../../engine/message";

export const parameterMessages = catalogue("parameter", {
  blankTerm: () => ({
    en: `term is 0 or blank. Give the years of cover, 1 or more, or "life".`,
    id: `term bernilai 0 atau kosong. Isi dengan masa pertanggungan, 1 tahun atau lebih, atau "seumur hidup".`,
  }),
  notATerm: ({ held }: { held: string }) => ({
    en: `term is ${held}. Give whole years, or "life".`,
    id: `term berisi ${held}. Isi dengan tahun bulat, atau "seumur hidup".`,
  }),
  blankAge: () => ({
    en: "ages has a blank cell. Select only the cells that hold the lives' ages.",
    id: "ages memuat sel kosong. Pilih hanya sel yang berisi usia para tertanggung.",
  }),
  tooManyLives: ({ lives, limit }: { lives: number; limit: number }) => ({
    en: `ages has ${lives} lives in one group; the limit is ${limit}. A row is a group, and so is a single column.`,
    id: `ages memuat ${lives} jiwa dalam satu kelompok; batasnya ${limit}. Satu baris adalah satu kelompok, begitu pula satu kolom tunggal.`,
  }),
  blankBasis: () => ({
    en: "mortality has a blank cell. Give one basis for all the lives, or one for each.",
    id: "mortality memuat sel kosong. Berikan satu basis untuk semua jiwa, atau satu untuk setiap jiwa.",
  }),
  basesAndLives: ({ bases, lives }: { bases: number; lives: number }) => ({
    en: `mortality has ${bases} bases and ages has ${lives} lives in a group. Give one basis for all, or one for each life.`,
    id: `mortality memuat ${bases} basis, sedangkan ages memuat ${lives} jiwa per kelompok. Berikan satu basis untuk semua, atau satu untuk setiap jiwa.`,
  }),
  partStep: ({ years, steps }: { years: number; steps: number }) => ({
    en: `years is ${years}, which is not a whole number of steps at ${steps} steps a year.`,
    id: `years bernilai ${years}, yang bukan kelipatan langkah pada ${steps} langkah (steps) per tahun.`,
  }),
});
