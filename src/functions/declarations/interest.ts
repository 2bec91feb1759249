import { readCurveValues } from "../../cells/basis/curveValues";
import { curveBounds, writeCurve, writeForce } from "../../cells/basis/interestText";
import { within } from "../../cells/settings";
import { RATE, SHARE } from "../../cells/value";
import { CURVE_KINDS } from "../../engine/interest/curve";
import { exchangeAdjustedForce } from "../../engine/interest/interest";
import { block, type Declaration, spilling } from "../declaration";
import { optional, wholeRange } from "../parameter";
import { interest, time } from "../parameters/interest";
import { choiceParameter, numberParameter } from "../parameters/kinds";

export const INTEREST: readonly Declaration[] = [
  spilling({
    name: "INTEREST.DISCOUNT",
    group: "interest",
    summary: {
      en: "The value now of 1 due at t, under any interest basis.",
      id: "Faktor diskonto: nilai sekarang dari 1 yang dibayar pada waktu t, untuk basis bunga apa pun.",
    },
    parameters: [time, interest],
    example: {
      formula: "=INTEREST.DISCOUNT({1;10},5%)",
      reading: {
        en: "1 due in one year and in ten, at 5%.",
        id: "1 yang dibayar satu dan sepuluh tahun lagi, dengan bunga 5%.",
      },
    },
    cell: (t, basis) => basis.discount(t),
    work: (t, basis) => basis.work?.(t) ?? 0,
    sharedBy: (_, basis) => basis,
  }),
  block({
    name: "INTEREST.CURVE",
    group: "interest",
    summary: {
      en: "The basis text of rates that differ by year. Past the last value, the last rate holds.",
      id: "Teks basis untuk suku bunga yang berbeda tiap tahun. Setelah nilai terakhir, suku bunga terakhir tetap berlaku.",
    },
    parameters: [
      wholeRange(
        "values",
        { en: "A row or column, for years 1, 2, …", id: "Satu baris atau kolom, untuk tahun ke-1, 2, …" },
        (grid) => grid,
      ),
      optional(
        choiceParameter("kind", CURVE_KINDS, {
          en: `"yearly" (default): each year's own rate. "spot": rates from now to each year. "discount": discount factors.`,
          id: `"yearly" (bawaan): suku bunga masing-masing tahun. "spot": suku bunga dari sekarang sampai tiap tahun. "discount": faktor diskonto.`,
        }),
        "yearly",
      ),
    ],
    example: {
      formula: "=INTEREST.CURVE({0.04,0.05})",
      reading: { en: "4% in the first year and 5% afterwards.", id: "4% pada tahun pertama dan 5% sesudahnya." },
    },
    block: (grid, kind) => [[writeCurve(kind, readCurveValues(grid, curveBounds(kind)))]],
  }),
  spilling({
    name: "INTEREST.FX",
    group: "interest",
    summary: {
      en: "The basis text for amounts tied to a foreign currency: interest with an exchange-rate effect.",
      id: "Teks basis untuk pembayaran yang terkait mata uang asing: bunga dengan pengaruh nilai tukar.",
    },
    parameters: [
      numberParameter("interest", RATE, { en: "An effective yearly rate.", id: "Suku bunga efektif tahunan." }),
      numberParameter("drift", RATE, {
        en: "The exchange rate's mean log return a year, from INTEREST.FXFIT.",
        id: "Rata-rata log return kurs per tahun, dari INTEREST.FXFIT.",
      }),
      numberParameter("volatility", SHARE, {
        en: "The exchange rate's yearly volatility.",
        id: "Volatilitas kurs per tahun.",
      }),
    ],
    example: {
      formula: "=INTEREST.FX(6%,0.02,0.05)",
      reading: {
        en: "6% interest, and a currency that gains 2% a year with 5% volatility.",
        id: "Bunga 6%, dan mata uang yang menguat 2% per tahun dengan volatilitas 5%.",
      },
    },
    cell: (rate, drift, volatility) =>
      within("interest, drift, volatility", () => writeForce(exchangeAdjustedForce(rate, drift, volatility))),
  }),
];
