import { catalogue, type Text } from "../../../engine/message";

export const LABELS = {
  name: { en: "Show the working", id: "Langkah hitung" },
  lacks: {
    en: "It covers yearly term, whole life and endowment on one or two joint lives, under a flat rate, CIR or Vasicek, on De Moivre, Gompertz, Makeham or a table.",
    id: "Hanya untuk asuransi berjangka, seumur hidup, dan dwiguna tahunan pada satu jiwa atau dua jiwa gabungan, dengan suku bunga tetap, CIR, atau Vasicek, serta De Moivre, Gompertz, Makeham, atau tabel.",
  },
  parameters: { en: "The working: parameters", id: "Langkah hitung: parameter" },
  sums: {
    en: "The working: discount, survival and the two sums",
    id: "Langkah hitung: diskonto, peluang hidup, dan kedua jumlah",
  },
  premium: { en: "The working: the premium", id: "Langkah hitung: premi" },
  reserve: {
    en: "The working: the reserve, by Fackler's recursion",
    id: "Langkah hitung: cadangan, dengan rekursi Fackler",
  },
  maturity: { en: "Benefit on survival", id: "Santunan jika tetap hidup" },
  claim: { en: "Value of a claim of 1", id: "Nilai sekarang klaim 1" },
  payment: { en: "Value of a premium of 1", id: "Nilai sekarang premi 1" },
  source: { en: "Source", id: "Sumber" },
  worked: { en: "Working", id: "Hitungan" },
  yearsRate: { en: "The year's interest", id: "Bunga tahun itu" },
  yearsDeaths: { en: "The year's death rate", id: "Tingkat kematian tahun itu" },
  fewLeft: {
    en: "The recursion stops where v(t) ₜp falls below 0.0001, because from there on it would magnify rounding errors.",
    id: "Rekursi dihentikan saat v(t) ₜp kurang dari 0,0001, karena sesudah itu galat pembulatannya membesar.",
  },
  outgrown: {
    en: "The working does not fit the inputs as they are now, so it gives no premium. Check the yellow cells, or build the sheet again with Edit this study.",
    id: "Langkah hitung ini tidak cocok dengan masukan sekarang, sehingga preminya tidak ditampilkan. Periksa sel kuning, atau buat ulang lembar ini lewat Ubah studi ini.",
  },
} satisfies Record<string, Text>;

export const messages = catalogue("longhand", {
  losesDigits: () => ({
    en: "With these parameters the textbook's formulas lose their digits in a spreadsheet, as they do when kappa or sigma is near 0. Leave this table out; the other tables are not affected.",
    id: "Dengan parameter ini, rumus buku teks kehilangan ketelitiannya di lembar kerja, seperti saat kappa atau sigma mendekati 0. Jangan sertakan tabel ini; tabel lain tidak terpengaruh.",
  }),
});
