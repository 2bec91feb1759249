import { noncentralChiSquareQuantile, normalQuantile } from "../numerics/quantiles";
import { cirLaw } from "./cir";
import { meanRate, type ModelName, type ShortRateModel, type ShortRateParameters } from "./shortRate";
import { vasicek } from "./vasicek";

const QUANTILES: Readonly<Record<ModelName, (parameters: ShortRateParameters, t: number, p: number) => number>> = {
  CIR(parameters, t, p) {
    const { scale, degrees, kept } = cirLaw(parameters, t);
    return scale * noncentralChiSquareQuantile(p, degrees, (kept * parameters.r0) / scale);
  },
  VASICEK: (parameters, t, p) =>
    meanRate(parameters, t) + Math.sqrt(vasicek.variance(parameters, t)) * normalQuantile(p),
};

/** The rate that r(t) stays below with probability p, by the exact transition law. */
export function rateQuantile(model: ShortRateModel, parameters: ShortRateParameters, t: number, p: number): number {
  return model.variance(parameters, t) > 0 ? QUANTILES[model.name](parameters, t, p) : meanRate(parameters, t);
}
