import type { Text } from "../../engine/message";

export const labels = {
  prompt: {
    en: "Select a history of interest rates in the sheet: a column, dates beside rates, or a month-by-year grid. Titles and headers may be included.",
    id: "Pilih riwayat suku bunga di lembar kerja: satu kolom, tanggal di samping suku bunga, atau tabel bulan per tahun. Judul boleh ikut dipilih.",
  },
  estimating: { en: "Estimating…", id: "Mengestimasi…" },

  correct: { en: "Change column, unit, spacing or period", id: "Ubah kolom, satuan, selang, atau periode" },
  column: { en: "Column", id: "Kolom" },
  row: { en: "Row", id: "Baris" },
  choose: { en: "Choose…", id: "Pilih…" },
  automatic: { en: "Automatic", id: "Otomatis" },
  unit: { en: "Unit", id: "Satuan" },
  percent: { en: "Percent (5.75)", id: "Persen (5,75)" },
  decimal: { en: "Decimal (0.0575)", id: "Desimal (0,0575)" },
  spacing: { en: "Spacing", id: "Selang" },
  workingDays: { en: "Working days", id: "Hari kerja" },
  everyDay: { en: "Every day", id: "Setiap hari" },
  weekly: { en: "Weekly", id: "Mingguan" },
  monthly: { en: "Monthly", id: "Bulanan" },
  quarterly: { en: "Quarterly", id: "Triwulanan" },
  halfYearly: { en: "Half-yearly", id: "Semesteran" },
  yearly: { en: "Yearly", id: "Tahunan" },
  otherSpacing: { en: "Other…", id: "Lainnya…" },
  days: { en: "Days between rates", id: "Selang dalam hari" },
  from: { en: "From", id: "Dari" },
  to: { en: "To", id: "Sampai" },
  fromObservation: { en: "From observation", id: "Dari pengamatan ke-" },
  toObservation: { en: "To observation", id: "Sampai pengamatan ke-" },

  estimates: { en: "Estimates", id: "Hasil estimasi" },
  ols: { en: "Least squares (ols)", id: "Kuadrat terkecil (ols)" },
  mle: { en: "Maximum likelihood (mle)", id: "Kemungkinan maksimum (mle)" },
  thesis: { en: "As theses print it (thesis)", id: "Seperti di skripsi (thesis)" },
  printedSigma: { en: "sigma, printed", id: "sigma skripsi" },
  rightSigma: { en: "sigma, right", id: "sigma yang benar" },
  halfLife: { en: "Half-life, years", id: "Waktu paruh, tahun" },
  feller: { en: "Feller condition", id: "Syarat Feller" },
  holds: { en: "holds", id: "terpenuhi" },
  fails: { en: "fails", id: "gagal" },
  tableKey: {
    en: "Rates are yearly, and ± gives the standard error. The lower AIC is the better fit.",
    id: "Semua per tahun, dan ± menyatakan galat baku. AIC yang lebih kecil berarti lebih cocok.",
  },
  model: { en: "Continue with", id: "Lanjutkan dengan" },

  history: { en: "History", id: "Data historis" },
  mean: { en: "Mean", id: "Rataan" },
  band50: { en: "50% band", id: "Selang 50%" },
  band90: { en: "90% band", id: "Selang 90%" },
  deviations: { en: "Standard deviations", id: "Simpangan baku" },
  residualKey: {
    en: "If the model fits, the points show no pattern, and about 95% lie between −2 and 2.",
    id: "Bila modelnya cocok, titik-titik ini tidak berpola, dan sekitar 95% berada di antara −2 dan 2.",
  },

  premium: { en: "Term insurance premium", id: "Premi asuransi berjangka" },
  noModel: {
    en: "These estimates give no model, so there is no premium.",
    id: "Estimasi ini tidak menghasilkan model, jadi preminya tidak ada.",
  },
  insert: { en: "Insert live formulas", id: "Sisipkan rumus" },
  insertKey: {
    en: "They go in a free place, and follow the rates when those change.",
    id: "Rumus ditaruh di tempat yang kosong, dan ikut berubah bila datanya berubah.",
  },
  insertTidy: {
    en: "They go in a free place, with a tidy list of references to the rates that were used, and follow those rates when they change.",
    id: "Rumus ditaruh di tempat yang kosong, bersama daftar rapi yang merujuk ke data yang dipakai, dan ikut berubah bila data itu berubah.",
  },
  insertRatesFirst: {
    en: "To get formulas, or to use this estimate in the other tabs, insert the rates on a new sheet first.",
    id: "Untuk mendapatkan rumus, atau memakai estimasi ini di tab lain, sisipkan dulu datanya di lembar baru.",
  },

  working: { en: "Working it out…", id: "Sedang dihitung…" },
  interval: { en: "90% interval", id: "Selang 90%" },
  lower: { en: "Lower", id: "Batas bawah" },
  upper: { en: "Upper", id: "Batas atas" },
  noBound: { en: "no bound", id: "tanpa batas" },
  backtest: { en: "Backtest", id: "Uji prakiraan" },
  forecast: { en: "Forecast", id: "Prakiraan" },
  noChange: { en: "No change", id: "Tanpa perubahan" },
  tooShort: { en: "A backtest needs a longer history.", id: "Uji prakiraan memerlukan data yang lebih panjang." },

  builtIn: { en: "Use the built-in rates", id: "Pakai data bawaan" },
  builtInPeriod: { en: "Built-in rates", id: "Data bawaan" },
  builtInCredit: {
    en: "Bank Indonesia's policy rate, as printed in published studies.",
    id: "Suku bunga kebijakan Bank Indonesia, sebagaimana tercantum dalam penelitian yang diterbitkan.",
  },
  repoRate: {
    en: "The drop in August 2016 is a change of definition, to the 7-day repo rate.",
    id: "Penurunan pada Agustus 2016 adalah perubahan definisi, menjadi suku bunga repo 7 hari.",
  },
  tryRates: { en: "Try these rates", id: "Coba data ini" },
  stopTrying: { en: "Back to my selection", id: "Kembali ke pilihan saya" },
  insertRates: { en: "Insert them on a new sheet", id: "Sisipkan di lembar baru" },

  ratesUsed: { en: "Rates used", id: "Suku bunga" },
  percentsUsed: { en: "Rates used (%)", id: "Suku bunga (%)" },
} satisfies Record<string, Text>;
