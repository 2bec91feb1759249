export const LOSS_MEASURES = [
  "premium",
  "mean",
  "sd",
  "sd_interest",
  "prob_loss",
  "var95",
  "var99",
  "cte95",
  "cte99",
] as const;
export type LossMeasure = (typeof LOSS_MEASURES)[number];

export interface Estimated {
  readonly value: number;
  /** The standard error; 0 for an exact value. */
  readonly error: number;
}

/** The insurer's loss at issue, per unit of benefit: the benefit's present value less that of the net premiums. */
export interface Loss {
  readonly measures: Readonly<Record<LossMeasure, Estimated>>;
  /** The least and the greatest loss that has any chance. */
  readonly low: number;
  readonly high: number;
  /** The chances of `bins` equal steps from `low` to `high`. */
  histogram(bins: number): number[];
}

/** Rounding must not turn an exact tie, such as 5 lives in 100 or a loss of nothing, into an excess. */
export const TIE = 1e-12;

export const exactly = (value: number): Estimated => ({ value, error: 0 });
