import { Problem } from "../message";
import { contractMessages } from "./messages";
import type { Valuation } from "./valuation";

/** The annuity's value at its end n: ÷ (v(n) npx), shared among survivors, or ÷ v(n) at interest alone. */
export function accumulated(valuation: Valuation, term: number): number {
  if (term === Infinity) throw new Problem(contractMessages.needsAnEnd({ setting: "ACCUMULATED" }));
  const { policy, status, discounting } = valuation;
  const years = policy.defer + term;
  const survivors = policy.accumulate === "interest" ? 1 : status.survivalTo(years);
  if (survivors === 0) throw new Problem(contractMessages.noSurvivors({ years }));
  return valuation.annuity(term) / (discounting.atYear(years) * survivors);
}
