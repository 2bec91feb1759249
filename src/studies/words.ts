import type { Text } from "../engine/message";
import type { BuiltInTable, CurveKind, Estimator, Measure, Sex, TableKind, VariedInput } from "./study";

/** A text that is put together in the same way in each language. */
export function inBoth(compose: (say: (text: Text) => string) => string): Text {
  return { en: compose((text) => text.en), id: compose((text) => text.id) };
}

export const WORDS = {
  table: { en: "Table", id: "Tabel" },
  figure: { en: "Figure", id: "Gambar" },
  inputs: { en: "Inputs", id: "Masukan" },
  legend: {
    en: "Change a yellow cell, and every figure follows. Titles and symbols stay as they were built.",
    id: "Ubah sel kuning, maka semua angka ikut berubah. Judul dan simbol tetap seperti semula.",
  },
  valuesLegend: { en: "Values only: nothing here recalculates.", id: "Hanya nilai: tidak ada yang dihitung ulang." },
  values: { en: "values", id: "nilai" },
  total: { en: "Total", id: "Jumlah" },
  year: { en: "Year", id: "Tahun" },
  age: { en: "Age", id: "Usia" },
  life: { en: "Life", id: "Jiwa" },
  interest: { en: "Interest", id: "Bunga" },
  mortality: { en: "Mortality", id: "Mortalitas" },
  contract: { en: "Contract", id: "Kontrak" },
  basis: { en: "Basis text", id: "Teks basis" },
  benefit: { en: "Benefit", id: "Santunan" },
  rate: { en: "Rate", id: "Suku bunga" },
  discount: { en: "Discount factor", id: "Faktor diskonto" },
  force: { en: "Force of interest", id: "Laju bunga" },
  survival: { en: "Survival probability", id: "Peluang hidup" },
  death: { en: "Death probability", id: "Peluang meninggal" },
  reserve: { en: "Reserve", id: "Cadangan" },
} satisfies Record<string, Text>;

export const TABLE_NAMES: Record<TableKind, Text> = {
  worksheet: { en: "Estimation worksheet", id: "Lembar kerja estimasi" },
  rates: { en: "Rates and discount factors", id: "Suku bunga dan faktor diskonto" },
  survival: { en: "Survival", id: "Peluang hidup" },
  premiums: { en: "Premiums by age", id: "Premi menurut usia" },
  sensitivity: { en: "Sensitivity", id: "Sensitivitas" },
  steps: { en: "Year by year", id: "Perhitungan per tahun" },
};

export const MEASURE_NAMES: Record<Measure, Text> = {
  apv: { en: "Net single premium", id: "Premi tunggal bersih" },
  annuity: { en: "Life annuity-due", id: "Anuitas hidup awal" },
  premium: { en: "Net yearly premium", id: "Premi tahunan bersih" },
  gross: { en: "Gross yearly premium", id: "Premi tahunan kotor" },
  loading: { en: "Loading", id: "Beban biaya" },
  variance: { en: "Variance", id: "Variansi" },
  accumulated: { en: "Accumulated value", id: "Nilai akumulasi" },
};

export const INPUT_NAMES: Record<VariedInput, { readonly name: Text; readonly symbol: string }> = {
  kappa: { name: { en: "Speed of reversion", id: "Kecepatan reversi" }, symbol: "κ" },
  theta: { name: { en: "Long-run level", id: "Rataan jangka panjang" }, symbol: "θ" },
  sigma: { name: { en: "Volatility", id: "Volatilitas" }, symbol: "σ" },
  r0: { name: { en: "Starting rate", id: "Suku bunga awal" }, symbol: "r₀" },
  rate: { name: WORDS.rate, symbol: "i" },
  age: { name: WORDS.age, symbol: "x" },
  term: { name: { en: "Term", id: "Jangka waktu" }, symbol: "n" },
};

export const ESTIMATOR_NAMES: Record<Estimator, Text> = {
  ols: { en: "least squares", id: "kuadrat terkecil" },
  mle: { en: "maximum likelihood", id: "kemungkinan maksimum" },
  thesis: { en: "thesis estimates", id: "estimasi skripsi" },
};

export const DISCOUNTING_NAMES = {
  exact: { en: "exact", id: "eksak" },
  thesis: { en: "thesis recursion", id: "rekursi skripsi" },
} satisfies Record<string, Text>;

