import { type Estimated, LOSS_MEASURES, type LossMeasure } from "../../engine/contracts/risk/loss";
import { lossAtIssue, scaledMeasure } from "../../engine/contracts/risk/lossAtIssue";
import { metered } from "../../engine/work";
import { valuationOf } from "../../functions/declarations/measures";
import { riskPaths } from "../../functions/declarations/risk";
import { benefit, policy, term } from "../../functions/parameters/contract";
import { interest, seed } from "../../functions/parameters/interest";
import { age, mortality } from "../../functions/parameters/lives";
import { type Argument, singleValues } from "../../functions/runner";

export interface Assessment {
  readonly measures: Readonly<Record<LossMeasure, Estimated>>;
  /** The middle of each bar, and its chance. */
  readonly losses: readonly number[];
  readonly chances: readonly number[];
}

const BARS = 60;

/** What `LIFE.RISK` gives for these arguments, with the whole distribution. */
export function assessRisk(given: readonly Argument[], onProgress: (share: number) => void): Assessment {
  const parameters = [age, term, benefit, interest, mortality, policy, riskPaths, seed] as const;
  const [x, years, amount, rates, basis, terms, paths, start] = singleValues(parameters, given);
  return metered(() => {
    const valuation = valuationOf([{ mortality: basis, age: x }], rates, terms);
    const loss = lossAtIssue(valuation, years, { paths, seed: start, onProgress });
    const chances = loss.histogram(BARS);
    const measures = Object.fromEntries(LOSS_MEASURES.map((name) => [name, scaledMeasure(loss, name, amount)]));
    return {
      measures: measures as Assessment["measures"],
      losses: chances.map((_, bar) => amount * (loss.low + ((bar + 0.5) / BARS) * (loss.high - loss.low))),
      chances,
    };
  });
}

/** Policies share the rate path and die independently: sd per policy = √(sd_interest² + (sd² − sd_interest²) / n). */
export function pooledDeviation({ sd, sd_interest: shared }: Assessment["measures"], policies: number): number {
  return Math.sqrt(shared.value ** 2 + Math.max(0, sd.value ** 2 - shared.value ** 2) / policies);
}
