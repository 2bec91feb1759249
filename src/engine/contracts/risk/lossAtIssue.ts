import { checkWork } from "../../work";
import type { Equation } from "../contract";
import { Side } from "../side";
import { premiumOf } from "../premiums";
import { policyYears } from "../steps";
import type { Valuation } from "../valuation";
import { sideWork } from "../workload";
import { exactDistribution } from "./exactLoss";
import { type Exposure, lifetimeOf } from "./lifetime";
import { type Estimated, exactly, type Loss } from "./loss";
import { lossVariances } from "./lossVariances";
import { simulatedDistribution, type Simulation } from "./simulatedLoss";

export const DEFAULT_PATHS = 10_000;

/** The loss at a premium, in units of `unit`, which keeps its squares within floating point. */
export function exposureOf(
  valuation: Valuation,
  { sides }: Equation,
  end: number,
  benefit: number,
  premium: number,
  unit: number,
): Exposure {
  const factors = [benefit / unit, 1 / unit, -premium / unit];
  return {
    side: Side.sum(...sides.map((side, i) => [factors[i], side] as const)),
    end,
    years: policyYears(valuation, end, ...sides),
    mean: sides.reduce((sum, side, i) => sum + factors[i] * valuation.total(side, end), 0),
  };
}

/** The loss at the net premium or, where the policy has `quoted`, the loss with expenses at that premium. */
export function lossAtIssue(valuation: Valuation, term: number, benefit: number, simulation: Simulation): Loss {
  const { contract, discounting } = valuation;
  const { quoted } = contract.policy;
  const end = contract.pricedEnd(term);
  checkWork(sideWork(valuation, term, contract.net.sides));
  const equation = quoted === undefined ? contract.net : contract.gross;
  const premium = typeof quoted === "number" ? quoted : premiumOf(valuation, equation, term, benefit);
  const unit = benefit || premium || 1;
  const exposure = exposureOf(valuation, equation, end, benefit, premium, unit);

  const lifetime = lifetimeOf(valuation, exposure);
  const { random } = discounting.interest;
  const { tail, low, high, histogram } = random
    ? simulatedDistribution(lifetime, random, simulation)
    : exactDistribution(lifetime, valuation);
  const { total, shared } = lossVariances(valuation, exposure);
  const money = ({ value, error }: Estimated): Estimated => ({ value: unit * value, error: unit * error });
  return {
    measures: {
      premium: exactly(premium),
      // A premium that was solved for makes it 0.
      mean: exactly(typeof quoted === "number" ? unit * exposure.mean : 0),
      sd: exactly(unit * Math.sqrt(total)),
      sd_interest: exactly(unit * Math.sqrt(shared)),
      prob_loss: tail.prob_loss,
      var95: money(tail.var95),
      var99: money(tail.var99),
      cte95: money(tail.cte95),
      cte99: money(tail.cte99),
    },
    low: unit * low,
    high: unit * high,
    histogram,
  };
}
