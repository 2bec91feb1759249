// A leg that runs for life is followed until the rest of it is lost in rounding.
import { LIMITS } from "../limits";
import { Problem } from "../message";
import type { Flows } from "./flows";
import { untapered } from "./leg";
import type { Stream } from "./stream";

/** The longest finite contract: the most deferral, then the longest term. */
export const LONGEST_CONTRACT = 2 * LIMITS.years;
export const LONGEST_LIFE = 50_000;

const NEGLIGIBLE_TAIL = 1e-16;
/** What may be left out where a table or the longest life ends first. */
const TOLERABLE_TAIL = 1e-12;

/** An amount, a discount or a chance past this size, or below its inverse, is about to leave floating point. */
const HUGE = 1e280;

export interface Followed {
  readonly total: number;
  /** The year at which the sum stopped. */
  readonly last: number;
  /** What was added for the years from `last` on, as a multiple of the year before. It is 0 when they were negligible. */
  readonly beyond: number;
}

/** Sums a leg from a year on. The rest is judged as a geometric series, beside the sum and `others`, which it joins. */
export function follow(stream: Stream, flows: Flows, from: number, others = 0): Followed {
  const { status, discounting } = flows;
  const { leg } = stream;
  const until = stream.until(status, Infinity);
  const lastChance = Math.min(LONGEST_LIFE, Math.floor(status.knownYears));
  let total = 0;
  for (let year = from, previous = NaN; year < until; year++) {
    const amount = untapered(leg, year);
    if (year >= leg.settled) {
      status.reach(year);
      const discount = discounting.everyYear(year)[year];
      const alive = status.survival[year];
      const size = Math.abs(amount * discount * alive);
      const share = year < lastChance ? NEGLIGIBLE_TAIL : TOLERABLE_TAIL;
      if (size < 1e-200 || size < share * Math.abs(total + others) * (1 - size / previous))
        return { total, last: year, beyond: 0 };
      if (year >= LONGEST_LIFE || !Number.isFinite(size)) throw new Problem(flows.endless());
      if (Math.abs(amount) > HUGE || discount > HUGE || alive < 1 / HUGE || discount * alive < 1 / HUGE) {
        const beyond = geometricRest(stream, flows, year);
        const lastPaid = untapered(leg, year - 1) * flows.inYear(stream, year - 1);
        return { total: total + beyond * lastPaid, last: year, beyond };
      }
      previous = size;
    }
    total += amount * flows.inYear(stream, year);
  }
  return { total, last: until, beyond: 0 };
}

/** Growth that nearly matches interest and mortality outruns floating point. By then the flow falls by a steady ratio. */
function geometricRest(stream: Stream, flows: Flows, year: number): number {
  const { leg } = stream;
  const [last, before, earlier] = [1, 2, 3].map((back) => flows.inYear(stream, year - back));
  const fall = last / before;
  const ratio = fall * leg.growth;
  if (ratio < 1 && Math.abs((fall * earlier) / before - 1) < 1e-9) {
    for (let later = year, power = ratio, sum = 0; later < 20 * LONGEST_LIFE; later++, power *= ratio) {
      const term = (power * leg.multiplier(later)) / leg.multiplier(year - 1);
      sum += term;
      if (term < NEGLIGIBLE_TAIL * sum * (1 - ratio)) return sum;
    }
  }
  throw new Problem(flows.endless());
}
