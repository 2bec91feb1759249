// The loss when interest is not random: a function of the time of death alone.
import { integrate } from "../../numerics/integrate";
import { findRoot } from "../../numerics/root";
import type { Valuation } from "../valuation";
import type { Lifetime, Span } from "./lifetime";
import { exactly, type Loss, TIE } from "./loss";

/** A stretch of the lifetime over which the loss moves one way, or not at all. */
interface Stretch {
  readonly low: number;
  readonly high: number;
  /** E[g(L); L > floor], given g and its derivative. */
  expect(floor: number, g: (loss: number) => number, slope?: (loss: number) => number): number;
}

function fixedStretch(loss: number, probability: number): Stretch {
  return { low: loss, high: loss, expect: (floor, g) => (loss > floor ? probability * g(loss) : 0) };
}

/** `paid` is the value of the premiums up to and at the span's start. */
function stretchOf(span: Span, paid: number, { status, discounting }: Valuation): Stretch {
  const { year, from, to, claim, claimTime, premiumRate, probability } = span;
  const v = (s: number): number => discounting.at(year + s);
  const claimed = (s: number): number => claim && claim * (claimTime === undefined ? v(s) : discounting.at(claimTime));
  const lossAt = (s: number): number => claimed(s) - paid - (premiumRate && premiumRate * integrate(v, from, s));
  const [first, last] = [lossAt(from), lossAt(to)];
  if (first === last) return fixedStretch(first, probability);

  const [low, high] = [Math.min(first, last), Math.max(first, last)];
  const dead = (s: number): number => (s === 0 ? 0 : status.deathWithin(year, s));
  const fall = (s: number): number =>
    v(s) * (premiumRate + (claimTime === undefined ? claim * discounting.interest.forward(year + s) : 0));
  return {
    low,
    high,
    expect(floor, g, slope): number {
      if (high <= floor) return 0;
      if (low > floor && !slope) return probability * g(low);
      const crossing = low > floor ? undefined : findRoot((s) => lossAt(s) - floor, from, to);
      const [a, b] = first > last ? [from, crossing ?? to] : [crossing ?? from, to];
      const before = dead(a);
      // By parts: ∫g(L) dF = g(L(b)) ΔF − ∫(F − F(a)) g′(L) L′ ds.
      const atEnd = g(lossAt(b)) * (dead(b) - before);
      if (!slope) return atEnd;
      return (
        atEnd + status.integrate((s) => (dead(s) - before) * slope(lossAt(s)) * fall(s), year, Math.abs(atEnd), a, b)
      );
    },
  };
}

function stretchesOf({ spans, years, survival, maturity }: Lifetime, valuation: Valuation): Stretch[] {
  const v = (t: number): number => valuation.discounting.at(t);
  const stretches: Stretch[] = [];
  let paid = 0;
  for (const span of spans) {
    const { year, from, to, premiumDue, premiumRate } = span;
    paid += premiumDue && premiumDue * v(year + from);
    if (span.probability > 0) stretches.push(stretchOf(span, paid, valuation));
    paid += premiumRate && premiumRate * integrate(v, year + from, year + to);
  }
  if (survival > 0) stretches.push(fixedStretch((maturity && maturity * v(years)) - paid, survival));
  return stretches;
}

/** Enough halvings to reach neighbouring floating-point numbers. */
const HALVINGS = 100;

export function exactLoss(lifetime: Lifetime, valuation: Valuation): Loss {
  const stretches = stretchesOf(lifetime, valuation);
  const low = stretches.reduce((least, stretch) => Math.min(least, stretch.low), Infinity);
  const high = stretches.reduce((most, stretch) => Math.max(most, stretch.high), -Infinity);
  const expect: Stretch["expect"] = (...query) => stretches.reduce((sum, stretch) => sum + stretch.expect(...query), 0);
  const exceeding = (floor: number): number => expect(floor, () => 1);

  const lowerQuantile = (p: number): number => {
    const reached = (x: number): boolean => exceeding(x) <= 1 - p + TIE;
    if (reached(low)) return low;
    let [below, above] = [low, high];
    for (let i = 0; i < HALVINGS; i++) {
      const middle = (below + above) / 2;
      if (middle === below || middle === above) break;
      if (reached(middle)) above = middle;
      else below = middle;
    }
    return above;
  };
  const tailMean = (floor: number, p: number): number =>
    floor +
    expect(
      floor,
      (loss) => loss - floor,
      () => 1,
    ) /
      (1 - p);
  const [var95, var99] = [lowerQuantile(0.95), lowerQuantile(0.99)];
  const variance =
    high - low < TIE
      ? 0
      : expect(
          -Infinity,
          (loss) => loss * loss,
          (loss) => 2 * loss,
        );
  return {
    measures: {
      premium: exactly(lifetime.premium),
      // The net premium is the one that makes it so.
      mean: exactly(0),
      sd: exactly(Math.sqrt(variance)),
      sd_interest: exactly(0),
      prob_loss: exactly(high > TIE ? exceeding(TIE * high) : 0),
      var95: exactly(var95),
      var99: exactly(var99),
      cte95: exactly(tailMean(var95, 0.95)),
      cte99: exactly(tailMean(var99, 0.99)),
    },
    low,
    high,
    histogram(bins): number[] {
      const above = (edge: number): number =>
        edge === 0 ? 1 : edge === bins ? 0 : exceeding(low + ((high - low) * edge) / bins);
      return Array.from({ length: bins }, (_, bin) => Math.max(0, above(bin) - above(bin + 1)));
    },
  };
}
