import { type Grid, isSingle } from "../../cells/cell";
import { type Estimated, LOSS_MEASURES, type LossMeasure } from "../../engine/contracts/risk/loss";
import { lossAtIssue, scaledMeasure } from "../../engine/contracts/risk/lossAtIssue";
import type { Life } from "../../engine/contracts/status";
import { metered } from "../../engine/work";
import { valuationOf } from "../../functions/declarations/measures";
import { riskPaths } from "../../functions/declarations/risk";
import { benefit, policy, term } from "../../functions/parameters/contract";
import { interest, seed } from "../../functions/parameters/interest";
import { age, ages, jointMortality, livesOf, mortality } from "../../functions/parameters/lives";
import { singleValues } from "../../functions/runner";

export interface Assessment {
  readonly measures: Readonly<Record<LossMeasure, Estimated>>;
  /** Whether the loss is at a quoted premium, with expenses. */
  readonly quoted: boolean;
  /** The middle of each bar, and its chance. */
  readonly losses: readonly number[];
  readonly chances: readonly number[];
}

const BARS = 60;

function livesIn(who: Grid, basis: Grid): Life[] {
  if (!isSingle(who)) return livesOf(...singleValues([ages, jointMortality] as const, [who, basis]));
  const [x, table] = singleValues([age, mortality] as const, [who, basis]);
  return [{ age: x, mortality: table }];
}

/** What `LIFE.RISK` or `JOINT.RISK` gives for these arguments, with the whole distribution. */
export function assessRisk(given: readonly Grid[], onProgress: (share: number) => void): Assessment {
  const [who, length, sum, rate, basis, ...rest] = given;
  const parameters = [term, benefit, interest, policy, riskPaths, seed] as const;
  const [years, amount, rates, terms, paths, start] = singleValues(parameters, [length, sum, rate, ...rest]);
  return metered(() => {
    const valuation = valuationOf(livesIn(who, basis), rates, terms);
    const loss = lossAtIssue(valuation, years, { paths, seed: start, onProgress });
    const chances = loss.histogram(BARS);
    const measures = Object.fromEntries(LOSS_MEASURES.map((name) => [name, scaledMeasure(loss, name, amount)]));
    return {
      measures: measures as Assessment["measures"],
      quoted: terms.quoted !== undefined,
      losses: chances.map((_, bar) => amount * (loss.low + ((bar + 0.5) / BARS) * (loss.high - loss.low))),
      chances,
    };
  });
}

/** Policies share the rate path and die independently: sd per policy = √(sd_interest² + (sd² − sd_interest²) / n). */
export function pooledDeviation({ sd, sd_interest: shared }: Assessment["measures"], policies: number): number {
  return Math.sqrt(shared.value ** 2 + Math.max(0, sd.value ** 2 - shared.value ** 2) / policies);
}
