import { POLICY_KEY } from "../cells/policy/keys";
import type { Sex } from "../cells/table/table";
import type { CurveKind } from "../engine/interest/curve";
import type { DiscountMethod } from "../engine/interest/modelInterest";
import { inBoth, type Text, type Words } from "../engine/message";
import type { FitMethod } from "../functions/fitRates";
import type { Quantity, VariedInput } from "./study";

export const WORDS = {
  table: { en: "Table", id: "Tabel" },
  figure: { en: "Figure", id: "Gambar" },
  results: { en: "Results", id: "Hasil" },
  inputs: { en: "Inputs", id: "Masukan" },
  legend: {
    en: "Change a yellow cell, and the results follow. Titles, symbols and the number of rows stay as they were built.",
    id: "Ubah sel kuning, maka hasilnya ikut berubah. Judul, simbol, dan banyaknya baris tetap seperti semula.",
  },
  valuesLegend: { en: "Values only: nothing here recalculates.", id: "Hanya nilai: tidak ada yang dihitung ulang." },
  values: { en: "values", id: "nilai" },
  total: { en: "Total", id: "Jumlah" },
  year: { en: "Year", id: "Tahun" },
  age: { en: "Age", id: "Usia" },
  model: { en: "Model", id: "Model" },
  observation: { en: "Observation", id: "Pengamatan" },
  observed: { en: "Observed rate", id: "Suku bunga teramati" },
  allCauses: { en: "All causes", id: "Semua penyebab" },
  life: { en: "Life", id: "Jiwa" },
  interest: { en: "Interest", id: "Bunga" },
  mortality: { en: "Mortality", id: "Mortalitas" },
  contract: { en: "Contract", id: "Kontrak" },
  basis: { en: "Basis text", id: "Teks basis" },
  benefit: { en: "Benefit", id: "Santunan" },
  rate: { en: "Rate", id: "Suku bunga" },
  discount: { en: "Discount factor", id: "Faktor diskonto" },
  force: { en: "Force of interest", id: "Laju bunga" },
  drift: { en: "Exchange-rate drift", id: "Drift kurs" },
  volatility: { en: "Exchange-rate volatility", id: "Volatilitas kurs" },
  survival: { en: "Survival probability", id: "Peluang hidup" },
  death: { en: "Death probability", id: "Peluang meninggal" },
  reserve: { en: "Reserve", id: "Cadangan" },
  fromAge: { en: "From age", id: "Dari usia" },
  toAge: { en: "To age", id: "Sampai usia" },
  method: { en: "Method", id: "Metode" },
  parameter: { en: "Parameter", id: "Parameter" },
  value: { en: "Value", id: "Nilai" },
  undo: { en: "Undo my changes", id: "Batalkan perubahan" },
  history: { en: "Rate history", id: "Riwayat suku bunga" },
  latestEstimate: { en: "The estimate just made", id: "Estimasi yang baru dibuat" },
  tables: { en: "Tables", id: "Tabel" },
  cover: { en: "Cover", id: "Pertanggungan" },
  date: { en: "Date", id: "Tanggal" },
  standardError: { en: "Standard error", id: "Galat baku" },
  policyText: { en: "Policy text", id: "Teks polis" },
  against: { en: "against", id: "terhadap" },
  check: { en: "Check", id: "Pemeriksaan" },
  sex: { en: "Sex", id: "Jenis kelamin" },
  estimate: { en: "Estimate", id: "Estimasi" },
} satisfies Record<string, Text>;

export const QUANTITY_NAMES: Record<Quantity, Text> = {
  apv: { en: "Net single premium", id: "Premi tunggal bersih" },
  annuity: { en: "Life annuity-due", id: "Anuitas hidup awal" },
  premium: { en: "Net yearly premium", id: "Premi tahunan bersih" },
  gross: { en: "Gross yearly premium", id: "Premi tahunan bruto" },
  loading: { en: "Loading", id: "Beban biaya" },
  variance: { en: "Variance", id: "Variansi" },
  annuityValue: { en: "Present value of the annuity", id: "Nilai tunai anuitas" },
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
  tau: { name: POLICY_KEY.tau.label, symbol: "τ" },
};

export const ESTIMATOR_NAMES: Record<FitMethod, Text> = {
  ols: { en: "least squares", id: "kuadrat terkecil" },
  mle: { en: "maximum likelihood", id: "kemungkinan maksimum" },
  thesis: { en: "thesis estimates", id: "estimasi skripsi" },
};

export const DISCOUNTING_NAMES: Record<DiscountMethod, Text> = {
  exact: { en: "exact", id: "eksak" },
  thesis: { en: "thesis recursion", id: "rekursi skripsi" },
};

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

export const SEX_NAMES: Record<Sex, Text> = {
  male: { en: "male", id: "pria" },
  female: { en: "female", id: "wanita" },
};

/** "Interest: CIR", or the title alone where there is nothing to add. */
export const titled = (title: Words, detail: Words): Text =>
  inBoth((say) => [say(title), say(detail)].filter(Boolean).join(": "));
