// Prospective reserves: the value at `duration`, with all lives alive, of what falls due from then on.
import type { Interest } from "../interest/interest";
import { Problem } from "../message";
import { ONES, zeros } from "../numerics/column";
import type { Contract } from "./contract";
import { Discounting } from "./discounting";
import { combine } from "./loops";
import { contractMessages } from "./messages";
import { checkRenewals } from "./modified";
import type { Policies } from "./policies";
import { inYear } from "./policy";
import { prescribedReserve, prescribedYears, ReserveBasis, type Reserves } from "./reserveBasis";
import { Valuation } from "./valuation";

const forBenefit = ({ perUnit, fixed }: Reserves, benefit: number, index: number): number =>
  benefit * perUnit[index] + fixed[index];

/** The reserve by the contract's method. Given the `rate` found at that duration, the premiums stay as set at issue. */
export function reserve(issue: Valuation, term: number, benefit: number, duration: number, rate?: number): number {
  const { contract, status } = issue;
  const found = rate === undefined ? undefined : interestGiven(issue, rate);
  const end = contract.coverEnd(term);
  if (duration >= end || duration >= status.allAlive) return forBenefit(atMaturity(issue, end, duration), benefit, 0);
  const whole = Number.isInteger(duration);
  if (!whole) checkPartYear(issue, duration);
  if (!found && whole && duration < prescribedYears(contract)) return prescribed(issue, end, benefit);
  const basis = ReserveBasis.of(issue, end);
  if (!found && whole && !issue.isEndless(end)) {
    const table = basis.atAnniversaries;
    if (duration < table.perUnit.length) return forBenefit(table, benefit, duration | 0);
  }
  const now = found
    ? new Valuation(status.given(duration), new Discounting(found, duration), contract)
    : issue.at(duration);
  return forBenefit(basis.at(now, duration), benefit, 0);
}

/** The same for each policy. Where they share a term, its anniversaries are read in one pass. */
export function reserves(issue: Valuation, policies: Policies, rate?: number): number[] {
  const { size, years, amounts, durations } = policies;
  const table = size > 1 && rate === undefined ? reserveTable(issue, policies) : undefined;
  if (!table) return policies.map((term, benefit, i) => reserve(issue, term, benefit, durations[i], rate));
  const values = zeros(size);
  combine(values, years, amounts, table.perUnit, table.fixed, ONES);
  return values;
}

/** The reserves by policy year, if one such table holds those of all the policies. */
function reserveTable(issue: Valuation, { shortest, longest, lastAnniversary: last }: Policies): Reserves | undefined {
  if (shortest < longest || issue.isEndless(longest) || last === Infinity) return undefined;
  const end = issue.contract.coverEnd(longest);
  const table = ReserveBasis.of(issue, end).atAnniversaries;
  if (last < table.perUnit.length) return table;
  if (last > end || table.perUnit.length < end) return undefined;
  const { perUnit, fixed } = atMaturity(issue, end, last);
  return { perUnit: table.perUnit.concat(perUnit), fixed: table.fixed.slice(0, end).concat(fixed) };
}

function prescribed(issue: Valuation, end: number, benefit: number): number {
  // A contract whose premium cannot be found has no reserve either.
  if (issue.contract.policy.reserve === "fpt") checkRenewals(issue, end);
  else ReserveBasis.of(issue, end);
  return benefit * prescribedReserve(issue.contract) || 0;
}

function checkPartYear({ contract }: Valuation, duration: number): void {
  const { reserve: method, claims } = contract.policy;
  if (claims === "start") throw new Problem(contractMessages.partYear({ duration, setting: "claims=start" }));
  if (method !== "net" && method !== "gross")
    throw new Problem(contractMessages.partYear({ duration, setting: `reserve=${method}` }));
}

/** At maturity the reserve is what is then paid. No later duration has one, nor any that the lives cannot all reach. */
function atMaturity(issue: Valuation, end: number, duration: number): Reserves {
  const { sides, income } = issue.contract.reserved;
  const years = issue.status.allAlive;
  if (duration > end) throw new Problem(contractMessages.durationPastCover({ duration, end }));
  if (duration < end || duration > years) throw new Problem(contractMessages.durationPastLife({ duration, years }));
  const [paid, fees, received] = sides.map((side) => side.maturity?.(end) ?? 0);
  const premium = income.maturity ? ReserveBasis.of(issue, end) : { perUnit: 0, fixed: 0 };
  return { perUnit: [paid - received * premium.perUnit], fixed: [fees - received * premium.fixed] };
}

function interestGiven({ contract, discounting }: Valuation, rate: number): Interest {
  const method = contract.policy.reserve;
  if (method !== "net" && method !== "gross")
    throw new Problem(contractMessages.notTogether({ first: "rate", second: `reserve=${method}` }));
  const found = discounting.interest.givenRate?.(rate);
  if (!found) throw new Problem(contractMessages.rateNotTaken());
  return found;
}

/** The cash value at the end of a policy year: the `surrender` share of the reserve, and never below 0. */
export function cashValue({ policy }: Contract, duration: number, held: number): number {
  return inYear(policy.surrender, duration - 1) * Math.max(0, held);
}

export function cashValues(issue: Valuation, policies: Policies): number[] {
  return reserves(issue, policies).map((held, i) => cashValue(issue.contract, policies.durations[i], held));
}

/** The benefits that the cash values buy as net single premiums for the rest of the cover. */
export function paidUpBenefits(issue: Valuation, policies: Policies): number[] {
  const { benefits, defer } = issue.contract;
  return cashValues(issue, policies).map((cash, i) => {
    const [end, duration] = [defer + policies.terms[i], policies.durations[i]];
    const now = duration < end ? issue.at(duration) : undefined;
    const price = now ? now.from(benefits, duration, end) / now.worth(duration) : benefits.maturity?.(end);
    return price ? cash / price : 0;
  });
}
