// A profit test: each year's cash flows and reserves for one policy in force at the year's start.
import { Problem } from "../message";
import { amountOf, AT_ISSUE, type FlowTerms, type Leg } from "./leg";
import { contractMessages } from "./messages";
import { inYear } from "./policy";
import { chargedPremium } from "./premiums";
import { cashValue, reserve } from "./reserve";
import { Side } from "./side";
import { reservedYears } from "./steps";
import type { Valuation } from "./valuation";

export const PROFIT_COLUMNS = [
  "t",
  "in_force",
  "reserve",
  "premium",
  "expenses",
  "interest",
  "claims",
  "surrenders",
  "maturity",
  "closing_reserve",
  "profit",
  "signature",
] as const;

export type ProfitRow = Readonly<Record<(typeof PROFIT_COLUMNS)[number], number>>;

const NO_CASH = Object.fromEntries(PROFIT_COLUMNS.map((name) => [name, 0])) as ProfitRow;

type CashKind = FlowTerms["kind"] | "initial";

const kindOf = ({ flow }: Leg): CashKind => (flow === AT_ISSUE ? "initial" : flow.kind);

function checkYearly({ contract: { policy } }: Valuation): void {
  const refuse = (setting: string): never => {
    throw new Problem(contractMessages.notFor({ setting, measure: "PROFIT" }));
  };
  if (policy.product === "annuity") refuse("product=annuity");
  if (policy.frequency !== 1) refuse(`frequency=${policy.frequency}`);
  if (policy.claims !== 1) refuse(`claims=${policy.claims}`);
}

/** `pricing` sets the premium and the reserves. `actual` has the interest that is earned and the deaths that happen. */
export function profitTest(pricing: Valuation, actual: Valuation, term: number, benefit: number): ProfitRow[] {
  checkYearly(pricing);
  const { contract } = pricing;
  const { policy } = contract;
  const [end, charged] = [contract.pricedEnd(term), chargedPremium(pricing, term, benefit)];
  const years = Math.min(reservedYears(pricing, term), actual.status.horizon);
  const paid = Side.sum([benefit, contract.gross.outgo], [1, contract.gross.fees], [charged, contract.refunds]);
  const amount = ({ legs }: Side, kind: CashKind, year: number): number =>
    legs.reduce((sum, leg) => sum + (kindOf(leg) === kind ? amountOf(leg, year, end) : 0), 0);

  const atIssue = amount(paid, "initial", 0);
  const opening = reserve(pricing, term, benefit, 0) - (policy.reserve === "gross" ? atIssue : 0);
  const strain = 0 - atIssue - opening;
  const rows = [
    { ...NO_CASH, in_force: 1, expenses: atIssue, closing_reserve: opening, profit: strain, signature: strain },
  ];
  const discounts = actual.discounting.everyYear(years);
  for (let year = 0, inForce = 1, held = opening; year < years; year++) {
    const t = year + 1;
    const now = actual.status.given(year);
    now.reach(t);
    const [dies, survives] = [now.deaths[year], now.survival[t]];
    const lapses = t < end ? survives * inYear(policy.lapse, year) : 0;
    const stays = t < end ? survives - lapses : 0;
    if (t < end && survives > 0 && t >= pricing.status.allAlive)
      throw new Problem(contractMessages.outlivesPricing({ years: t }));
    const premium = charged * amount(contract.premiums, "payments", year);
    const commission = premium - charged * amount(contract.keptPremiums, "payments", year);
    const expenses = commission + amount(paid, "payments", year);
    const fund = held + premium - expenses;
    const interest = fund * (discounts[year] / discounts[t] - 1);
    const claims = dies * amount(paid, "claims", year);
    const surrenders = lapses && lapses * cashValue(contract, t, reserve(pricing, term, benefit, t));
    const maturity = t === end ? survives * (paid.maturity?.(end) ?? 0) : 0;
    const next = stays && reserve(pricing, term, benefit, t);
    const closing = stays * next;
    const profit = fund + interest - claims - surrenders - maturity - closing;
    const flows = { premium, expenses, interest, claims, surrenders, maturity, profit };
    rows.push({ t, in_force: inForce, reserve: held, ...flows, closing_reserve: closing, signature: inForce * profit });
    [inForce, held] = [inForce * stays, next];
  }
  return rows;
}
