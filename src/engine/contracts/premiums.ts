// What a contract costs: its equations of value, solved for the premium or for the benefit.
import { Problem } from "../message";
import { contractMessages } from "./messages";
import type { Valuation } from "./valuation";

export const NET_SIDES = ["benefits", "netIncome"] as const;
export const GROSS_SIDES = ["outgo", "fees", "grossIncome"] as const;

/** Premiums whose value is no more than this pay for nothing. */
const NOTHING = 1e-12;

/** The net premium for a benefit of 1, when cover ends at `end`. */
export function unitPremium(valuation: Valuation, end: number): number {
  return valuation.benefits.total(end) / checkedNetIncome(valuation, valuation.netIncome.total(end));
}

/** Refuses net premiums of 1 whose value, less their refunds, pays for nothing. */
export function checkedNetIncome(valuation: Valuation, income: number): number {
  if (income <= NOTHING && !valuation.contract.refunds.isEmpty) throw new Problem(contractMessages.allRefunded());
  return income;
}

export function grossIncome(valuation: Valuation, end: number): number {
  const income = valuation.grossIncome.total(end);
  if (income <= NOTHING) throw nothingLeft(valuation);
  return income;
}

function nothingLeft({ contract }: Valuation): Problem {
  return new Problem(
    contract.refunds.isEmpty ? contractMessages.nothingLeftOfPremium() : contractMessages.allRefunded(),
  );
}

export function netPremium(valuation: Valuation, term: number, benefit: number): number {
  return benefit * unitPremium(valuation, valuation.contract.pricedEnd(term));
}

/** The net single premium. It includes the refunds, at the net premium. */
export function apv(valuation: Valuation, term: number, benefit: number): number {
  const end = valuation.contract.coverEnd(term);
  if (valuation.contract.refunds.isEmpty) return benefit * valuation.benefits.total(end);
  return netPremium(valuation, term, benefit) * valuation.premiums.total(end);
}

/** The value of the benefits and of the expenses that do not depend on the premium. */
export function grossOutgo(valuation: Valuation, end: number, benefit: number): number {
  return benefit * valuation.outgo.total(end) + (valuation.contract.fees.isEmpty ? 0 : valuation.fees.total(end));
}

export function grossPremium(valuation: Valuation, term: number, benefit: number): number {
  const end = valuation.contract.pricedEnd(term);
  return grossOutgo(valuation, end, benefit) / grossIncome(valuation, end);
}

/** The gross premium that is charged: the quoted one, if there is one. */
export function chargedPremium(valuation: Valuation, term: number, benefit: number): number {
  const { quoted } = valuation.contract.policy;
  return typeof quoted === "number" ? quoted : grossPremium(valuation, term, benefit);
}

/** G − P; without expenses exactly 0, not the rounding between two routes to one premium. */
export function loading(valuation: Valuation, term: number, benefit: number): number {
  const net = netPremium(valuation, term, benefit);
  return valuation.contract.hasExpenses ? grossPremium(valuation, term, benefit) - net : 0;
}

/** The benefit whose gross premium is `premium`. */
export function benefitFor(valuation: Valuation, term: number, premium: number): number {
  const end = valuation.contract.pricedEnd(term);
  const [outgo, income] = [valuation.outgo.total(end), premium * grossIncome(valuation, end)];
  const left = income - valuation.fees.total(end);
  if (outgo === 0) throw new Problem(contractMessages.benefitIsFree());
  if (left < -NOTHING * income) throw new Problem(contractMessages.premiumBuysNothing({ premium }));
  return Math.max(left, 0) / outgo;
}
