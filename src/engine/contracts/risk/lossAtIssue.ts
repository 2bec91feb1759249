import type { Valuation } from "../valuation";
import { exactLoss } from "./exactLoss";
import { lifetimeOf } from "./lifetime";
import type { Estimated, Loss, LossMeasure } from "./loss";
import { simulatedLoss, type Simulation } from "./simulatedLoss";

export const DEFAULT_PATHS = 10_000;

/** Exact unless the rate is random. */
export function lossAtIssue(valuation: Valuation, term: number, simulation: Simulation): Loss {
  const lifetime = lifetimeOf(valuation, term);
  const { random } = valuation.discounting.interest;
  return random ? simulatedLoss(lifetime, random, simulation) : exactLoss(lifetime, valuation);
}

/** A measure for a policy of this benefit. All are money, but for the chance of a loss. */
export function scaledMeasure({ measures }: Loss, name: LossMeasure, benefit: number): Estimated {
  const scale = name === "prob_loss" ? Math.sign(benefit) : benefit;
  return { value: scale * measures[name].value, error: scale * measures[name].error };
}
