import { memoise } from "../memoise";
import { Problem } from "../message";
import type { Contract } from "./contract";
import type { Claims, Leg } from "./leg";
import { Side } from "./side";
import { contractMessages } from "./messages";
import type { Policies } from "./policies";
import { apvs, premiums, presentValues } from "./premiums";
import { lossVariances } from "./risk/lossVariances";
import { policyYears } from "./steps";
import type { Valuation } from "./valuation";

/** A difference this small beside its terms is rounding: the present value is certain. */
const ROUNDING = 1e-14;

function legProduct(a: Leg, b: Leg, { weights, ...flow }: Claims, others: Claims["weights"]): Leg {
  const first = Math.max(a.first, b.first);
  return {
    flow: { ...flow, first, weights: weights?.map((weight, exit) => weight * (others?.[exit] ?? 1)) },
    first,
    until: Math.min(a.until, b.until),
    multiplier: (year) => a.multiplier(year) * b.multiplier(year),
    growth: a.growth * b.growth,
    grownFrom: first,
    taper: (a.taper ?? b.taper) && ((year, end): number => (a.taper?.(year, end) ?? 1) * (b.taper?.(year, end) ?? 1)),
    settled: Math.max(a.settled, b.settled),
  };
}

/** What two sides pay on death or at maturity is paid once and together, so its product is again a side. */
function product(a: Side, b: Side): Side {
  const legs = a.legs.flatMap((x) =>
    b.legs.flatMap((y) =>
      x.flow.kind === "claims" && y.flow.kind === "claims" ? [legProduct(x, y, x.flow, y.flow.weights)] : [],
    ),
  );
  const [first, second] = [a.maturity, b.maturity];
  return new Side(legs, first && second && ((end): number => first(end) * second(end)));
}

/** benefit², benefit × refund and refund². */
const squaresOf = memoise(16, ({ benefits, refunds }: Contract) => [
  product(benefits, benefits),
  product(benefits, refunds),
  product(refunds, refunds),
]);

/** E[Y²] of an annuity's payments. A refund is paid only to those who get none of them. */
function annuitySquare(valuation: Valuation, end: number): number {
  const { discounting } = valuation;
  const { annuity } = valuation.contract;
  if (discounting.interest.random && annuity.legs.some(({ flow }) => flow.times === "continuous"))
    throw new Problem(contractMessages.continuousVariance());
  const mean = valuation.total(annuity, end);
  const years = policyYears(valuation, end, annuity);
  return lossVariances(valuation, { side: annuity, end, years, mean }).total + mean * mean;
}

/** Var[Z] = E[Z²] − E[Z]² for the present value Z of the benefit, with any refunds at the net premium. */
export function variances(valuation: Valuation, policies: Policies): number[] {
  const { contract } = valuation;
  const [[benefits, mixed, refunds], squared] = [squaresOf(contract), valuation.squared()];
  const { defer, policy } = contract;
  const units = policies.withAmounts(policies.map(() => 1));
  const means = apvs(valuation, units);
  const seconds =
    policy.product === "annuity"
      ? units.map((term) => annuitySquare(valuation, defer + term))
      : presentValues(squared, benefits, units, defer);
  if (!contract.refunds.isEmpty) {
    const [both, refunded] = [mixed, refunds].map((side) => presentValues(squared, side, units, defer));
    for (const [i, premium] of premiums(valuation, contract.net, units).entries())
      seconds[i] += premium * (2 * both[i] + premium * refunded[i]);
  }
  return policies.map((_, benefit, i) => {
    const spread = seconds[i] - means[i] * means[i];
    return spread < ROUNDING * seconds[i] ? 0 : benefit * benefit * spread;
  });
}
