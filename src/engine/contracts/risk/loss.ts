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

/** The distribution of a loss. */
export interface Distribution {
  readonly tail: Readonly<Record<Exclude<LossMeasure, "premium" | "mean" | "sd" | "sd_interest">, Estimated>>;
  /** The least and the greatest loss that has any chance. */
  readonly low: number;
  readonly high: number;
  /** The chances of `bins` equal steps from `low` to `high`. */
  histogram(bins: number): number[];
}

/** The insurer's loss at issue, in money: the present value of the outgo less that of the premiums. */
export interface Loss extends Omit<Distribution, "tail"> {
  readonly measures: Readonly<Record<LossMeasure, Estimated>>;
}

/** Rounding must not turn an exact tie, such as 5 lives in 100 or a loss of nothing, into an excess. */
export const TIE = 1e-12;

/** What a loss must pass to be one, in units of the benefit. A growing benefit's greatest loss is no yardstick. */
export const lossFloor = (high: number): number => TIE * Math.min(1, Math.max(high, 0));

export const exactly = (value: number): Estimated => ({ value, error: 0 });
