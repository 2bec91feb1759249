// The loss under a random rate. Only the rate is drawn: on each path, every time of death counts by its chance.
import type { RandomRate } from "../../interest/interest";
import { drawPaths, LANES } from "../../interest/simulate";
import { LIMITS } from "../../limits";
import { Problem } from "../../message";
import { mean, standardDeviation } from "../../numerics/statistics";
import { type Lifetime, type Payment, STEPS_A_YEAR } from "./lifetime";
import { type Distribution, type Estimated, lossFloor } from "./loss";
import { LossSample } from "./lossSample";
import { riskMessages } from "./messages";
import { type Outcomes, outcomesOf } from "./outcomes";

export interface Simulation {
  readonly paths: number;
  readonly seed: number;
  /** Told now and then the share of the paths that is drawn. */
  readonly onProgress?: (share: number) => void;
}

function drawLosses(
  { payments, outcomes }: Outcomes,
  years: number,
  rate: RandomRate,
  simulation: Simulation,
): Float64Array {
  const { paths, seed, onProgress } = simulation;
  const indexes = new Map<number, number>();
  const indexOf = ({ time }: Payment): number => indexes.get(time) ?? indexes.set(time, indexes.size).size - 1;
  const paymentAt = payments.map(indexOf);
  const claimAt = outcomes.map(({ claim }) => indexOf(claim));
  const times = [...indexes.keys()];
  const steps = years * STEPS_A_YEAR;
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
    for (let i = 0, next = 0, before = 0; i < outcomes.length; i++) {
      const { paid, claim } = outcomes[i];
      for (; next < paid; next++) before += payments[next].amount * discounts[paymentAt[next]];
      losses[start + i] = before + claim.amount * discounts[claimAt[i]];
    }
  };
  drawPaths(rate, { count: steps, perYear: STEPS_A_YEAR, paths, seed }, (rates, first, lanes) => {
    if (first % 256 === 0) onProgress?.(first / paths);
    for (let lane = 0; lane < lanes; lane++) addPath(rates, lane, (first + lane) * outcomes.length);
  });
  return losses;
}

const errorOfMean = (values: Float64Array): number => standardDeviation(values) / Math.sqrt(values.length);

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

export function simulatedDistribution(lifetime: Lifetime, rate: RandomRate, simulation: Simulation): Distribution {
  const ends = outcomesOf(lifetime);
  const chances = Float64Array.from(ends.outcomes, ({ probability }) => probability);
  const sample = new LossSample(drawLosses(ends, lifetime.years, rate, simulation), chances);
  const { chance } = sample.byPath(lossFloor(sample.high));
  const [[var95, cte95], [var99, cte99]] = [tail(sample, 0.95), tail(sample, 0.99)];
  return {
    tail: { prob_loss: { value: Math.min(1, mean(chance)), error: errorOfMean(chance) }, var95, var99, cte95, cte99 },
    low: sample.low,
    high: sample.high,
    histogram: (bins) => sample.histogram(bins),
  };
}
