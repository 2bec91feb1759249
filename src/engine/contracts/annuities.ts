import { Problem } from "../message";
import { contractMessages } from "./messages";
import type { Policies } from "./policies";
import { presentValues } from "./premiums";
import type { Status } from "./status/status";
import { sharedStatuses } from "./status/statusOf";
import { Sums } from "./sums";
import type { Valuation } from "./valuation";

/** The present value of each policy's amount, paid every year. */
export function annuities(valuation: Valuation, policies: Policies): number[] {
  const { status, discounting, contract } = valuation;
  const { annuity, policy } = contract;
  contract.checkTerms(policies, contract.annuityEnd);
  if (!policy.shares) return presentValues(valuation, annuity, policies, policy.defer);
  const [whileBoth, firstAlone, secondAlone] = policy.shares;
  const [joint, first, second] = sharedStatuses(status.lives, policy);
  const value = (each: Status): number[] => presentValues(new Sums(each, discounting), annuity, policies, policy.defer);
  const both = value(joint);
  const alone = (share: number, life: Status): number[] =>
    share === 0 ? both.map(() => 0) : value(life).map((own, i) => share * Math.max(0, own - both[i]));
  const [ofFirst, ofSecond] = [alone(firstAlone, first), alone(secondAlone, second)];
  return both.map((each, i) => whileBoth * each + ofFirst[i] + ofSecond[i]);
}

/** Each annuity's value at its end n: ÷ (v(n) npx), shared among survivors, or ÷ v(n) at interest alone. */
export function accumulations(valuation: Valuation, policies: Policies): number[] {
  const { status, discounting, contract } = valuation;
  if (policies.longest === Infinity) throw new Problem(contractMessages.needsAnEnd({ setting: "ACCUMULATED" }));
  if (contract.policy.shares) throw new Problem(contractMessages.sharesElsewhere());
  const survivors = policies.map((term) => {
    const years = contract.defer + term;
    const chance = contract.policy.accumulate === "interest" ? 1 : status.survivalTo(years);
    if (chance === 0) throw new Problem(contractMessages.noSurvivors({ years }));
    return chance;
  });
  return annuities(valuation, policies).map((value, i) => {
    const years = contract.defer + policies.terms[i];
    return value / (discounting.everyYear(years)[years] * survivors[i]);
  });
}
