import { flatRate } from "../interest/interest";
import { Problem } from "../message";
import { findRoot } from "../numerics/root";
import { Discounting } from "./discounting";
import { contractMessages } from "./messages";
import { Valuation } from "./valuation";

/** Rates are tried a percentage point apart, outward from 0. */
const STEP = 0.01;
const [LOWEST, HIGHEST] = [-50, 100];
const BALANCED = 1e-14;

/** About how many valuations a search takes. */
export const YIELD_TRIALS = 40;

/** Where a function that dips between `low` and `high` is least, by ternary search. */
function lowestPoint(f: (x: number) => number, low: number, high: number): number {
  while (high - low > 1e-10) {
    const third = (high - low) / 3;
    if (f(low + third) < f(high - third)) high -= third;
    else low += third;
  }
  return low;
}

/** The flat rate nearest 0 at which the gross premium is `premium`. The valuation's own interest plays no part. */
export function yieldOf({ status, contract }: Valuation, term: number, benefit: number, premium: number): number {
  const end = contract.pricedEnd(term);
  /** Outgo less income, as a share of both; NaN at a rate so low that a sum for life never settles. */
  const imbalance = (rate: number): number => {
    const valuation = new Valuation(status, new Discounting(flatRate(rate)), contract);
    try {
      const [perUnit, fees, kept] = contract.gross.sides.map((side) => valuation.total(side, end));
      const [outgo, income] = [benefit * perUnit + fees, premium * kept];
      return outgo === income ? 0 : (outgo - income) / (outgo + Math.abs(income));
    } catch (error) {
      if (error instanceof Problem && error.reason.code === valuation.endless().code) return NaN;
      throw error;
    }
  };
  const tried = new Map<number, number>();
  const at = (step: number): number => {
    if (!tried.has(step)) tried.set(step, Number.isNaN(tried.get(step + 1)) ? NaN : imbalance(step * STEP));
    return tried.get(step) ?? NaN;
  };
  /** The roots between a step and its neighbours: where the sign changes, or where a dip between them crosses 0. */
  const rootsAround = (step: number): number[] => {
    const [above, here, below] = [at(step + 1), at(step), at(step - 1)];
    const [low, rate, high] = [(step - 1) * STEP, step * STEP, (step + 1) * STEP];
    if (Math.abs(here) < BALANCED) return [rate];
    const sign = Math.sign(here);
    if (Math.abs(here) <= sign * below && Math.abs(here) <= sign * above && Math.abs(here) < 0.01) {
      const dip = lowestPoint((x) => sign * imbalance(x), low, high);
      const depth = sign * imbalance(dip);
      if (depth < 0) return [findRoot(imbalance, low, dip), findRoot(imbalance, dip, high)];
      return depth < BALANCED ? [dip] : [];
    }
    const beside = [
      [low, below],
      [high, above],
    ].filter(([, value]) => sign * value < 0);
    return beside.map(([other]) => findRoot(imbalance, rate, other));
  };
  const roots: number[] = [];
  for (let step = 0; step <= HIGHEST && roots.every((root) => Math.abs(root) > (step - 1) * STEP); step++) {
    const found = [...rootsAround(step), ...(step > 0 && -step >= LOWEST ? rootsAround(-step) : [])];
    roots.push(...found.filter((root) => root >= LOWEST * STEP && root <= HIGHEST * STEP));
  }
  if (roots.length === 0) throw new Problem(contractMessages.noYield({ premium }));
  return roots.reduce((nearest, root) => (Math.abs(root) < Math.abs(nearest) ? root : nearest));
}
