import { mean, standardDeviation } from "../numerics/statistics";

export const EXCHANGE_METHODS = ["returns", "thesis"] as const;
export type ExchangeMethod = (typeof EXCHANGE_METHODS)[number];

/**
 * `returns`: the yearly mean and sample sd of log returns.
 * `thesis`: volatility² = ln mean(X²) − 2 ln mean(X) over the levels, and drift = −volatility².
 */
export function estimateExchangeRate(
  levels: readonly number[],
  dt: number,
  method: ExchangeMethod,
): { drift: number; volatility: number } {
  if (method === "thesis") {
    const average = mean(levels);
    const variance = Math.log1p(mean(levels.map((level) => (level / average - 1) ** 2)));
    return { drift: -variance, volatility: Math.sqrt(variance) };
  }
  const returns = levels.slice(1).map((level, i) => Math.log(level / levels[i]));
  return { drift: mean(returns) / dt, volatility: standardDeviation(returns) / Math.sqrt(dt) };
}
