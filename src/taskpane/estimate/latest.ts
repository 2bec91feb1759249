import type { ModelName } from "../../engine/interest/shortRate";
import type { LatestEstimate } from "../shared/latestEstimate";
import type { Estimate } from "./useEstimate";

/** The estimate as other tabs use it, if it gives a model that a formula can reproduce. */
export function toLatest(estimate: Estimate, model: ModelName): LatestEstimate | undefined {
  const { method, selection, series, fitArguments } = estimate;
  const fit = estimate.fits[model].value;
  if (!fit?.model || !fitArguments) return undefined;
  const { area } = selection;
  const { rates, dt, unit } = fitArguments;
  const cells = series.positions.map(({ row, column }) => ({ row: area.row + row, column: area.column + column }));
  return {
    model,
    method,
    parameters: fit.parameters,
    basis: fit.model,
    source: { area, rates, dt, unit, values: series.values, cells, dates: series.dates },
  };
}
