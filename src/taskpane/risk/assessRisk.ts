import { type Grid, isSingle } from "../../cells/cell";
import type { Loss } from "../../engine/contracts/risk/loss";
import { lossAtIssue } from "../../engine/contracts/risk/lossAtIssue";
import { valuationOf } from "../../engine/contracts/valuation";
import { type Family, JOINT, LIFE } from "../../functions/declarations/families";
import { riskPaths } from "../../functions/declarations/risk";
import { benefit, term } from "../../functions/parameters/contract";
import { interest, seed } from "../../functions/parameters/interest";
import { singleValues } from "../../functions/runner";

export interface Assessment {
  readonly measures: Loss["measures"];
  /** Whether the loss is at a quoted premium, with expenses. */
  readonly quoted: boolean;
  /** The middle of each bar, and its chance. */
  readonly losses: readonly number[];
  readonly chances: readonly number[];
}

const BARS = 60;

/** What `LIFE.RISK` or `JOINT.RISK` gives for these arguments, with the whole distribution. */
export function assessRisk(given: readonly Grid[], onProgress: (share: number) => void): Assessment {
  const family: Family<unknown, unknown> = isSingle(given[0]) ? LIFE : JOINT;
  const parameters = [family.who, term, benefit, interest, family.mortality, family.policy, riskPaths, seed] as const;
  const [who, years, amount, rates, basis, terms, paths, start] = singleValues(parameters, given);
  const valuation = valuationOf(family.lives(who, basis), rates, terms);
  const { measures, low, high, histogram } = lossAtIssue(valuation, years, amount, { paths, seed: start, onProgress });
  const chances = histogram(BARS);
  const losses = chances.map((_, bar) => low + ((bar + 0.5) / BARS) * (high - low));
  return { measures, quoted: terms.quoted !== undefined, losses, chances };
}

/** Policies share the rate path and die independently: sd per policy = √(sd_interest² + (sd² − sd_interest²) / n). */
export function pooledDeviation({ sd, sd_interest: shared }: Assessment["measures"], policies: number): number {
  return Math.sqrt(shared.value ** 2 + Math.max(0, sd.value ** 2 - shared.value ** 2) / policies);
}
