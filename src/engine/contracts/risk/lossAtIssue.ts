import { checkWork } from "../../work";
import { Side } from "../leg";
import { chargedPremium, grossOutgo, NET_SIDES, netPremium } from "../premiums";
import { policyYears } from "../steps";
import type { Valuation } from "../valuation";
import { sideWork } from "../workload";
import { exactDistribution } from "./exactLoss";
import { type Exposure, lifetimeOf } from "./lifetime";
import { type Estimated, exactly, type Loss } from "./loss";
import { lossVariances } from "./lossVariances";
import { simulatedDistribution, type Simulation } from "./simulatedLoss";

export const DEFAULT_PATHS = 10_000;

/** The loss with expenses at a gross premium, in units of `unit`, which keeps its squares within floating point. */
export function grossExposure(
  valuation: Valuation,
  end: number,
  benefit: number,
  premium: number,
  unit: number,
): Exposure {
  const { contract, outgo, fees, grossIncome } = valuation;
  return {
    side: Side.sum(
      [benefit / unit, contract.outgo],
      [1 / unit, contract.fees],
      [-premium / unit, contract.grossIncome],
    ),
    end,
    years: policyYears(valuation, end, outgo, fees, grossIncome),
    mean: (grossOutgo(valuation, end, benefit) - premium * grossIncome.total(end)) / unit,
  };
}

/** The loss at the net premium or, where the policy has `quoted`, the loss with expenses at that premium. */
export function lossAtIssue(valuation: Valuation, term: number, benefit: number, simulation: Simulation): Loss {
  const { contract, discounting, benefits, netIncome } = valuation;
  const { quoted } = contract.policy;
  const end = contract.pricedEnd(term);
  checkWork(sideWork(valuation, term, NET_SIDES));
  const premium = (quoted === undefined ? netPremium : chargedPremium)(valuation, term, benefit);
  const unit = benefit || premium || 1;
  const exposure: Exposure =
    quoted === undefined
      ? {
          side: Side.sum([benefit / unit, contract.benefits], [-premium / unit, contract.netIncome]),
          end,
          years: policyYears(valuation, end, benefits, netIncome),
          mean: 0,
        }
      : grossExposure(valuation, end, benefit, premium, unit);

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
