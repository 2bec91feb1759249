import { checkWork } from "../work";
import type { Side } from "./side";
import { LONGEST_CONTRACT } from "./lifelong";
import { premiumOf } from "./premiums";
import { reserve } from "./reserve";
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

/** The policy years in which any of these sides has a part. */
export function policyYears(valuation: Valuation, end: number, ...sides: readonly Side[]): number {
  const covered = Math.min(end, valuation.status.horizon);
  return Math.max(covered <= LONGEST_CONTRACT ? covered : 1, ...sides.map((side) => valuation.lastYear(side, end)));
}

/** The years of a table that has a reserve on each row. Each reserve may take a pass over the years that are left. */
export function reservedYears(valuation: Valuation, term: number): number {
  const { contract } = valuation;
  const { benefits, premiums } = contract;
  const pass = sideWork(valuation, term, [benefits, premiums]);
  checkWork(pass);
  const years = policyYears(valuation, contract.pricedEnd(term), benefits, premiums);
  if (term === Infinity || !valuation.servesEveryYear)
    checkWork((pass * Math.min(years, valuation.status.allAlive)) / 2);
  return years;
}

export function steps(valuation: Valuation, term: number, benefit: number): Step[] {
  const { contract, status, discounting } = valuation;
  const [years, end] = [reservedYears(valuation, term), contract.pricedEnd(term)];
  const premium = premiumOf(valuation, contract.net, term, benefit);
  const part = (side: Side, t: number): number =>
    valuation.within(side, t, end) + (t === years - 1 ? valuation.maturity(side, end) : 0);
  status.reach(Math.min(years, status.horizon));
  return Array.from({ length: years }, (_, t) => ({
    t,
    discount: discounting.everyYear(t)[t],
    survival: t < status.horizon ? status.survival[t] : 0,
    death: t < status.horizon ? status.deaths[t] : 0,
    benefitValue: benefit * part(contract.benefits, t) + premium * part(contract.refunds, t),
    annuityValue: part(contract.premiums, t),
    reserve: t < status.allAlive ? reserve(valuation, term, benefit, t) : undefined,
  }));
}
