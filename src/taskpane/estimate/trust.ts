// The background work behind the tab's interval and backtest.
import { SHORT_RATE_MODELS } from "../../engine/interest/models";
import type { ModelName } from "../../engine/interest/shortRate";
import type { Language } from "../../engine/message";
import { call } from "../../functions";
import { type Backtest, backtestSeries } from "../../functions/backtestRates";
import { INTERVAL_ROWS } from "../../functions/estimateRows";
import type { FitMethod, Rates } from "../../functions/fitRates";
import { type Forecast, forecast } from "./forecast";

/** A term insurance. */
export interface TermCover {
  readonly age: number;
  readonly term: number;
  readonly benefit: number;
  /** A basis text. */
  readonly mortality: string;
}

export const LEVEL = 0.9;

export interface IntervalRequest extends Pick<Rates, "values" | "dt"> {
  readonly model: ModelName;
  readonly contract: TermCover;
  readonly language: Language;
}

export interface PremiumBounds {
  /** Absent where `INTERVAL` is blank. */
  readonly lower?: number;
  readonly upper?: number;
  readonly mayBeRandomWalk: boolean;
  readonly notes: string;
}

export function boundPremium({ model, values, dt, contract, language }: IntervalRequest): PremiumBounds {
  const { age, term, benefit, mortality } = contract;
  // As text, a zero is a rate and not a blank.
  const rates = values.map((rate) => [rate || "0"]);
  const rows = call(`${model}.INTERVAL`, [age, term, benefit, rates, mortality, null, LEVEL, dt, "decimal"], language);
  const [premium, kappa, notes] = (["premium", "kappa", "notes"] as const).map(
    (name) => rows[INTERVAL_ROWS.indexOf(name)],
  );
  const [lower, upper] = premium.slice(2).map((bound) => (bound === "" ? undefined : Number(bound)));
  return { lower, upper, mayBeRandomWalk: kappa[2] === 0, notes: String(notes[1]) };
}

export interface BacktestRequest {
  readonly model: ModelName;
  readonly method: FitMethod;
  readonly series: Rates;
}

/** The backtest, with the model's forecast of the held-out rates if there is a model. */
export function runBacktest({ model, method, series }: BacktestRequest): Backtest & { readonly forecast?: Forecast } {
  const backtest = backtestSeries(SHORT_RATE_MODELS[model], series, method);
  const years = backtest.tested * series.dt;
  return {
    ...backtest,
    forecast: backtest.model && forecast(SHORT_RATE_MODELS[model], backtest.model.parameters, years),
  };
}
