import { modelBounds, writeModel } from "../cells/basis/interestText";
import type { Series } from "../cells/series/series";
import { checkBounds } from "../cells/value";
import type { Estimate, RateHistory } from "../engine/estimation/estimate";
import { leastSquares, standardResiduals } from "../engine/estimation/leastSquares";
import { logLikelihood, maximumLikelihood } from "../engine/estimation/likelihood";
import { thesisEstimate } from "../engine/estimation/thesis";
import { type Dynamics, MODEL_KEYS, type ShortRateModel, type ShortRateParameters } from "../engine/interest/shortRate";
import { attempt, type Message, Problem } from "../engine/message";
import { fitMessages } from "./fitMessages";

export const FIT_METHODS = ["ols", "mle", "thesis"] as const;
export type FitMethod = (typeof FIT_METHODS)[number];

/** As much of a series as a fit needs. */
export type Rates = Pick<Series, "values" | "positions" | "dt">;

/** What `CIR.FIT` spills and the pane shows. What is undefined is absent. */
export interface RateFit {
  /** theta is not finite when kappa is exactly 0. */
  readonly parameters: ShortRateParameters;
  readonly errors: Partial<Dynamics>;
  /** The basis text; "" when the estimates give no model to price with. */
  readonly model: string;
  readonly loglik?: number;
  readonly aic?: number;
  readonly halfLife?: number;
  /** Whether 2 kappa theta ≥ sigma², for a model whose rates stay above zero. */
  readonly feller?: boolean;
  /** The right sigma, beside the one that the `thesis` method prints. */
  readonly olsSigma?: number;
  /** Cautions about the estimates. How the data was read is in the series' own summary and notes. */
  readonly notes: readonly Message[];
  /** Each Euler step's residual, in standard deviations. */
  residuals(): number[];
}

/** The 5% point of the Dickey-Fuller test with a constant. */
const DICKEY_FULLER = 2.9;

const finite = (value: number): number | undefined => (Number.isFinite(value) ? value : undefined);

/** The index of the first rate that the model or the method cannot take, or −1. */
export function firstUnfitRate(model: ShortRateModel, { values }: Rates, method: FitMethod): number {
  return model.allowsNegativeRates && method !== "thesis" ? -1 : values.findIndex((rate) => rate <= 0);
}

export function checkFittable(model: ShortRateModel, series: Rates, method: FitMethod): void {
  const { values, positions } = series;
  const index = firstUnfitRate(model, series, method);
  if (index < 0) return;
  const { row, column } = positions[index];
  throw new Problem(fitMessages.notPositive({ rate: values[index], row: row + 1, column: column + 1 }));
}

function lackOfReversion(model: ShortRateModel, { kappa, theta }: Dynamics): Message | undefined {
  if (!(kappa > 0)) return fitMessages.noReversion({ kappa });
  return model.allowsNegativeRates || theta > 0 ? undefined : fitMessages.noLevel({ theta });
}

/** Why the basis text would not read back, if it would not. */
function outOfBounds(model: ShortRateModel, parameters: ShortRateParameters): Message | undefined {
  const bounds = modelBounds(model);
  const { problem } = attempt(() => MODEL_KEYS.forEach((key) => checkBounds(key, parameters[key], bounds[key])));
  return problem && fitMessages.unusable({ cause: problem });
}

/** The method's estimate, or else that of least squares with the reasons why. */
function estimateBy(
  method: FitMethod,
  model: ShortRateModel,
  history: RateHistory,
  ols: Estimate,
): { estimate: Estimate; refusals: Message[] } {
  const estimate = method === "thesis" ? thesisEstimate(history) : ols;
  const lack = lackOfReversion(model, estimate);
  if (method !== "mle") return { estimate, refusals: lack ? [lack] : [] };
  const peak = maximumLikelihood(model, history, ols);
  if (peak && !lackOfReversion(model, peak)) return { estimate: peak, refusals: [] };
  return { estimate, refusals: [lack ?? fitMessages.noPeak(), fitMessages.olsShown()] };
}

function cautions(
  model: ShortRateModel,
  { rates, dt }: RateHistory,
  fit: ShortRateParameters,
  ratio: number,
): Message[] {
  const notes: Message[] = [];
  if (fit.theta < 0 && rates.every((rate) => rate >= 0)) notes.push(fitMessages.negativeLevel(fit));
  if (model.explodes(fit)) notes.push(fitMessages.explodes());
  if (ratio < DICKEY_FULLER) notes.push(fitMessages.weakReversion({ ratio, bias: 4 / ((rates.length - 1) * dt) }));
  return notes;
}

export function fitSeries(model: ShortRateModel, series: Rates, method: FitMethod): RateFit {
  checkFittable(model, series, method);
  const history = { rates: series.values, dt: series.dt };
  const ols = leastSquares(model, history);
  const { estimate, refusals } = estimateBy(method, model, history, ols);
  const { kappa, theta, sigma, errors } = estimate;
  const parameters = { kappa, theta, sigma, r0: history.rates[history.rates.length - 1] };
  const unusable = refusals.length > 0 ? undefined : outOfBounds(model, parameters);
  const notes = unusable ? [unusable] : refusals;
  const usable = notes.length === 0;
  const feller = model.allowsNegativeRates || !usable ? undefined : 2 * kappa * theta >= sigma * sigma;
  if (method === "thesis") notes.push(fitMessages.thesisSigma(ols));
  if (feller === false) notes.push(fitMessages.feller());
  if (usable) notes.push(...cautions(model, history, parameters, kappa / errors.kappa));
  const loglik = finite(logLikelihood(model, history, estimate));
  return {
    parameters,
    errors: { kappa: finite(errors.kappa), theta: finite(errors.theta), sigma: finite(errors.sigma) },
    model: usable ? writeModel(model, parameters, "exact") : "",
    loglik,
    aic: loglik === undefined ? undefined : 2 * 3 - 2 * loglik,
    halfLife: kappa > 0 ? Math.LN2 / kappa : undefined,
    feller,
    olsSigma: method === "thesis" ? ols.sigma : undefined,
    notes,
    residuals: () => standardResiduals(model, history, method === "thesis" ? ols : estimate),
  };
}
