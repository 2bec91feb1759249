import { checkWork } from "../work";
import { LONGEST_CONTRACT } from "./lifelong";
import { netPremium } from "./premiums";
import { reserve } from "./reserve";
import { Sums } from "./sums";
import type { Valuation } from "./valuation";
import { sideWork } from "./workload";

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

/** The policy years in which any of these sums has a part. */
export function policyYears({ status }: Valuation, end: number, ...sums: readonly Sums[]): number {
  const covered = Math.min(end, status.horizon);
  return Math.max(covered <= LONGEST_CONTRACT ? covered : 1, ...sums.map((each) => each.lastYear(end)));
}

/** The years of a table that has a reserve on each row. Each reserve may take a pass over the years that are left. */
export function reservedYears(valuation: Valuation, term: number): number {
  const { contract, benefits, premiums } = valuation;
  const pass = sideWork(valuation, term, ["benefits", "premiums"]);
  checkWork(pass);
  const years = policyYears(valuation, contract.pricedEnd(term), benefits, premiums);
  if (term === Infinity || !valuation.servesEveryYear)
    checkWork((pass * Math.min(years, valuation.status.allAlive)) / 2);
  return years;
}

export function steps(valuation: Valuation, term: number, benefit: number): Step[] {
  const { contract, status, discounting, benefits, premiums } = valuation;
  const [years, end] = [reservedYears(valuation, term), contract.pricedEnd(term)];
  const [premium, refunds] = [netPremium(valuation, term, benefit), new Sums(contract.refunds, valuation)];
  const part = (sums: Sums, t: number): number => sums.inYear(t, end) + (t === years - 1 ? sums.maturity(end) : 0);
  status.reach(Math.min(years, status.horizon));
  return Array.from({ length: years }, (_, t) => ({
    t,
    discount: discounting.everyYear(t)[t],
    survival: t < status.horizon ? status.survival[t] : 0,
    death: t < status.horizon ? status.deaths[t] : 0,
    benefitValue: benefit * part(benefits, t) + premium * part(refunds, t),
    annuityValue: premiums.inYear(t, end),
    reserve: t < status.allAlive ? reserve(valuation, term, benefit, t) : undefined,
  }));
}
