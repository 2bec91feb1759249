import { checkPace } from "../work";
import { shortestLifespan } from "./firstDeath";
import { coverEnd } from "./policy";
import { reserves } from "./reserve";
import type { Valuation } from "./valuation";

/** The working of the policy year from t to t + 1. Discount, survival and reserve are at t. */
export interface Step {
  readonly t: number;
  readonly discount: number;
  readonly survival: number;
  readonly death: number;
  readonly benefitValue: number;
  readonly annuityValue: number;
  /** Absent once the lives cannot all be alive. */
  readonly reserve: number | undefined;
}

/** The policy years in which anything happens. */
export function policyYears(valuation: Valuation, term: number): number {
  const end = coverEnd(valuation.policy, term);
  return Math.max(valuation.claims.lastYear(end), valuation.premiums.lastYear(valuation.premiumEnd(term)));
}

export function steps(valuation: Valuation, term: number, benefit: number): Step[] {
  const { policy, status, discounting } = valuation;
  const end = coverEnd(policy, term);
  const years = policyYears(valuation, term);
  const allAlive = shortestLifespan(status.lives);
  status.reach(years);
  return Array.from({ length: years }, (_, t) => {
    // A reserve's work falls with the years left, so the first t rows are this share of it.
    checkPace(1 - (1 - (t + 1) / years) ** 2, 1);
    const claims = policy.product === "pure" ? 0 : valuation.claims.yearValue(t, end);
    return {
      t,
      discount: discounting.atYear(t),
      survival: status.survival[t],
      death: status.deaths[t],
      benefitValue: benefit * (claims + (t === years - 1 ? valuation.maturityValue(end) : 0)),
      annuityValue: valuation.premiumsOfYear(t, term),
      reserve: t < allAlive ? reserves(valuation, t)(term, benefit) : undefined,
    };
  });
}
