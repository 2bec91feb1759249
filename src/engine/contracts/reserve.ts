// Prospective reserves: the value at `duration`, with all lives alive, of what falls due from then on.
import { Problem } from "../message";
import { zeros } from "./column";
import { Discounting } from "./discounting";
import { contractMessages } from "./messages";
import { checkRenewals, modification, renewalPremium } from "./modified";
import { inYear } from "./policy";
import { chargedPremium, checkedNetIncome } from "./premiums";
import { Valuation } from "./valuation";

/** The reserve by the policy's method. */
export function reserve(issue: Valuation, term: number, benefit: number, duration: number): number {
  const end = issue.contract.coverEnd(term);
  if (duration >= end || duration >= issue.status.allAlive) return lastReserve(issue, term, benefit, duration);
  if (!Number.isInteger(duration)) checkPartYear(issue, duration);
  if (issue.contract.policy.reserve === "net") return benefit * netReserve(issue, end, duration);
  return otherReserve(issue, term, benefit, duration);
}

/** Net reserves for a benefit of 1, in the policy years from `from` and before `to`. It is exactly 0 at issue. */
function netReserves(issue: Valuation, now: Valuation, end: number, from: number, to: number): number[] {
  const benefits = issue.benefits.from(0, end);
  const income = checkedNetIncome(issue, issue.netIncome.from(0, end));
  const owed = now.benefits.restsFrom(from, end);
  const toCome = now.netIncome.restsFrom(from, end);
  const reserves = zeros(to);
  for (let year = from; year < to; year++)
    reserves[year] = (owed[year] - benefits * (toCome[year] / income)) / now.worth(year);
  return reserves;
}

function netReserveOn(issue: Valuation, now: Valuation, end: number, duration: number): number {
  const year = Math.floor(duration);
  return netReserves(issue, now, end, year, year + 1)[year];
}

/** All the anniversaries that the sums at issue serve are worked out together, and kept. */
function netReserve(issue: Valuation, end: number, duration: number): number {
  const year = duration | 0;
  if (year === duration && end < Infinity) {
    const reserves = issue.netReserves?.[end | 0] ?? keepNetReserves(issue, end | 0);
    if (year < reserves.length) return reserves[year];
  }
  return +netReserveOn(issue, issue.at(duration), end, duration);
}

function keepNetReserves(issue: Valuation, end: number): number[] {
  return ((issue.netReserves ??= new Array(end + 1))[end] = netReserves(issue, issue, end, 0, issue.yearsServed(end)));
}

function grossReserve(issue: Valuation, term: number, benefit: number, duration: number, later?: Valuation): number {
  const premium = chargedPremium(issue, term, benefit);
  if (duration === 0 && !later && typeof issue.contract.policy.quoted !== "number") return 0;
  const [now, year, end] = [later ?? issue.at(duration), Math.floor(duration), issue.contract.coverEnd(term)];
  const outgo = benefit * now.outgo.from(year, end) + now.fees.from(year, end);
  return (outgo - premium * now.grossIncome.from(year, end)) / now.worth(duration);
}

function otherReserve(issue: Valuation, term: number, benefit: number, duration: number): number {
  const { contract } = issue;
  const method = contract.policy.reserve;
  if (method === "gross") return grossReserve(issue, term, benefit, duration);
  const end = contract.coverEnd(term);
  if (method === "fpt") {
    checkRenewals(issue, end);
    if (duration <= 1) return 0;
    const premium = renewalPremium(issue, end);
    const now = issue.at(duration);
    const value = now.benefits.from(duration, end) - premium * now.netIncome.from(duration, end);
    return (benefit * value) / now.worth(duration);
  }
  // The net reserve, less what the renewal premiums have still to repay of the first year's allowance.
  const { level, renewal, years } = modification(issue, end);
  if (duration === 0) return method === "zillmer" ? -benefit * contract.policy.alpha || 0 : 0;
  const now = issue.at(duration);
  const annuity = duration < years ? now.premiums.from(duration, years) / now.worth(duration) : 0;
  return benefit * (netReserve(issue, end, duration) - (renewal - level) * annuity);
}

function checkPartYear({ contract }: Valuation, duration: number): void {
  const { reserve: method, claims } = contract.policy;
  if (claims === "start") throw new Problem(contractMessages.partYear({ duration, setting: "claims=start" }));
  if (method !== "net" && method !== "gross")
    throw new Problem(contractMessages.partYear({ duration, setting: `reserve=${method}` }));
}

/** At maturity the reserve is what is then paid. */
function lastReserve(issue: Valuation, term: number, benefit: number, duration: number): number {
  const { benefits, refunds, policy } = issue.contract;
  const [end, years] = [issue.contract.coverEnd(term), issue.status.allAlive];
  if (duration > end) throw new Problem(contractMessages.durationPastCover({ duration, end }));
  if (duration < end || duration > years) throw new Problem(contractMessages.durationPastLife({ duration, years }));
  const paid = benefit * (benefits.maturity?.(end) ?? 0);
  if (!refunds.maturity) return paid;
  if (policy.reserve === "gross") return paid + refunds.maturity(end) * chargedPremium(issue, term, benefit);
  const { level, renewal } = modification(issue, end);
  return paid + refunds.maturity(end) * benefit * (policy.reserve === "fpt" ? renewal : level);
}

/** The reserve given the policy's `rate`, found at that duration, with the premiums as set at issue. */
export function reserveAtRate(issue: Valuation, term: number, benefit: number, duration: number): number {
  const { rate } = issue.contract.policy;
  return rate === undefined ? reserve(issue, term, benefit, duration) : revalued(issue, term, benefit, duration, rate);
}

function revalued(issue: Valuation, term: number, benefit: number, duration: number, rate: number): number {
  const { status, discounting, contract } = issue;
  const method = contract.policy.reserve;
  if (method !== "net" && method !== "gross")
    throw new Problem(contractMessages.notTogether({ first: "rate", second: `reserve=${method}` }));
  const found = discounting.interest.givenRate?.(rate);
  if (!found) throw new Problem(contractMessages.rateNotTaken());
  const end = contract.coverEnd(term);
  if (duration >= end || duration >= status.allAlive) return lastReserve(issue, term, benefit, duration);
  if (!Number.isInteger(duration)) checkPartYear(issue, duration);
  const later = new Valuation(status.given(duration), new Discounting(found, duration), contract);
  if (method === "net") return benefit * netReserveOn(issue, later, end, duration);
  return grossReserve(issue, term, benefit, duration, later);
}

/** The cash value at the end of a policy year: the `surrender` share of the reserve, and never below 0. */
export function cashValue(issue: Valuation, term: number, benefit: number, duration: number): number {
  return inYear(issue.contract.policy.surrender, duration - 1) * Math.max(0, reserve(issue, term, benefit, duration));
}

/** The benefit that the cash value buys as a net single premium for the rest of the cover. */
export function paidUpBenefit(issue: Valuation, term: number, benefit: number, duration: number): number {
  const cash = cashValue(issue, term, benefit, duration);
  const end = issue.contract.coverEnd(term);
  const now = duration < end ? issue.at(duration) : undefined;
  const price = now ? now.benefits.from(duration, end) / now.worth(duration) : issue.contract.benefits.maturity?.(end);
  return price ? cash / price : 0;
}
