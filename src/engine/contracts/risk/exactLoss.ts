// The loss when interest is not random: a function of the time and the cause of death alone.
import { integrate } from "../../numerics/integrate";
import { findRoot } from "../../numerics/root";
import type { Valuation } from "../valuation";
import type { Exit, Lifetime, Payment, Span } from "./lifetime";
import { type Distribution, exactly, lossFloor, TIE } from "./loss";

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

/** `before` is the value of all that is due up to and at the span's start. */
function stretchOf(span: Span, exit: Exit, before: number, { status, discounting }: Valuation): Stretch {
  const { year, from, to, claimTime, rate } = span;
  const { claim, probability, weights } = exit;
  const v = (s: number): number => discounting.at(year + s);
  const claimed = (s: number): number => claim && claim * (claimTime === undefined ? v(s) : discounting.at(claimTime));
  const lossAt = (s: number): number => claimed(s) + before + (rate && rate * integrate(v, from, s));
  const [first, last] = [lossAt(from), lossAt(to)];
  if (first === last) return fixedStretch(first, probability);

  const [low, high] = [Math.min(first, last), Math.max(first, last)];
  const dead = (s: number): number => (s === 0 ? 0 : status.endingWithin(year, s, weights));
  const fall = (s: number): number =>
    v(s) * ((claimTime === undefined ? claim * discounting.forward(year + s) : 0) - rate);
  return {
    low,
    high,
    expect(floor, g, slope): number {
      if (high <= floor) return 0;
      if (low > floor && !slope) return probability * g(low);
      const crossing = low > floor ? undefined : findRoot((s) => lossAt(s) - floor, from, to);
      const [a, b] = first > last ? [from, crossing ?? to] : [crossing ?? from, to];
      const earlier = dead(a);
      // By parts: ∫g(L) dF = g(L(b)) ΔF − ∫(F − F(a)) g′(L) L′ ds.
      const atEnd = g(lossAt(b)) * (dead(b) - earlier);
      if (!slope) return atEnd;
      return (
        atEnd + status.integrate((s) => (dead(s) - earlier) * slope(lossAt(s)) * fall(s), year, Math.abs(atEnd), a, b)
      );
    },
  };
}

/** All the stretches as one. */
function wholeLifetime({ spans, survival, due }: Lifetime, valuation: Valuation): Stretch {
  const v = (t: number): number => valuation.discounting.at(t);
  const value = (payments: readonly Payment[]): number =>
    payments.reduce((sum, { time, amount }) => sum + (amount && amount * v(time)), 0);
  const stretches: Stretch[] = [];
  let before = 0;
  for (const span of spans) {
    const { year, from, to, rate } = span;
    before += value(span.due);
    for (const exit of span.exits) if (exit.probability > 0) stretches.push(stretchOf(span, exit, before, valuation));
    before += rate && rate * integrate(v, year + from, year + to);
  }
  if (survival > 0) stretches.push(fixedStretch(before + value(due), survival));
  return {
    low: stretches.reduce((least, { low }) => Math.min(least, low), Infinity),
    high: stretches.reduce((most, { high }) => Math.max(most, high), -Infinity),
    expect: (...query) => stretches.reduce((sum, stretch) => sum + stretch.expect(...query), 0),
  };
}

export function exactVariance(lifetime: Lifetime, valuation: Valuation, mean: number): number {
  const { low, high, expect } = wholeLifetime(lifetime, valuation);
  const slope = (loss: number): number => 2 * (loss - mean);
  return high - low < TIE ? 0 : expect(-Infinity, (loss) => (loss - mean) ** 2, slope);
}

/** Enough halvings to pin a loss near 1 within the widest range of floating point. */
const HALVINGS = 1200;

export function exactDistribution(lifetime: Lifetime, valuation: Valuation): Distribution {
  const { low, high, expect } = wholeLifetime(lifetime, valuation);
  const exceeding = (floor: number): number => expect(floor, () => 1);

  const lowerQuantile = (p: number): number => {
    const reached = (x: number): boolean => exceeding(x) <= 1 - p + TIE;
    if (reached(low)) return low;
    let [below, above] = [low, high];
    for (let i = 0; i < HALVINGS && above - below > 1e-30; i++) {
      const middle = (below + above) / 2;
      if (middle === below || middle === above) break;
      if (reached(middle)) above = middle;
      else below = middle;
    }
    return above;
  };
  const one = (): number => 1;
  const tailMean = (floor: number, p: number): number => floor + expect(floor, (loss) => loss - floor, one) / (1 - p);
  const [var95, var99] = [lowerQuantile(0.95), lowerQuantile(0.99)];
  return {
    tail: {
      prob_loss: exactly(high > TIE ? Math.min(1, exceeding(lossFloor(high))) : 0),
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
