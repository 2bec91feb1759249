/** y = mean + slope (x − centre), where `centre` is the weighted mean of x, so that the two estimates are uncorrelated. */
export interface Line {
  readonly centre: number;
  readonly mean: number;
  readonly slope: number;
  /** Σw and Σw (x − centre)²: the residual variance over each is the variance of `mean` and of `slope`. */
  readonly weight: number;
  readonly spread: number;
  /** Σw × residual². */
  readonly squaredError: number;
}

/** Weighted least squares. */
export function fitLine(x: readonly number[], y: readonly number[], weights?: readonly number[]): Line {
  const total = (term: (i: number) => number): number => {
    let sum = 0;
    for (let i = 0; i < y.length; i++) sum += (weights ? weights[i] : 1) * term(i);
    return sum;
  };
  const weight = total(() => 1);
  const centre = total((i) => x[i]) / weight;
  const mean = total((i) => y[i]) / weight;
  const spread = total((i) => (x[i] - centre) ** 2);
  const slope = total((i) => (x[i] - centre) * (y[i] - mean)) / spread;
  return {
    centre,
    mean,
    slope,
    weight,
    spread,
    squaredError: total((i) => (y[i] - mean - slope * (x[i] - centre)) ** 2),
  };
}
