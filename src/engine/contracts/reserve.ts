import { Problem } from "../message";
import { fixedExpenses, grossPremium, retainedPremiums } from "./expenses";
import { shortestLifespan } from "./firstDeath";
import { contractMessages } from "./messages";
import { coverEnd } from "./policy";
import type { Valuation } from "./valuation";

/** Prospective reserves after `duration` whole years, before the premium then due, for any term and benefit. */
export function reserves(issue: Valuation, duration: number): (term: number, benefit: number) => number {
  const { policy, discounting } = issue;
  const lifespan = shortestLifespan(issue.status.lives);
  const now = issue.from(duration);
  const priced = policy.reserve === "fpt" ? issue.from(1) : issue;

  const beforeMaturity = (term: number, benefit: number): number => {
    const discount = discounting.atYear(duration);
    if (policy.reserve === "gross") {
      const income = grossPremium(issue, term, benefit) * retainedPremiums(now, term);
      const outgo = benefit * now.insurance(term) + fixedExpenses(now, term, benefit);
      return duration === 0 ? 0 : (outgo - income) / discount;
    }
    const premiums = priced.premiumAnnuity(term);
    if (policy.reserve === "fpt") {
      if (premiums === 0 && coverEnd(policy, term) > 1 && lifespan > 1)
        throw new Problem(contractMessages.noRenewals());
      if (duration <= 1) return 0;
    }
    const toCome = now.premiumAnnuity(term) / premiums;
    const unrecovered = policy.reserve === "zillmer" ? policy.alpha * toCome : 0;
    return (benefit * (now.insurance(term) - priced.insurance(term) * toCome - unrecovered)) / discount;
  };

  return (term, benefit) => {
    const end = coverEnd(policy, term);
    if (duration > end) throw new Problem(contractMessages.durationPastCover({ duration, end }));
    if (duration === end && duration <= lifespan) return benefit * issue.maturityAmount(end);
    if (duration >= lifespan) throw new Problem(contractMessages.durationPastLife({ duration, years: lifespan }));
    return beforeMaturity(term, benefit);
  };
}
