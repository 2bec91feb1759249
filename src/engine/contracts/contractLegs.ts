// The legs that a policy's keys describe.
import { amountOf, AT_ISSUE, type Claims, type Leg, leg, type Payments, YEARLY } from "./leg";
import { inYear, type Pattern, type Policy, type Schedule } from "./policy";
import { Side } from "./side";
import { exitWeights } from "./status/statusOf";

type Amounts = Pick<Leg, "multiplier" | "taper" | "settled">;

/** A pattern from the year `first`. A decreasing one falls to 1 in the year before `until`, or before cover ends. */
function patterned(pattern: Pattern, first: number, until = Infinity): Amounts {
  const level = { multiplier: (): number => 1, taper: undefined, settled: first };
  if (pattern === "level") return level;
  if (pattern === "increasing") return { ...level, multiplier: (year) => year - first + 1 };
  if (pattern === "decreasing") return { ...level, taper: (year, end) => Math.min(until, end) - year };
  return { ...level, multiplier: (year) => inYear(pattern, year - first), settled: first + pattern.length };
}

function benefitAmounts({ pattern, defer, growth }: Policy): Amounts & Pick<Leg, "growth" | "grownFrom"> {
  return { ...patterned(pattern, defer), growth: 1 + growth, grownFrom: defer };
}

/** The flow of death benefits, and that of whatever is paid where there is one. */
export function claimFlows(policy: Policy): { benefit: Claims; paid: Claims } {
  const weights = exitWeights(policy);
  const benefit: Claims = { kind: "claims", times: policy.claims, weights, first: policy.defer };
  return { benefit, paid: { ...benefit, weights: weights?.map(Math.sign), first: 0 } };
}

/** Equal causes are one multiplier of the benefit, with no need to tell the exits apart. */
const commonWeight = (policy: Policy): number => (exitWeights(policy) ? 1 : (policy.causes?.[0] ?? 1));

function deathLegs(policy: Policy, flow: Claims): Leg[] {
  const [amounts, weight] = [benefitAmounts(policy), commonWeight(policy)];
  if (policy.product === "pure" || weight === 0) return [];
  return [leg(flow, { ...amounts, multiplier: (year) => weight * amounts.multiplier(year) })];
}

/** The death benefit and the survival benefit, for a benefit of 1. */
export function insurance(policy: Policy, flow: Claims): Side {
  const { product, maturity, defer } = policy;
  const amounts = leg(flow, benefitAmounts(policy));
  const survivor = (end: number): number => maturity ?? (end > defer ? amountOf(amounts, end - 1, end) : 1);
  return new Side(deathLegs(policy, flow), product === "term" || maturity === 0 ? undefined : survivor);
}

/** 1 a year from `defer`, the first `certain` years guaranteed. */
export function annuity(policy: Policy): Side {
  const { payments, frequency, timing, defer, certain } = policy;
  const flow: Payments = { ...YEARLY, times: payments ?? frequency, timing, first: defer + certain };
  const amounts = benefitAmounts(policy);
  const guaranteed = leg({ ...flow, guaranteed: true, first: defer }, { ...amounts, until: defer + certain });
  return new Side([...(certain > 0 ? [guaranteed] : []), leg(flow, amounts)]);
}

/** The years of premiums, where they are not those of the cover. */
export function payYears({ pay, product, defer }: Policy): number | undefined {
  return pay ?? (product === "annuity" ? Math.max(defer, 1) : undefined);
}

/** Premiums that come to 1 in the first year. */
export function premiumLeg(policy: Policy): Leg {
  const flow = policy.frequency === 1 ? YEARLY : { ...YEARLY, times: policy.frequency };
  const until = payYears(policy) ?? Infinity;
  const { multiplier, taper, settled } = patterned(policy.premiums, 0, until);
  return leg(flow, {
    until,
    settled,
    multiplier: (year) => multiplier(year) / multiplier(0),
    taper: taper && ((year, end): number => taper(year, end) / taper(0, end)),
  });
}

/** What is left of each premium after `beta`. */
export function keptPremiums({ beta, beta1 }: Policy, premiums: Leg): Leg {
  const share = (year: number): number => (year === 0 && beta1 !== undefined ? beta1 : inYear(beta, year));
  const settled = Math.max(premiums.settled, beta.length);
  return { ...premiums, settled, multiplier: (year) => (1 - share(year)) * premiums.multiplier(year) };
}

/** The premiums of the first n years, when the first is 1 and they run for h. */
function premiumsPaid(pattern: Pattern, n: number, h: number): number {
  if (pattern === "level") return n;
  if (pattern === "increasing") return (n * (n + 1)) / 2;
  if (pattern === "decreasing") return n - (n * (n - 1)) / (2 * h);
  const listed = pattern.slice(0, n).reduce((sum, multiplier) => sum + multiplier, 0);
  return (listed + Math.max(0, n - pattern.length) * pattern[pattern.length - 1]) / pattern[0];
}

/** What is returned of premiums that are 1 in the first year: on death, and to a survivor. */
export function refunds(policy: Policy, flow: Claims, { until: pay, taper, settled }: Leg): Side {
  const { refund, cashback, premiums, product, defer } = policy;
  const paid = (years: number, end: number): number => premiumsPaid(premiums, Math.min(years, pay), Math.min(pay, end));
  const onDeath = leg(flow, {
    until: product === "annuity" ? defer : Infinity,
    settled,
    ...(taper && pay === Infinity
      ? { multiplier: (): number => refund, taper: (year, end): number => paid(year + 1, end) }
      : { multiplier: (year): number => refund * paid(year + 1, Infinity) }),
  });
  const toSurvivor = (end: number): number => end && cashback * paid(end, end);
  return new Side(refund > 0 && commonWeight(policy) > 0 ? [onDeath] : [], cashback > 0 ? toSurvivor : undefined);
}

/** An expense at issue, and one in every year of cover at the premiums' frequency. */
export function expenseLegs(atIssue: number, yearly: Schedule, { flow }: Leg): Leg[] {
  const upkeep = leg(flow, { multiplier: (year) => inYear(yearly, year), settled: yearly.length });
  return [
    ...(atIssue > 0 ? [leg(AT_ISSUE, { until: 1, multiplier: () => atIssue })] : []),
    ...(yearly.some(Boolean) ? [upkeep] : []),
  ];
}

/** `claimfee`, in the years and for the exits that have a death benefit. */
export function claimExpenses({ claimfee }: Policy, benefits: Side, flow: Claims): Leg[] {
  return benefits.legs
    .filter((part) => claimfee > 0 && part.flow.kind === "claims")
    .map(({ first, settled, multiplier }) =>
      leg(flow, { first, settled, multiplier: (year) => claimfee * Math.sign(multiplier(year)) }),
    );
}
