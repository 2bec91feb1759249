// What 1 in a single policy year is worth at issue: discount × probability, summed or integrated over the year.
import { integrate } from "../numerics/integrate";
import type { Discounting } from "./discounting";
import type { Claims, FlowTerms, Payments } from "./leg";
import type { Status } from "./status/status";

/** A duration such as 4 + 1/12 is a payment date, whatever its rounding. */
const SAME_DATE = 1e-9;

function claimsInYear({ times, weights }: Claims, status: Status, discounting: Discounting, year: number): number {
  const dead = (s: number): number => status.endingWithin(year, s, weights);
  if (times === "start") return discounting.everyYear(year)[year] * dead(1);
  if (times === "continuous") {
    // By parts, ∫v dF = v(end) F(end) + ∫F v delta ds, which stays bounded where the density of death does not.
    const atYearEnd = discounting.everyYear(year + 1)[year + 1] * dead(1);
    const interestLost = (s: number): number => dead(s) * discounting.at(year + s) * discounting.forward(year + s);
    return atYearEnd + status.integrate(interestLost, year, atYearEnd);
  }
  const discounts = discounting.everyStep(times, (year + 1) * times);
  let sum = 0;
  for (let step = 1, before = 0; step <= times; step++) {
    const now = dead(step / times);
    sum += discounts[year * times + step] * (now - before);
    before = now;
  }
  return sum;
}

function paymentsInYear(terms: Payments, status: Status, discounting: Discounting, year: number): number {
  const { times, timing, guaranteed, first } = terms;
  const certain = guaranteed ? status.survivalTo(first) : 0;
  const chance = (s: number): number =>
    guaranteed ? certain : s === 0 ? status.survival[year] : status.survivalWithin(year, s);
  const begins = status.begins(year);
  if (times === "continuous") {
    const paid = (s: number): number => discounting.at(year + s) * chance(s);
    return guaranteed ? integrate(paid, begins, 1) : status.integrate(paid, year);
  }
  // At `start` itself, a payment in advance is still to come and one in arrears is not.
  const lag = timing === "arrears" ? 1 : 0;
  const next = lag
    ? Math.floor((begins + SAME_DATE) * times) + 1
    : Math.max(0, Math.ceil((begins - SAME_DATE) * times));
  const discounts = discounting.everyStep(times, (year + 1) * times - 1 + lag);
  let sum = 0;
  for (let step = next; step < times + lag; step++) sum += discounts[year * times + step] * chance(step / times);
  return sum / times;
}

export function valueInYear(terms: FlowTerms, status: Status, discounting: Discounting, year: number): number {
  return terms.kind === "claims"
    ? claimsInYear(terms, status, discounting, year)
    : paymentsInYear(terms, status, discounting, year);
}
