// Modified premiums: alpha in year 1, beta in years 2 to j, and the level premium P after, worth the same as P throughout.
import { Problem } from "../message";
import { LIFE_ANNUITY } from "./side";
import { contractMessages } from "./messages";
import type { Pattern, Policy } from "./policy";
import { premiumOf } from "./premiums";
import type { Valuation } from "./valuation";

/** For a benefit of 1. */
export interface Modification {
  readonly first: number;
  readonly renewal: number;
  /** j, which is Infinity for life. */
  readonly years: number;
  readonly level: number;
}

/** Whether the contract has a second year, which a preliminary term needs premiums to pay for. */
export function checkRenewals(issue: Valuation, end: number): boolean {
  if (end <= 1 || issue.status.allAlive <= 1) return false;
  if (issue.at(1).from(issue.contract.premiums, 1, end) === 0) throw new Problem(contractMessages.noRenewals());
  return true;
}

/** The net premium of the contract from year 2 on, priced at time 1 with all lives alive. */
export function renewalPremium(issue: Valuation, end: number): number {
  const { net } = issue.contract;
  if (!checkRenewals(issue, end)) return premiumOf(issue, net, end - issue.contract.defer, 1);
  const priced = issue.at(1);
  const income = priced.from(net.income, 1, end);
  if (income <= 0) throw new Problem(contractMessages.allRefunded());
  return priced.from(net.outgo, 1, end) / income;
}

/** What the standard methods compare: the contract, and whole life plans on the same lives and bases. */
interface Comparison {
  /** P, and the value at issue of the first year's death benefit. */
  readonly level: number;
  readonly firstYearCost: number;
  readonly payYears: number;
  /** The allowance E = beta − alpha that makes alpha just pay for the first year, when beta runs to year j. */
  full(j: number): number;
  /** The premium of whole life paid for so many years; from year 1, it is priced at time 1. */
  wholeLife(years: number, from?: number): number;
  /** The allowance that gives this alpha, when beta runs to year j. */
  allowanceFor(alpha: number, j: number): number;
}

type Rule = (plan: Comparison) => { years: number; allowance: number };
type StandardMethod = Exclude<Policy["reserve"], "net" | "gross" | "zillmer" | "fpt">;

const preliminaryTerm: Rule = (plan) => ({ years: plan.payYears, allowance: plan.full(plan.payYears) });
const twentyPayAllowance = (plan: Comparison): number => plan.wholeLife(19, 1) - plan.firstYearCost;

const STANDARDS: Readonly<Record<StandardMethod, Rule>> = {
  crvm: (plan) => ({
    years: plan.payYears,
    allowance: Math.max(0, Math.min(plan.full(plan.payYears), twentyPayAllowance(plan))),
  }),
  illinois: (plan) =>
    plan.level <= plan.wholeLife(20)
      ? preliminaryTerm(plan)
      : { years: Math.min(plan.payYears, 20), allowance: twentyPayAllowance(plan) },
  newjersey: (plan) => preliminaryTerm({ ...plan, payYears: Math.min(plan.payYears, 20) }),
  canadian(plan) {
    const { level, firstYearCost, payYears } = plan;
    const ordinary = plan.wholeLife(Infinity);
    if (level <= ordinary) return preliminaryTerm(plan);
    return { years: payYears, allowance: plan.allowanceFor(level - (ordinary - firstYearCost), payYears) };
  },
};

function comparison(issue: Valuation, end: number, level: number): Comparison {
  const { benefits, premiums } = issue.contract;
  const firstYearCost = issue.within(benefits, 0, end);
  const allowanceFor = (alpha: number, j: number): number =>
    ((level - alpha) * issue.total(premiums, j)) / issue.from(premiums, 1, j);
  return {
    level,
    firstYearCost,
    payYears: issue.contract.payYears(end),
    allowanceFor,
    full: (j) => allowanceFor(firstYearCost, j),
    wholeLife(years, from = 0): number {
      try {
        return issue.from(benefits, from, Infinity) / issue.from(LIFE_ANNUITY, from, from + years);
      } catch (error) {
        if (!(error instanceof Problem) || issue.status.knownYears === Infinity) throw error;
        throw new Problem(contractMessages.needsWholeTable({ method: issue.contract.policy.reserve }));
      }
    },
  };
}

const isLevel = (pattern: Pattern): boolean =>
  typeof pattern === "string" ? pattern === "level" : pattern.every((multiplier) => multiplier === pattern[0]);

/** The standard methods are defined for level term cover and endowments, with level yearly premiums. */
function checkPlain({ contract: { policy }, status }: Valuation): void {
  const { product, pattern, growth, maturity, premiums, frequency, defer, refund, cashback } = policy;
  const lastAmount = typeof pattern === "string" ? 1 : pattern[0];
  const unusual = {
    [`product=${product}`]: product !== "term" && product !== "endowment",
    pattern: !isLevel(pattern),
    growth: growth !== 0,
    maturity: product === "endowment" && (maturity ?? lastAmount) !== lastAmount,
    premiums: !isLevel(premiums),
    frequency: frequency !== 1,
    defer: defer > 0,
    refund: refund > 0,
    cashback: cashback > 0,
    status: !status.endsAtFirstDeath,
  };
  const second = Object.keys(unusual).find((key) => unusual[key]);
  if (second) throw new Problem(contractMessages.notTogether({ first: `reserve=${policy.reserve}`, second }));
}

export function modification(issue: Valuation, end: number): Modification {
  const { contract } = issue;
  const { premiums } = contract;
  const { reserve: method, alpha } = contract.policy;
  if (method === "gross") throw new Problem(contractMessages.notFor({ setting: "reserve=gross", measure: "MODIFIED" }));
  const level = premiumOf(issue, contract.net, end - contract.defer, 1);
  let [years, renewal] = [contract.payYears(end), level];
  if (method === "zillmer") renewal += alpha / issue.total(premiums, years);
  else if (method === "fpt") renewal = renewalPremium(issue, end);
  else if (method !== "net") {
    checkPlain(issue);
    if (issue.from(premiums, 1, years) > 0) {
      const rule = STANDARDS[method](comparison(issue, end, level));
      years = rule.years;
      renewal += rule.allowance / issue.total(premiums, years);
    }
  }
  const first = level - ((renewal - level) * issue.from(premiums, 1, years)) / issue.within(premiums, 0, years);
  return { first, renewal, years, level };
}
