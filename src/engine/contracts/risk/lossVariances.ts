import { type Leg, YEARLY } from "../leg";
import { follow, LONGEST_CONTRACT } from "../lifelong";
import { Stream } from "../stream";
import type { Valuation } from "../valuation";
import { lifelongYears } from "../workload";
import { exactVariance } from "./exactLoss";
import { type Exposure, lifetimeOf, STEPS_A_YEAR } from "./lifetime";
import { MOST_DATES, randomVariances, type Variances } from "./randomVariances";

function variancesOver(valuation: Valuation, exposure: Exposure): Variances {
  const { discounting } = valuation;
  const lifetime = lifetimeOf(valuation, exposure);
  const { random } = discounting.interest;
  if (random) return randomVariances(lifetime, random, (t) => discounting.at(t));
  return { total: exactVariance(lifetime, valuation, exposure.mean), shared: 0 };
}

/** A year's amount, squared, while the status lasts: the second moment fades as fast as this does. */
const envelope = (leg: Leg): Leg => ({
  ...leg,
  flow: YEARLY,
  multiplier: (year) => leg.multiplier(year) ** 2,
  growth: leg.growth ** 2,
});

/** The variances of a loss. For life, the second moment may take longer to settle than the mean, or never do so. */
export function lossVariances(valuation: Valuation, exposure: Exposure): Variances {
  const squared = valuation.squared();
  const tails = exposure.side.legs
    .filter(({ until }) => Math.min(until, exposure.end, valuation.status.horizon) > LONGEST_CONTRACT)
    .map((leg) => follow(new Stream(envelope(leg)), squared, leg.first));
  const years = Math.max(exposure.years, ...tails.map(({ last }) => last));
  const { total, shared } = variancesOver(valuation, { ...exposure, years });
  const beyond = Math.max(0, ...tails.map((tail) => tail.beyond));
  const lastYear = beyond && total - variancesOver(valuation, { ...exposure, years: years - 1 }).total;
  return { total: total + beyond * lastYear, shared };
}

/** The work of `lossVariances`: a few steps for each date or, under random interest, for each pair of dates. */
export function varianceWork(valuation: Valuation, term: number): number {
  const { status, discounting, contract } = valuation;
  const { defer, claims, frequency, payments = frequency } = contract.policy;
  const years = term < Infinity ? Math.min(defer + term, status.horizon) : lifelongYears(valuation);
  const perYear = [claims, frequency, payments].map((times) =>
    times === "continuous" ? 2 * STEPS_A_YEAR : Number(times) || 1,
  );
  const dates = years * Math.max(...perYear);
  return 20 * dates * status.effort + (discounting.interest.random ? Math.min(dates, MOST_DATES) ** 2 : 0);
}
