import { modelBounds, readInterest } from "../../cells/basis/interestText";
import { readNumber, refuseZero } from "../../cells/value";
import type { Interest } from "../../engine/interest/interest";
import { DISCOUNT_METHODS } from "../../engine/interest/modelInterest";
import type { ShortRateModel } from "../../engine/interest/shortRate";
import { eachCell, optional, type Parameter, spreadBases } from "../parameter";
import { choiceParameter, numberParameter } from "./kinds";

export const interest: Parameter<Interest> = {
  name: "interest",
  help: {
    en: "An effective yearly rate such as 5%, or a basis text from CIR.MODEL, VASICEK.MODEL, INTEREST.CURVE or INTEREST.FX.",
    id: "Suku bunga efektif tahunan seperti 5%, atau teks basis dari CIR.MODEL, VASICEK.MODEL, INTEREST.CURVE atau INTEREST.FX.",
  },
  read: (grid) => spreadBases("interest", grid, readInterest),
};

const LONGEST_TIME = 100_000;

export const time = numberParameter(
  "t",
  { min: 0, max: LONGEST_TIME },
  { en: "Years from now.", id: "Waktu dari sekarang, dalam tahun." },
);

export const discountMethod = optional(
  choiceParameter("method", DISCOUNT_METHODS, {
    en: `"exact" (default), or "thesis": the recursion of many theses, which overstates the rate and is only for reproducing their tables.`,
    id: `"exact" (bawaan), atau "thesis": rekursi yang dipakai banyak skripsi, yang membuat suku bunga terlalu tinggi dan hanya untuk mereproduksi tabelnya.`,
  }),
  "exact",
);

type ModelParameters = readonly [
  Parameter<number>,
  Parameter<number>,
  Parameter<number>,
  Parameter<number | undefined>,
];

/** kappa, theta, sigma and r0. */
export function modelParameters(model: ShortRateModel): ModelParameters {
  const bounds = modelBounds(model);
  return [
    numberParameter("kappa", bounds.kappa, {
      en: "The speed of mean reversion, per year.",
      id: "Kecepatan kembali ke rata-rata, per tahun.",
    }),
    numberParameter("theta", bounds.theta, {
      en: "The long-run level of the short rate, such as 5.2%.",
      id: "Rata-rata jangka panjang suku bunga, misalnya 5,2%.",
    }),
    numberParameter("sigma", bounds.sigma, {
      en: `The volatility, as ${model.name}.FIT estimates it. Each model's sigma has its own units.`,
      id: `Volatilitas, seperti hasil ${model.name}.FIT. Satuan sigma berbeda untuk setiap model.`,
    }),
    optional(
      eachCell("r0", { en: "The short rate now. Default: theta.", id: "Suku bunga saat ini. Bawaan: theta." }, (cell) =>
        readNumber("r0", refuseZero("r0", cell), bounds.r0),
      ),
    ),
  ];
}

export const seed = optional(
  numberParameter(
    "seed",
    { min: 0, max: 2 ** 32 - 1, whole: true },
    {
      en: "A whole number. The same seed always gives the same result. Default: 1.",
      id: "Bilangan bulat. Seed yang sama selalu memberi hasil yang sama. Bawaan: 1.",
    },
  ),
  1,
);
