import { Problem } from "../message";
import { type Claims, type Leg, Side } from "./leg";
import { contractMessages } from "./messages";
import { apv, netPremium } from "./premiums";
import { lossVariances } from "./risk/lossVariances";
import { policyYears } from "./steps";
import { Sums } from "./sums";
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

/** For each valuation, under E[v(t)²]: benefit², benefit × refund and refund². */
const squares = new WeakMap<Valuation, Sums[]>();

function squaresOf(valuation: Valuation): Sums[] {
  const known = squares.get(valuation);
  if (known) return known;
  const [{ benefits, refunds }, squared] = [valuation.contract, valuation.squared()];
  const sides = [product(benefits, benefits), product(benefits, refunds), product(refunds, refunds)];
  const sums = sides.map((side) => new Sums(side, squared));
  squares.set(valuation, sums);
  return sums;
}

/** E[Y²] of an annuity's payments. A refund is paid only to those who get none of them. */
function annuitySquare(valuation: Valuation, end: number): number {
  const { contract, discounting, annuity } = valuation;
  if (discounting.interest.random && annuity.side.legs.some(({ flow }) => flow.times === "continuous"))
    throw new Problem(contractMessages.continuousVariance());
  const mean = annuity.total(end);
  const years = policyYears(valuation, end, annuity);
  return lossVariances(valuation, { side: contract.annuity, end, years, mean }).total + mean * mean;
}

/** Var[Z] = E[Z²] − E[Z]² for the present value Z of the benefit, with any refunds at the net premium. */
export function variance(valuation: Valuation, term: number, benefit: number): number {
  const { contract } = valuation;
  const [mean, end] = [apv(valuation, term, 1), contract.coverEnd(term)];
  const [benefits, mixed, refunds] = squaresOf(valuation);
  let second = contract.policy.product === "annuity" ? annuitySquare(valuation, end) : benefits.total(end);
  if (!contract.refunds.isEmpty) {
    const premium = netPremium(valuation, term, 1);
    second += premium * (2 * mixed.total(end) + premium * refunds.total(end));
  }
  const spread = second - mean * mean;
  return spread < ROUNDING * second ? 0 : benefit * benefit * spread;
}