export const FIXED_INTEREST_NAMES = {
  flat: { en: "Flat rate", id: "Bunga tetap" },
  force: { en: "Constant force of interest", id: "Laju bunga konstan" },
  fx: { en: "With an exchange rate", id: "Dengan pengaruh kurs" },
  curve: { en: "Rate curve", id: "Kurva suku bunga" },
  path: { en: "Observed rates", id: "Suku bunga teramati" },
} satisfies Record<string, Text>;

export const CURVE_NAMES: Record<CurveKind, Text> = {
  yearly: { en: "Rate of each year", id: "Suku bunga tiap tahun" },
  spot: { en: "Spot rate", id: "Suku bunga spot" },
  discount: WORDS.discount,
};

export const BUILT_IN_NAMES: Record<BuiltInTable, Text> = {
  TMPI2023M: { en: "TMPI 2023 male", id: "TMPI 2023 pria" },
  TMPI2023F: { en: "TMPI 2023 female", id: "TMPI 2023 wanita" },
  SULT: { en: "SULT", id: "SULT" },
  SSSM: { en: "SSSM", id: "SSSM" },
  ILT: { en: "ILT", id: "ILT" },
};

export const SEX_NAMES: Record<Sex, Text> = {
  male: { en: "male", id: "pria" },
  female: { en: "female", id: "wanita" },
};

export const LAW_SYMBOLS: Readonly<Record<string, string>> = { omega: "ω", mu: "μ" };

/** Row labels for policy keys. A key without one is labelled by itself. */
export const POLICY_NAMES: Readonly<Record<string, Text>> = {
  product: { en: "Product", id: "Produk" },
  claims: { en: "Claims are paid", id: "Pembayaran klaim" },
  frequency: { en: "Payments a year", id: "Pembayaran per tahun" },
  timing: { en: "Annuity timing", id: "Waktu bayar anuitas" },
  defer: { en: "Years deferred", id: "Masa tunda" },
  pay: { en: "Years of premiums", id: "Masa bayar premi" },
  pattern: { en: "Benefit pattern", id: "Pola santunan" },
  growth: { en: "Benefit growth", id: "Kenaikan santunan" },
  maturity: { en: "Maturity multiplier", id: "Pengali akhir kontrak" },
  premiums: { en: "Premium pattern", id: "Pola premi" },
  certain: { en: "Years guaranteed", id: "Masa pasti" },
  alpha: { en: "Acquisition expense", id: "Biaya penutupan" },
  initial: { en: "Amount spent at issue", id: "Biaya awal tetap" },
  beta: { en: "Collection expense", id: "Biaya pengumpulan premi" },
  beta1: { en: "First-year collection", id: "Biaya premi tahun pertama" },
  gamma: { en: "Maintenance expense", id: "Biaya pemeliharaan" },
  fee: { en: "Yearly fee", id: "Biaya tahunan tetap" },
  reserve: { en: "Reserve method", id: "Metode cadangan" },
  status: { en: "Status", id: "Status" },
  accumulate: { en: "Accumulation", id: "Cara akumulasi" },
};

/** How a comparison is named when this is what sets it apart. */
export const POLICY_VALUE_NAMES: Readonly<Record<string, Text>> = {
  "product=term": { en: "term", id: "berjangka" },
  "product=endowment": { en: "endowment", id: "dwiguna" },
  "product=pure": { en: "pure endowment", id: "dwiguna murni" },
  "claims=end": { en: "discrete", id: "diskret" },
  "claims=continuous": { en: "continuous", id: "kontinu" },
  "claims=start": { en: "claims at year start", id: "klaim di awal tahun" },
  "frequency=1": { en: "yearly", id: "tahunan" },
  "frequency=2": { en: "half-yearly", id: "semesteran" },
  "frequency=4": { en: "quarterly", id: "triwulanan" },
  "frequency=12": { en: "monthly", id: "bulanan" },
  "frequency=continuous": { en: "continuous", id: "kontinu" },
  "timing=advance": { en: "in advance", id: "anuitas awal" },
  "timing=arrears": { en: "in arrears", id: "anuitas akhir" },
  "pattern=level": { en: "level", id: "santunan tetap" },
  "pattern=increasing": { en: "increasing", id: "santunan naik" },
  "pattern=decreasing": { en: "decreasing", id: "santunan turun" },
  "status=joint": { en: "joint life", id: "hidup gabungan" },
  "status=last": { en: "last survivor", id: "hidup terakhir" },
  "accumulate=interest": { en: "interest alone", id: "bunga saja" },
  "accumulate=survivorship": { en: "with survivorship", id: "dengan peluang hidup" },
};
