// The exact variances of a loss under a random rate, from E[v(s) v(t)], which an affine model gives in closed form.
import type { RandomRate } from "../../interest/interest";
import type { Lifetime, Payment } from "./lifetime";
import { outcomesOf } from "./outcomes";

export interface Variances {
  /** Of the loss, and of the loss expected given the rate path, which all policies share. */
  readonly total: number;
  readonly shared: number;
}

/** The work grows as the square of the dates. Past this many, covariances are interpolated between as many even ones. */
export const MOST_DATES = 4800;

/**
 * Cov[v(s), v(t)] ÷ (E v(s) E v(t)) on a lattice of dates. For s ≤ t, given the rate at s, the rest of v(t) is a bond:
 *   E[v(s) v(t)] = exp(A(t − s)) E[v(s)² exp(−B(t − s) r(s))].
 */
function relativeCovariance(
  { model, parameters }: RandomRate,
  times: readonly number[],
): (i: number, j: number) => number {
  const logBonds = times.map((t) => model.logBond(parameters, t));
  const a = times.map((t) => model.logBond({ ...parameters, r0: 0 }, t));
  const b = times.map((t, i) => a[i] - model.logBond({ ...parameters, r0: 1 }, t));
  const own = times.map((t, i) => model.logBond(model.doubled(parameters), t) - logBonds[i]);
  const tilts = times.map((t) => model.tilt(parameters, t));
  return (i, j) => {
    const [early, late] = i < j ? [i, j] : [j, i];
    return early && Math.expm1(own[early] + tilts[early](b[late - early]) + a[late - early] - logBonds[late]);
  };
}

/** Present values gathered on the lattice, and their covariance with any of its dates, kept up to date as they arrive. */
class Holdings {
  readonly values: Float64Array;
  private readonly arrivals: { node: number; value: number }[] = [];
  private readonly known: { sum: number; arrivals: number }[] = [];

  constructor(
    size: number,
    private readonly covariance: (i: number, j: number) => number,
  ) {
    this.values = new Float64Array(size);
  }

  add(node: number, value: number): void {
    this.values[node] += value;
    this.arrivals.push({ node, value });
  }

  with(node: number): number {
    const { values, arrivals, covariance } = this;
    const known = this.known[node];
    let sum = 0;
    if (known && arrivals.length - known.arrivals < values.length) {
      sum = known.sum;
      for (let i = known.arrivals; i < arrivals.length; i++)
        sum += arrivals[i].value * covariance(arrivals[i].node, node);
    } else for (let i = 0; i < values.length; i++) if (values[i] !== 0) sum += values[i] * covariance(i, node);
    this.known[node] = { sum, arrivals: arrivals.length };
    return sum;
  }
}

/** Var[L] is its variance at the bond prices, plus Σ E[c(s) c(t)] Cov[v(s), v(t)] over the pairs of cash flows c. */
export function randomVariances(lifetime: Lifetime, rate: RandomRate, v: (t: number) => number): Variances {
  const { payments, outcomes } = outcomesOf(lifetime);
  const most = MOST_DATES / lifetime.years;
  const perYear = Math.min(lifetime.perYear, Math.floor(most) || most);
  const times = Array.from({ length: Math.ceil(lifetime.years * perYear) + 2 }, (_, node) => node / perYear);
  const covariance = relativeCovariance(rate, times);
  const paid = new Holdings(times.length, covariance);
  const expected = new Float64Array(times.length);

  let interest = 0;
  /** Counts a cash flow with itself and with the payments before it, which are sure to be made if it is. */
  const count = ({ time, amount }: Payment, chance: number, recurs: boolean): number => {
    if (amount === 0) return 0;
    const value = amount * v(time);
    const node = Math.floor(time * perYear + 1e-6);
    const share = time * perYear - node < 1e-6 ? 0 : time * perYear - node;
    const parts =
      share > 0
        ? [
            [node, value * (1 - share)],
            [node + 1, value * share],
          ]
        : [[node, value]];
    for (const [at, part] of parts) {
      interest += chance * part * (value * covariance(at, at) + 2 * paid.with(at));
      expected[at] += chance * part;
    }
    if (recurs) for (const [at, part] of parts) paid.add(at, part);
    return value;
  };

  const reaching = outcomes.map(({ probability }) => probability);
  for (let i = reaching.length - 2; i >= 0; i--) reaching[i] += reaching[i + 1];
  let [next, before] = [0, 0];
  const losses = outcomes.map(({ probability, paid: upTo, claim }, i) => {
    while (next < upTo) before += count(payments[next++], reaching[i], true);
    return before + count(claim, probability, false);
  });
  const mean = expected.reduce((sum, value) => sum + value, 0);
  const mortality = outcomes.reduce((sum, { probability }, i) => sum + probability * (losses[i] - mean) ** 2, 0);

  let shared = 0;
  for (let j = 0; j < expected.length; j++) {
    if (expected[j] === 0) continue;
    let sum = (expected[j] * covariance(j, j)) / 2;
    for (let i = 0; i < j; i++) if (expected[i] !== 0) sum += expected[i] * covariance(i, j);
    shared += 2 * expected[j] * sum;
  }
  return { total: Math.max(0, mortality + interest), shared: Math.max(0, shared) };
}
