import type { ModelName } from "../../engine/interest/shortRate";
import { sheetAddress } from "../../studies/address";
import type { LatestEstimate } from "../shared/latestEstimate";
import type { FittedRates } from "./useEstimate";

/** The estimate as other tabs use it, if it gives a model and its rates are on a sheet. */
export function toLatest(estimate: FittedRates, model: ModelName): LatestEstimate | undefined {
  const { method, selection, series, plainRange, builtIn } = estimate;
  const fit = estimate.fits[model].value;
  if (!fit?.model || builtIn) return undefined;
  const { area } = selection;
  const { dt } = series;
  const { unit } = plainRange;
  const cells = series.positions.map(({ row, column }) => ({ row: area.row + row, column: area.column + column }));
  return {
    model,
    method,
    parameters: fit.parameters,
    basis: fit.model,
    source: {
      area,
      rates: plainRange.serves ? sheetAddress(area) : undefined,
      dt,
      unit,
      values: series.values,
      cells,
      dates: series.dates,
    },
  };
}
