import { readSeries } from "../../cells/series/readSeries";
import { EXCHANGE_METHODS, estimateExchangeRate } from "../../engine/estimation/exchangeRate";
import { SHORT_RATE_MODELS } from "../../engine/interest/models";
import type { ShortRateModel } from "../../engine/interest/shortRate";
import { block, type Declaration } from "../declaration";
import { FIT_ROWS, namedRows } from "../estimateRows";
import { fitMessages, joinNotes } from "../fitMessages";
import { fitSeries } from "../fitRates";
import { optional, wholeRange } from "../parameter";
import { dt, fitMethod, rates, SAMPLE_RATES, unit } from "../parameters/history";
import { choiceParameter } from "../parameters/kinds";
import { backtestOf, intervalOf } from "./trust";

function fitOf(model: ShortRateModel): Declaration {
  const label = model.fullName;
  return block({
    name: `${model.name}.FIT`,
    group: "estimation",
    summary: {
      en: `Estimates the ${label} model from a history of rates: rows of name, value and standard error.`,
      id: `Mengestimasi model ${label} dari data historis suku bunga: baris berisi nama, nilai, dan galat baku.`,
    },
    parameters: [rates, dt, fitMethod, unit],
    example: {
      formula: `=${model.name}.FIT(${SAMPLE_RATES},1/4)`,
      reading: {
        en: "Five years of quarterly rates, in percent.",
        id: "Suku bunga triwulanan selama lima tahun, dalam persen.",
      },
    },
    block(grid, step, method, givenUnit) {
      const series = readSeries(grid, { argument: "rates", kind: "rates", dt: step, unit: givenUnit });
      const { parameters, errors, halfLife, ...fit } = fitSeries(model, series, method);
      const halfLifeError = halfLife && errors.kappa && (halfLife * errors.kappa) / parameters.kappa;
      return namedRows(FIT_ROWS, 2, {
        kappa: [parameters.kappa, errors.kappa],
        theta: [parameters.theta, errors.theta],
        sigma: [parameters.sigma, errors.sigma],
        r0: [parameters.r0],
        model: [fit.model],
        n: [series.values.length],
        dt: [series.dt],
        loglik: [fit.loglik],
        half_life: [halfLife, halfLifeError],
        notes: [joinNotes([series.summary, ...series.notes, ...fit.notes])],
      });
    },
  });
}

const exchangeFit = block({
  name: "INTEREST.FXFIT",
  group: "estimation",
  summary: {
    en: "Estimates an exchange rate's drift and volatility, for INTEREST.FX.",
    id: "Mengestimasi drift dan volatilitas nilai tukar, untuk INTEREST.FX.",
  },
  parameters: [
    wholeRange(
      "exchange_rates",
      {
        en: "A history of exchange rates, in any layout that CIR.FIT reads.",
        id: "Data historis kurs, dalam susunan apa pun yang dapat dibaca CIR.FIT.",
      },
      (grid) => grid,
    ),
    dt,
    optional(
      choiceParameter("method", EXCHANGE_METHODS, {
        en: `"returns" (default): from the log returns. "thesis": from the spread of the levels, as some theses do.`,
        id: `"returns" (bawaan): dari log return. "thesis": dari sebaran nilai kurs, seperti di beberapa skripsi.`,
      }),
      "returns",
    ),
  ],
  example: {
    formula: "=INTEREST.FXFIT({15000;15200;15100;15450;15300;15600})",
    reading: { en: "Six monthly exchange rates.", id: "Enam data kurs bulanan." },
  },
  block(grid, step, method) {
    const series = readSeries(grid, { argument: "exchange_rates", kind: "levels", dt: step });
    const { drift, volatility } = estimateExchangeRate(series.values, series.dt, method);
    const notes = [series.summary, ...series.notes, ...(method === "thesis" ? [fitMessages.exchangeThesis()] : [])];
    return [
      ["drift", drift],
      ["volatility", volatility],
      ["n", series.values.length],
      ["notes", joinNotes(notes)],
    ];
  },
});

export const ESTIMATION: readonly Declaration[] = [
  ...Object.values(SHORT_RATE_MODELS).flatMap((model) => [fitOf(model), backtestOf(model), intervalOf(model)]),
  exchangeFit,
];
