import type { Series } from "../../cells/series/series";
import { MODEL_NAMES, SHORT_RATE_MODELS } from "../../engine/interest/models";
import type { ModelName, ShortRateModel } from "../../engine/interest/shortRate";
import { attempt, inBoth, type Outcome } from "../../engine/message";
import { firstUnfitRate, type FitMethod, fitSeries, type RateFit } from "../../functions/fitRates";
import { cellNamer } from "../shared/cellNamer";
import type { Selection } from "../shared/followSelection";
import { formatPercent } from "../shared/format";
import { type Forecast, forecast } from "./forecast";
import { messages } from "./messages";
import type { Corrections } from "./readRates";
import { understand, type Understanding } from "./understand";

export interface EstimateRequest {
  readonly selection: Selection;
  readonly corrections: Corrections;
  readonly method: FitMethod;
}

export interface ModelFit extends Omit<RateFit, "residuals"> {
  readonly residuals: readonly number[];
  /** Absent when the estimates give no model. */
  readonly forecast?: Forecast;
}

export interface Analysis extends Understanding {
  /** Present when the rates could be read. A model may still refuse them. */
  readonly fits?: Readonly<Record<ModelName, Outcome<ModelFit>>>;
}

function fitModel(model: ShortRateModel, series: Series, { method, selection }: EstimateRequest): Outcome<ModelFit> {
  const thesis = method === "thesis";
  // FIT refuses these too, but can only count rows and name other functions.
  const index = firstUnfitRate(model, series, method);
  if (index >= 0) {
    const rate = inBoth((_, language) => formatPercent(series.values[index], language, 3));
    return {
      problem: messages.notPositive({ cell: cellNamer(selection.area)(series.positions[index]), rate, thesis }),
    };
  }
  return attempt(() => {
    const fit = fitSeries(model, series, method);
    // About half the history's length, so that both can be seen on one chart.
    const years = Math.min(30, Math.ceil(((series.values.length - 1) * series.dt) / 2));
    return {
      ...fit,
      residuals: fit.residuals(),
      forecast: fit.model ? forecast(model, fit.parameters, years) : undefined,
    };
  });
}

/** All that the Estimate tab shows of a selection. */
export function analyse(request: EstimateRequest, report: (share: number) => void = () => undefined): Analysis {
  const understanding = understand(request.selection, request.corrections, (share) => report(0.6 * share));
  const series = understanding.reading.value?.series;
  if (!series) return understanding;
  const fits = MODEL_NAMES.map((name, index) => {
    report(0.6 + (0.4 * index) / MODEL_NAMES.length);
    return [name, fitModel(SHORT_RATE_MODELS[name], series, request)];
  });
  return { ...understanding, fits: Object.fromEntries(fits) };
}
