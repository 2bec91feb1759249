import { LIMITS } from "../limits";
import type { Policy } from "./policy";
import type { Valuation } from "./valuation";

/** Terms from 1 year up, and not for life. */
export interface Terms {
  readonly years: readonly number[];
  readonly longest: number;
}

const byTerm = new Float64Array(LIMITS.years + 1);

function isYearlyAndLevel(policy: Policy): boolean {
  const { product, claims, frequency, pattern, premiums, growth, defer, pay, maturity } = policy;
  const level = pattern === "level" && premiums === "level" && growth === 0 && maturity === undefined;
  return level && product !== "pure" && claims === 1 && frequency === 1 && defer === 0 && pay === undefined;
}

/**
 * A rate table's row: `netPremium` for many terms, with both legs summed in one pass over the valuation's own discounts
 * and probabilities. A test holds the two equal to the last bit. Undefined for any other policy, and on overflow.
 */
export function premiumRow(
  { policy, status, discounting }: Valuation,
  terms: Terms,
  benefit: number,
): number[] | undefined {
  if (!isYearlyAndLevel(policy)) return undefined;
  const last = Math.min(terms.longest, status.horizon);
  status.reach(last);
  discounting.reach(last);
  const { deaths, survival } = status;
  const { yearly } = discounting;
  const endowment = policy.product === "endowment";
  let all = 0;
  for (let year = 0, claims = 0, annuity = 0; year < last; year++) {
    claims += yearly[year + 1] * deaths[year];
    annuity += yearly[year] * survival[year];
    all += byTerm[year + 1] =
      benefit * ((endowment ? claims + survival[year + 1] * yearly[year + 1] : claims) / annuity);
  }
  if (!Number.isFinite(all)) return undefined;
  const { years } = terms;
  const row = new Array<number>(years.length);
  for (let i = 0; i < years.length; i++) row[i] = byTerm[years[i] < last ? years[i] : last];
  return row;
}
