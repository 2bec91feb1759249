// The rows that the estimating functions spill. Saved workbooks refer to them by place, so a list only grows at its end.
import { MODEL_KEYS } from "../engine/interest/shortRate";
import type { ResultCell } from "./declaration";

/** Name, value and standard error. */
export const FIT_ROWS = [...MODEL_KEYS, "model", "n", "dt", "loglik", "half_life", "notes"] as const;

/** Name and value. */
export const BACKTEST_ROWS = [
  "n_fit",
  "n_test",
  "mape",
  "rmse",
  "mape_walk",
  "rmse_walk",
  "mape_fit",
  "inside90",
  "notes",
] as const;

/** Name, estimate, lower bound and upper bound. */
export const INTERVAL_ROWS = ["premium", "apv", "annuity", "kappa", "sigma", "notes"] as const;

/** A row's number, counted from 1 as `INDEX` counts: `rowOf(FIT_ROWS, "model")` is 5. */
export function rowOf<Name extends string>(rows: readonly Name[], name: NoInfer<Name>): number {
  return rows.indexOf(name) + 1;
}

/** A row for each name, followed by its `width` cells. What is absent or not finite is "". */
export function namedRows<Name extends string>(
  rows: readonly Name[],
  width: number,
  cells: Readonly<Record<NoInfer<Name>, readonly (ResultCell | undefined)[]>>,
): ResultCell[][] {
  const shown = (cell: ResultCell = ""): ResultCell => (typeof cell === "number" && !Number.isFinite(cell) ? "" : cell);
  return rows.map((name) => [name, ...Array.from({ length: width }, (_, column) => shown(cells[name][column]))]);
}
