// What a contract costs: its equations of value, solved for the premium or for the benefit.
import { Problem } from "../message";
import { NONE, ONES, zeros } from "../numerics/column";
import { type Equation, NOTHING } from "./contract";
import { combine, leastDivisor } from "./loops";
import { contractMessages } from "./messages";
import { Policies } from "./policies";
import type { Side } from "./side";
import type { Sums } from "./sums";
import type { Valuation } from "./valuation";

/** The net or the gross premium of each policy: (benefit × outgo + fees) ÷ income. */
export function premiums(valuation: Valuation, equation: Equation, policies: Policies): number[] {
  const { contract } = valuation;
  contract.checkTerms(policies, contract.pricedEnd);
  const outgo = valuation.totals(equation.outgo, policies, contract.defer);
  const fees = valuation.totals(equation.fees, policies, contract.defer);
  const income = valuation.totals(equation.income, policies, contract.defer);
  const values = zeros(policies.size);
  if (equation.nothingLeft) equation.checked(leastDivisor(values, policies.places, income));
  combine(values, policies.places, policies.amounts, outgo, fees, income);
  return values;
}

export function premiumOf(valuation: Valuation, equation: Equation, term: number, benefit: number): number {
  return premiums(valuation, equation, Policies.one(term, benefit))[0];
}

/** Each policy's amount × the value of a side, for cover that starts at `defer`. */
export function presentValues(sums: Sums, side: Side, policies: Policies, defer: number): number[] {
  const values = zeros(policies.size);
  combine(values, policies.places, policies.amounts, sums.totals(side, policies, defer), NONE, ONES);
  return values;
}

/** Net single premiums. They include the refunds, at the net premium. */
export function apvs(valuation: Valuation, policies: Policies): number[] {
  const { contract } = valuation;
  contract.checkTerms(policies, contract.coverEnd);
  if (contract.refunds.isEmpty) return presentValues(valuation, contract.benefits, policies, contract.defer);
  const net = premiums(valuation, contract.net, policies);
  return presentValues(valuation, contract.premiums, policies.withAmounts(net), contract.defer);
}

/** G − P; without expenses exactly 0, not the rounding between two routes to one premium. */
export function loadings(valuation: Valuation, policies: Policies): number[] {
  const { contract } = valuation;
  const net = premiums(valuation, contract.net, policies);
  const gross = contract.hasExpenses ? premiums(valuation, contract.gross, policies) : net;
  return gross.map((premium, i) => premium - net[i]);
}

/** The gross premium that is charged: the quoted one, if there is one. */
export function chargedPremium(valuation: Valuation, term: number, benefit: number): number {
  const { contract } = valuation;
  const { quoted } = contract.policy;
  return typeof quoted === "number" ? quoted : premiumOf(valuation, contract.gross, term, benefit);
}

/** The benefit whose gross premium is each policy's amount. */
export function benefitsFor(valuation: Valuation, policies: Policies): number[] {
  const { contract } = valuation;
  const { gross, defer } = contract;
  contract.checkTerms(policies, contract.pricedEnd);
  const [outgoes, fees, incomes] = gross.sides.map((side) => valuation.totals(side, policies, defer));
  return policies.map((_, premium, i) => {
    const place = policies.places[i];
    const outgo = outgoes[place];
    const income = premium * gross.checked(incomes[place]);
    const left = income - fees[place];
    if (outgo === 0) throw new Problem(contractMessages.benefitIsFree());
    if (left < -NOTHING * income) throw new Problem(contractMessages.premiumBuysNothing({ premium }));
    return Math.max(left, 0) / outgo;
  });
}
