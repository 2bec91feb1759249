import { Problem } from "../message";
import { contractMessages } from "./messages";
import type { Valuation } from "./valuation";

/** The expenses that do not depend on the premium. */
export function fixedExpenses(valuation: Valuation, term: number, benefit: number): number {
  const {
    alpha,
    initial,
    gamma: [gamma],
    fee: [fee],
  } = valuation.policy;
  const yearly = gamma * benefit + fee;
  const atIssue = valuation.status.start === 0 ? alpha * benefit + initial : 0;
  return atIssue + (yearly && yearly * valuation.expenseAnnuity(term));
}

/** The premium annuity less the shares beta1 (first year) and beta (later years). */
export function retainedPremiums(valuation: Valuation, term: number): number {
  const {
    beta: [beta],
    beta1 = beta,
  } = valuation.policy;
  const firstYear = valuation.premiumsOfYear(0, term);
  return (1 - beta1) * firstYear + (1 - beta) * (valuation.premiumAnnuity(term) - firstYear);
}

/** G × retained premiums = benefits + fixed expenses. */
export function grossPremium(valuation: Valuation, term: number, benefit: number): number {
  const retained = retainedPremiums(valuation, term);
  if (retained <= 1e-12) throw new Problem(contractMessages.nothingLeftOfPremium());
  return (benefit * valuation.insurance(term) + fixedExpenses(valuation, term, benefit)) / retained;
}

/** G − P; without expenses exactly 0, not the rounding between two routes to one premium. */
export function loading(valuation: Valuation, term: number, benefit: number): number {
  const {
    alpha,
    initial,
    beta: [beta],
    beta1,
    gamma: [gamma],
    fee: [fee],
  } = valuation.policy;
  const net = benefit * valuation.netPremium(term);
  return alpha || initial || beta || beta1 || gamma || fee ? grossPremium(valuation, term, benefit) - net : 0;
}
