// How far to trust an estimate.
import { readSeries } from "../../cells/series/readSeries";
import { premiumOf } from "../../engine/contracts/premiums";
import { valuationOf } from "../../engine/contracts/valuation";
import { sideWork } from "../../engine/contracts/workload";
import { DRAWS } from "../../engine/estimation/gridBootstrap";
import { flatRate } from "../../engine/interest/interest";
import type { ShortRateModel } from "../../engine/interest/shortRate";
import { checkWork } from "../../engine/work";
import { backtestSeries } from "../backtestRates";
import { block, type Declaration } from "../declaration";
import { BACKTEST_ROWS, INTERVAL_ROWS, namedRows } from "../estimateRows";
import { joinNotes } from "../fitMessages";
import { optional } from "../parameter";
import { benefit, policy, term } from "../parameters/contract";
import { dt, fitMethod, rates, SAMPLE_RATES, unit } from "../parameters/history";
import { seed } from "../parameters/interest";
import { numberParameter } from "../parameters/kinds";
import { age, defaultMortality } from "../parameters/lives";
import { premiumInterval } from "../premiumInterval";

const holdout = optional(
  numberParameter(
    "holdout",
    { min: 1, whole: true },
    {
      en: "How many of the latest rates to hold out and forecast. Default: a fifth of them.",
      id: "Banyaknya data terakhir yang disisihkan lalu diprakirakan. Bawaan: seperlimanya.",
    },
  ),
);

const level = optional(
  numberParameter(
    "level",
    { above: 0, max: 0.99, rate: true },
    {
      en: "How often the bounds should hold the true value, up to 99%. Default: 90%.",
      id: "Tingkat kepercayaan selang, paling tinggi 99%. Bawaan: 90%.",
    },
  ),
  0.9,
);

export function backtestOf(model: ShortRateModel): Declaration {
  const label = model.fullName;
  return block({
    name: `${model.name}.BACKTEST`,
    group: "estimation",
    summary: {
      en: `Tests the ${label} model on rates that it was not fitted to: its MAPE and RMSE, beside those of a forecast of no change.`,
      id: `Menguji model ${label} pada data yang tidak dipakai untuk estimasi: MAPE dan RMSE-nya, di samping prakiraan tanpa perubahan.`,
    },
    parameters: [rates, dt, fitMethod, unit, holdout],
    example: {
      formula: `=${model.name}.BACKTEST(${SAMPLE_RATES},1/4)`,
      reading: {
        en: "Forecasts the last 4 of 21 quarterly rates from the first 17.",
        id: "Memprakirakan 4 data terakhir dari 21 suku bunga triwulanan, berdasarkan 17 data pertama.",
      },
    },
    block(grid, step, method, givenUnit, count) {
      const series = readSeries(grid, { argument: "rates", kind: "rates", dt: step, unit: givenUnit });
      const { fitted, tested, walk, model: scores, notes } = backtestSeries(model, series, method, count);
      return namedRows(BACKTEST_ROWS, 1, {
        n_fit: [fitted],
        n_test: [tested],
        mape: [scores?.mape],
        rmse: [scores?.rmse],
        mape_walk: [walk.mape],
        rmse_walk: [walk.rmse],
        mape_fit: [scores?.mapeFit],
        inside90: [scores?.inside90],
        notes: [joinNotes([series.summary, ...series.notes, ...notes])],
      });
    },
  });
}

export function intervalOf(model: ShortRateModel): Declaration {
  const label = model.fullName;
  return block({
    name: `${model.name}.INTERVAL`,
    group: "estimation",
    summary: {
      en: `Bounds on a net premium from the uncertainty of the ${label} estimates: rows of name, estimate, lower and upper.`,
      id: `Batas premi bersih akibat ketidakpastian estimasi model ${label}: baris berisi nama, estimasi, batas bawah, dan batas atas.`,
    },
    parameters: [age, term, benefit, rates, defaultMortality, policy, level, dt, unit, seed],
    example: {
      formula: `=${model.name}.INTERVAL(30,20,100000000,${SAMPLE_RATES},"TMPI2023M","endowment",90%,1/4)`,
      reading: {
        en: "A 20-year endowment for a man of 30, priced on five years of quarterly rates.",
        id: "Asuransi dwiguna 20 tahun untuk pria berusia 30, berdasarkan suku bunga triwulanan selama lima tahun.",
      },
    },
    block(issueAge, years, amount, grid, basis, terms, chance, step, givenUnit, start) {
      const series = readSeries(grid, { argument: "rates", kind: "rates", dt: step, unit: givenUnit });
      const lives = [{ mortality: basis, age: issueAge }];
      // Some draws have rates near 0, under which a sum for life runs longest. Each needs discount factors of its own.
      const longest = valuationOf(lives, flatRate(0), terms);
      const { contract } = longest;
      checkWork(10 * DRAWS * sideWork(longest, years, contract.net.sides));
      const { notes, ...rows } = premiumInterval(
        model,
        series,
        (interest) => {
          const [valuation, end] = [valuationOf(lives, interest, terms), contract.pricedEnd(years)];
          const premium = premiumOf(valuation, contract.net, years, amount);
          const annuity = valuation.total(contract.premiums, end);
          return { premium, apv: premium * annuity, annuity };
        },
        { level: chance, seed: start },
      );
      return namedRows(INTERVAL_ROWS, 3, {
        ...{ premium: [], apv: [], annuity: [] },
        ...rows,
        notes: [joinNotes([series.summary, ...series.notes, ...notes])],
      });
    },
  });
}
