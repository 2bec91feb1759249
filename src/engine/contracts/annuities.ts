import { Problem } from "../message";
import { Flows } from "./flows";
import { contractMessages } from "./messages";
import { sharedStatuses } from "./status/statusOf";
import { Sums } from "./sums";
import type { Valuation } from "./valuation";

/** For each valuation with `shares`: the annuities while both live, while the first does, and while the second does. */
const sharedSums = new WeakMap<Valuation, Sums[]>();

function sharedAnnuity(valuation: Valuation, end: number, [both, first, second]: readonly number[]): number {
  const { status, discounting, contract } = valuation;
  const sums =
    sharedSums.get(valuation) ??
    sharedStatuses(status.lives, contract.policy).map(
      (each) => new Sums(contract.annuity, new Flows(each, discounting)),
    );
  sharedSums.set(valuation, sums);
  const joint = sums[0].total(end);
  const alone = (share: number, life: Sums): number => share && share * Math.max(0, life.total(end) - joint);
  return both * joint + alone(first, sums[1]) + alone(second, sums[2]);
}

/** The present value of `payment` a year. */
export function annuity(valuation: Valuation, term: number, payment: number): number {
  const { contract } = valuation;
  const [end, { shares }] = [contract.annuityEnd(term), contract.policy];
  return payment * (shares ? sharedAnnuity(valuation, end, shares) : valuation.annuity.total(end));
}

/** The annuity's value at its end n: ÷ (v(n) npx), shared among survivors, or ÷ v(n) at interest alone. */
export function accumulated(valuation: Valuation, term: number, payment: number): number {
  const { status, discounting, contract } = valuation;
  if (term === Infinity) throw new Problem(contractMessages.needsAnEnd({ setting: "ACCUMULATED" }));
  if (contract.policy.shares) throw new Problem(contractMessages.sharesElsewhere());
  const years = contract.policy.defer + term;
  const survivors = contract.policy.accumulate === "interest" ? 1 : status.survivalTo(years);
  if (survivors === 0) throw new Problem(contractMessages.noSurvivors({ years }));
  return annuity(valuation, term, payment) / (discounting.everyYear(years)[years] * survivors);
}
