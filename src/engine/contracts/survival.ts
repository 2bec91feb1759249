// Chances and expectations that need no contract.
import { FlatForce } from "../interest/interest";
import { Problem } from "../message";
import { checkWork } from "../work";
import { Discounting } from "./discounting";
import { leg, YEARLY } from "./leg";
import { Side } from "./side";
import { LONGEST_CONTRACT } from "./lifelong";
import { contractMessages } from "./messages";
import type { Policy } from "./policy";
import { AtLeast } from "./status/atLeast";
import { FirstDeath } from "./status/firstDeath";
import { hazardBetween, type Life, type Status } from "./status/status";
import { exitWeights, statusOf } from "./status/statusOf";
import { Sums } from "./sums";
import { lifelongYears, yearWork } from "./workload";

/** tpx. */
export function survival(life: Life, t: number): number {
  return Math.exp(-hazardBetween(life, 0, t));
}

/** The chance of surviving `defer` years and dying within the next t. */
export function deferredDeath(life: Life, t: number, defer: number): number {
  const alive = survival(life, defer);
  return alive && alive * -Math.expm1(-hazardBetween(life, defer, defer + t));
}

/** A law gives tpx in one step, and a table year by year. */
export function survivalWork({ mortality, age }: Life, t: number): number {
  return mortality.rates && t < mortality.lifespan(age) ? 1 + Math.min(t, mortality.rates.q.length) / 2 : 1;
}

/** The status whose survival `JOINT.TPX` and `JOINT.TQX` describe. */
export function plainStatus(lives: readonly Life[], policy: Policy): Status {
  if (policy.shares) throw new Problem(contractMessages.sharesElsewhere());
  return statusOf(lives, policy);
}

/** The chance that the status ends within t years, each exit weighted by `causes`. */
export function endingChance(lives: readonly Life[], t: number, policy: Policy): number {
  const [status, weights] = [plainStatus(lives, policy), exitWeights(policy)];
  let sum = 0;
  for (let year = 0; year < Math.min(t, status.horizon); year++) {
    status.reach(year);
    if (status.survival[year] === 0) break;
    sum += status.endingWithin(year, Math.min(1, t - year), weights);
  }
  return weights ? sum : (policy.causes?.[0] ?? 1) * Math.min(sum, 1);
}

/** The work of `survivalTo(t)` or, when `ending`, of `endingChance`. Those that go year by year take the most. */
export function chanceWork(lives: readonly Life[], t: number, policy: Policy, ending: boolean): number {
  if (!ending && policy.copula === "none") return lives.reduce((sum, life) => sum + survivalWork(life, t), 0);
  const status = plainStatus(lives, policy);
  const years = t <= LONGEST_CONTRACT ? t : Math.min(t, status.horizon);
  return (
    years *
    yearWork(
      { kind: "claims", times: 1, weights: ending ? exitWeights(policy) : undefined, first: 0 },
      2 * status.effort,
    )
  );
}

export interface Decrements {
  readonly inForce: number;
  /** The chance of leaving in the year by each cause, and by any, for one who is in force at its start. */
  readonly byCause: readonly number[];
  readonly any: number;
}

/** A multiple-decrement table, in which each cause is one more independent life. For life, it stops when hardly anyone is left. */
export function decrements(causes: readonly Life[], term: number): Decrements[] {
  const status = new AtLeast(causes, 0, causes.length);
  let years = Math.min(term, status.horizon);
  if (years === Infinity) {
    for (years = 1; status.survivalTo(years) > 1e-12; years++)
      if (years > LONGEST_CONTRACT) throw new Problem(contractMessages.endlessLife());
  }
  checkWork(years * causes.length * yearWork({ kind: "claims", times: 1, weights: [], first: 0 }, status.effort));
  return Array.from({ length: years }, (_, year) => {
    const now = status.given(year);
    now.reach(year + 1);
    const only = (cause: number): number[] => causes.map((_, index) => Number(index === cause));
    const byCause = causes.map((_, cause) => now.endingWithin(year, 1, only(cause)));
    return { inForce: status.survivalTo(year), byCause, any: now.deaths[year] };
  });
}

export type LifetimeKind = "curtate" | "complete";

/** The expectation of life is a life annuity without interest: in arrears when curtate, continuous when complete. */
const LIFETIMES: Readonly<Record<LifetimeKind, Side>> = {
  curtate: new Side([leg({ ...YEARLY, timing: "arrears" })]),
  complete: new Side([leg({ ...YEARLY, times: "continuous" })]),
};

const withoutInterest = (life: Life): Sums =>
  new Sums(new FirstDeath([life], 0), new Discounting(new FlatForce(0)), contractMessages.endlessLife);

export function lifeExpectancy(life: Life, kind: LifetimeKind): number {
  return withoutInterest(life).total(LIFETIMES[kind], Infinity);
}

export function expectancyWork(life: Life, kind: LifetimeKind): number {
  return lifelongYears(withoutInterest(life)) * Math.max(1, yearWork(LIFETIMES[kind].legs[0].flow, 1));
}
