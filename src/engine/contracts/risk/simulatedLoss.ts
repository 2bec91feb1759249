// The loss under a random rate. Only the rate is drawn: on each path, every time of death counts by its chance.
import type { RandomRate } from "../../interest/interest";
import { drawPaths, LANES } from "../../interest/simulate";
import { LIMITS } from "../../limits";
import { Problem } from "../../message";
import { mean, standardDeviation } from "../../numerics/statistics";
import { type Lifetime, STEPS_A_YEAR } from "./lifetime";
import { type Estimated, exactly, type Loss, TIE } from "./loss";
import { LossSample } from "./lossSample";
import { riskMessages } from "./messages";

export interface Simulation {
  readonly paths: number;
  readonly seed: number;
  /** Told now and then the share of the paths that is drawn. */
  readonly onProgress?: (share: number) => void;
}

/** One way for the contract to end: the last premium before it and what is then paid, each at an index into the times. */
interface Outcome {
  readonly premium: number;
  readonly premiumAt: number;
  readonly benefit: number;
  readonly benefitAt: number;
}

/** A continuous claim counts at its span's middle, and continuous premiums run to there by the trapezoid rule. */
function outcomesOf({ spans, years, maturity }: Lifetime): { outcomes: Outcome[]; times: number[] } {
  const indexes = new Map<number, number>();
  const at = (t: number): number => indexes.get(t) ?? indexes.set(t, indexes.size).size - 1;
  let owed = 0;
  const outcomes = spans.map(({ year, from, to, claim, claimTime, premiumDue, premiumRate }): Outcome => {
    const half = (premiumRate * (to - from)) / 2;
    const premium = premiumDue + owed + half;
    owed = half;
    return { premium, premiumAt: at(year + from), benefit: claim, benefitAt: at(claimTime ?? year + (from + to) / 2) };
  });
  outcomes.push({ premium: owed, premiumAt: at(years), benefit: maturity, benefitAt: at(years) });
  return { outcomes, times: [...indexes.keys()] };
}

function drawLosses(lifetime: Lifetime, rate: RandomRate, { paths, seed, onProgress }: Simulation): Float64Array {
  const { outcomes, times } = outcomesOf(lifetime);
  const steps = lifetime.years * STEPS_A_YEAR;
  const most = Math.floor(Math.min(LIMITS.simulatedSteps / steps, LIMITS.lossOutcomes / outcomes.length));
  if (paths > most) throw new Problem(riskMessages.tooManyPaths({ paths, most }));
  const losses = new Float64Array(paths * outcomes.length);
  const integrals = new Float64Array(steps + 1);
  const discounts = new Float64Array(times.length);
  const addPath = (rates: Float64Array, lane: number, start: number): void => {
    for (let i = 1, at = lane, sum = 0; i <= steps; i++, at += LANES) {
      integrals[i] = sum += (rates[at] + rates[at + LANES]) * (0.5 / STEPS_A_YEAR);
    }
    for (let i = 0; i < times.length; i++) {
      const position = times[i] * STEPS_A_YEAR;
      const step = Math.min(Math.floor(position), steps - 1);
      discounts[i] = Math.exp(-integrals[step] - (position - step) * (integrals[step + 1] - integrals[step]));
    }
    for (let i = 0, paid = 0; i < outcomes.length; i++) {
      const { premium, premiumAt, benefit, benefitAt } = outcomes[i];
      paid += premium * discounts[premiumAt];
      losses[start + i] = benefit * discounts[benefitAt] - paid;
    }
  };
  drawPaths(rate, { count: steps, perYear: STEPS_A_YEAR, paths, seed }, (rates, first, lanes) => {
    if (first % 256 === 0) onProgress?.(first / paths);
    for (let lane = 0; lane < lanes; lane++) addPath(rates, lane, (first + lane) * outcomes.length);
  });
  return losses;
}

const errorOfMean = (values: Float64Array): number => standardDeviation(values) / Math.sqrt(values.length);
const average = (values: Float64Array): Estimated => ({ value: mean(values), error: errorOfMean(values) });

/** The delta method, where `influence` is each path's part in the variance. */
function deviation(variance: number, influence: Float64Array): Estimated {
  const value = Math.sqrt(Math.max(variance, 0));
  return { value, error: value && errorOfMean(influence) / (2 * value) };
}

/** VaR's error is Woodruff's: a quarter of how far it moves over p ± two standard errors of the chance beyond it. */
function tail(sample: LossSample, p: number): [Estimated, Estimated] {
  const value = sample.lowerQuantile(p);
  const { chance, excess } = sample.byPath(value);
  const doubt = Math.min(2 * errorOfMean(chance), 1 - p);
  const error = (sample.lowerQuantile(p + doubt) - sample.lowerQuantile(p - doubt)) / 4;
  return [
    { value, error },
    { value: value + mean(excess) / (1 - p), error: errorOfMean(excess) / (1 - p) },
  ];
}

export function simulatedLoss(lifetime: Lifetime, rate: RandomRate, simulation: Simulation): Loss {
  const chances = Float64Array.from([...lifetime.spans.map(({ probability }) => probability), lifetime.survival]);
  const sample = new LossSample(drawLosses(lifetime, rate, simulation), chances);
  const { chance, mean: means, square } = sample.byPath(TIE * Math.max(sample.high, 0));
  const centre = mean(means);
  const spreads = means.map((value) => (value - centre) ** 2);
  const [[var95, cte95], [var99, cte99]] = [tail(sample, 0.95), tail(sample, 0.99)];
  return {
    measures: {
      premium: exactly(lifetime.premium),
      mean: average(means),
      sd: deviation(
        mean(square) - centre * centre,
        square.map((value, path) => value - 2 * centre * means[path]),
      ),
      sd_interest: deviation(mean(spreads), spreads),
      prob_loss: average(chance),
      var95,
      var99,
      cte95,
      cte99,
    },
    low: sample.low,
    high: sample.high,
    histogram: (bins) => sample.histogram(bins),
  };
}
