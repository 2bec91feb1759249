import { DAYS_A_YEAR } from "../../cells/dates";
import { fromPercent } from "../../cells/number";
import type { Series } from "../../cells/series/series";
import { modelLabel } from "../../engine/interest/models";
import type { ModelName } from "../../engine/interest/shortRate";
import { inBoth, type Text } from "../../engine/message";
import { BI_RATES, type BiPeriod, periodName, serialsOf } from "../../studies/data/biRates";
import { WORDS } from "../../studies/words";
import type { Axis, ChartLayer, ChartSpec } from "../shared/chart/spec";
import { formatNumber, formatPercent } from "../shared/format";
import type { JobResult } from "../shared/worker/protocol";
import { labels } from "./labels";
import { messages } from "./messages";
import type { FittedRates } from "./useEstimate";

type Timed = Pick<Series, "values" | "dates" | "dt">;

/** Dates where the rates have them, or else the observations' numbers. */
function timeline(series: Timed): { axis: Axis; times: readonly number[]; unitsAYear: number } {
  return series.dates
    ? { axis: { format: "date" }, times: series.dates, unitsAYear: DAYS_A_YEAR }
    : { axis: { label: WORDS.observation }, times: series.values.map((_, i) => i + 1), unitsAYear: 1 / series.dt };
}

export function historyChart(estimate: FittedRates, model: ModelName): ChartSpec {
  const { axis, times, unitsAYear } = timeline(estimate.series);
  const history = { kind: "line", name: labels.history, color: 0, x: times, y: estimate.series.values } as const;
  const axes = { x: axis, y: { format: "percent" } } as const;
  const forecast = estimate.fits[model].value?.forecast;
  if (!forecast) return { title: WORDS.history, ...axes, layers: [history] };

  const { years, mean, band50, band90 } = forecast;
  const x = years.map((t) => times[times.length - 1] + t * unitsAYear);
  const end = years.length - 1;
  const percent = (rate: number): Text => inBoth((_, language) => formatPercent(rate, language));
  return {
    title: messages.forecastTitle({ model: modelLabel(model) }),
    description: messages.forecastDescription({
      last: percent(mean[0]),
      years: inBoth((_, language) => formatNumber(years[end], language)),
      mean: percent(mean[end]),
      low: percent(band90[0][end]),
      high: percent(band90[1][end]),
    }),
    ...axes,
    layers: [
      history,
      { kind: "band", name: labels.band90, color: 1, opacity: 0.18, x, y: band90[0], upper: band90[1] },
      { kind: "band", name: labels.band50, color: 1, opacity: 0.36, x, y: band50[0], upper: band50[1] },
      { kind: "line", name: labels.mean, color: 1, x, y: mean },
    ],
  };
}

export function backtestChart(series: Timed, model: ModelName, backtest: JobResult<"backtest">): ChartSpec {
  const { axis, times } = timeline(series);
  const { values, dt } = series;
  const { fitted, forecast } = backtest;
  const [start, end] = [times[fitted - 1], times[times.length - 1]];
  const layers: ChartLayer[] = [
    { kind: "line", name: labels.history, color: 0, x: times, y: values },
    {
      kind: "line",
      name: labels.noChange,
      color: 2,
      dashed: true,
      x: [start, end],
      y: Array(2).fill(values[fitted - 1]),
    },
  ];
  if (forecast) {
    const x = forecast.years.map((t) => start + ((end - start) * t) / (backtest.tested * dt));
    const [y, upper] = forecast.band90;
    layers.push(
      { kind: "band", name: labels.band90, color: 1, opacity: 0.18, x, y, upper },
      { kind: "line", name: labels.forecast, color: 1, x, y: forecast.mean },
    );
  }
  return { title: messages.backtestTitle({ model: modelLabel(model) }), x: axis, y: { format: "percent" }, layers };
}

export function builtInChart(period: BiPeriod): ChartSpec {
  const rates = BI_RATES[period];
  const layers = [{ kind: "line", x: serialsOf(rates), y: rates.percents.map(fromPercent) }] as const;
  return { title: periodName(period), x: { format: "date" }, y: { format: "percent" }, layers };
}

export function residualChart(estimate: FittedRates, model: ModelName): ChartSpec | undefined {
  const residuals = estimate.fits[model].value?.residuals;
  if (!residuals?.every(Number.isFinite)) return undefined;
  const { axis, times } = timeline(estimate.series);
  return {
    title: messages.residualTitle({ model: modelLabel(model) }),
    x: axis,
    y: { label: labels.deviations },
    layers: [{ kind: "points", x: times.slice(1), y: residuals }],
    zeroLine: true,
  };
}
