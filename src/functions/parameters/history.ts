// The arguments of the functions that read a history of rates.
import { FIT_METHODS } from "../fitRates";
import { optional, wholeRange } from "../parameter";
import { choiceParameter, numberParameter } from "./kinds";

export const rates = wholeRange(
  "rates",
  {
    en: "A column or row, oldest first; dates beside rates, in any order; or a month-by-year grid. Headers may be included.",
    id: "Satu kolom atau baris, dari yang terlama; tanggal di samping suku bunga, urutan bebas; atau tabel bulan × tahun. Judul boleh disertakan.",
  },
  (grid) => grid,
);

/** 12, 52 or 252 would be observations a year, not years between them. */
const LONGEST_STEP = 10;

export const dt = optional(
  numberParameter(
    "dt",
    { above: 0, max: LONGEST_STEP },
    {
      en: "Years between observations: 1/12 for monthly. Default: from the dates, or 1/12 without dates.",
      id: "Selang antarpengamatan dalam tahun: 1/12 untuk bulanan. Bawaan: menurut tanggalnya, atau 1/12 bila tanpa tanggal.",
    },
  ),
);

export const fitMethod = optional(
  choiceParameter("method", FIT_METHODS, {
    en: `"ols" (default): least squares. "mle": exact maximum likelihood. "thesis": with the overstated sigma that many theses print.`,
    id: `"ols" (bawaan): kuadrat terkecil. "mle": maximum likelihood eksak. "thesis": dengan sigma terlalu besar seperti di banyak skripsi.`,
  }),
  "ols",
);

export const unit = optional(
  choiceParameter("unit", ["percent", "decimal"], {
    en: `"percent" or "decimal". Default: from the values and the header.`,
    id: `"percent" atau "decimal". Bawaan: menurut nilai dan judul kolomnya.`,
  }),
);

/** Five years of quarterly rates in percent, for the examples. */
export const SAMPLE_RATES = "{7.25;6.75;6.5;5;4.75;4.75;4.75;4.25;4.25;4.25;5.25;5.75;6;6;6;5.25;5;4.5;4.25;4;3.75}";
