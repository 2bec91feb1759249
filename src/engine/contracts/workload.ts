// How much work a valuation is, judged before it starts. See `../work.ts` for the unit.
import type { Flows } from "./flows";
import type { FlowTerms } from "./leg";
import type { Side } from "./side";
import { LONGEST_CONTRACT, LONGEST_LIFE } from "./lifelong";
import type { Valuation } from "./valuation";

/** A year of one life's columns costs about this share of a step. */
const COLUMN_WORK = 1 / 4;
/** The points that an integral over a year takes at least. */
const POINTS = 14;

/** About how many years a sum for life runs, and no more than it does: until growth^t × v(t) × survival has faded. */
export function lifelongYears({ status, discounting }: Flows, growth = 1): number {
  const known = Math.min(status.horizon, status.knownYears);
  if (known <= LONGEST_CONTRACT) return known;
  let years = 1;
  for (let next = 4, peak = 1; next <= LONGEST_LIFE; next = Math.ceil(1.5 * next)) {
    const size = growth ** next * discounting.interest.discount(next) * status.survivalTo(next);
    if (!(size > 1e-12 * (peak = Math.max(peak, size)))) break;
    years = next;
  }
  return years;
}

/** The work of one year of a flow, on a status whose chances each take `effort`. */
export function yearWork(flow: FlowTerms, effort: number): number {
  if (flow.kind === "payments" && flow.guaranteed) return COLUMN_WORK;
  const chances = flow.times === "continuous" ? POINTS : flow.times === "start" ? 0 : flow.times - 1;
  if (flow.kind === "claims" && flow.weights) return effort * POINTS * (chances + 1);
  return chances === 0 && effort === 1 ? COLUMN_WORK : effort * Math.max(chances, 1);
}

/** The work of the largest of these sides, for a term. */
export function sideWork(valuation: Valuation, term: number, sides: readonly Side[]): number {
  const { status, contract } = valuation;
  const end =
    term < Infinity
      ? Math.min(contract.policy.defer + term, status.horizon)
      : lifelongYears(valuation, Math.min(1, 1 + contract.policy.growth));
  let most = 0;
  for (const side of sides) {
    let work = 0;
    for (const { flow, first, until, settled, multiplier } of side.legs) {
      const stops = term === Infinity && multiplier(settled) === 0 ? settled : until;
      const years = Math.max(0, Math.min(end, until, stops) - first);
      work += years * Math.max(yearWork(flow, status.effort), years > 2 * LONGEST_CONTRACT ? 1 : 0);
    }
    most = Math.max(most, work);
  }
  return most;
}
