import { Problem } from "../message";
import { scaled } from "./adjust";
import type { DeathRates, Fraction } from "./deathRates";
import { mortalityMessages } from "./messages";
import type { Mortality } from "./mortality";

interface Assumption {
  /** ∫mu between the fractions a and b of a year of age. */
  hazard(q: number, a: number, b: number): number;
  force(q: number, s: number): number;
}

const ASSUMPTIONS = {
  udd: { hazard: (q, a, b) => Math.log1p(((b - a) * q) / (1 - b * q)), force: (q, s) => q / (1 - s * q) },
  constant: { hazard: (q, a, b) => (a - b) * Math.log1p(-q), force: (q) => -Math.log1p(-q) },
  balducci: { hazard: (q, a, b) => Math.log1p(((b - a) * q) / (1 - q + a * q)), force: (q, s) => q / (1 - q + s * q) },
} as const satisfies Record<Fraction, Assumption>;

/** Rounding in age + t must not reach into a year that the table lacks. */
const ROUNDING = 1e-12;

/** A life of fractional age counts as selected, and its years of improvement as begun, on its last birthday. */
export function tableMortality(rates: DeathRates, fraction: Fraction = "udd", improve = 0): Mortality {
  const { firstAge: first, q, select } = rates;
  const last = first + q.length - 1;
  const assumption = (rate: number): Assumption => ASSUMPTIONS[rate === 1 ? "udd" : fraction];
  const rateIfAny = (issueAge: number, year: number): number | undefined => {
    const rate = select?.q[issueAge - select.firstAge]?.[year] ?? q[issueAge + year - first];
    return improve === 0 || rate === undefined ? rate : scaled(rate, (1 - improve) ** year);
  };
  const rateAt = (issueAge: number, year: number): number => {
    const rate = rateIfAny(issueAge, year);
    if (rate === undefined) throw new Problem(mortalityMessages.tableRunsOut({ age: issueAge + year, first, last }));
    return rate;
  };
  const yearsLeft = (issueAge: number): number => {
    for (let year = 0; ; year++) {
      const rate = rateIfAny(issueAge, year);
      if (rate === undefined) return Infinity;
      if (rate === 1) return year + 1;
    }
  };
  const hazard = (age: number, from: number, to: number): number => {
    const issueAge = Math.floor(age);
    const start = age - issueAge + from;
    const end = age - issueAge + to;
    let sum = 0;
    for (let year = Math.floor(start); year < end && sum < Infinity; year++) {
      if (end - year < ROUNDING && year > start && rateIfAny(issueAge, year) === undefined) break;
      const rate = rateAt(issueAge, year);
      sum += assumption(rate).hazard(rate, Math.max(start - year, 0), Math.min(end - year, 1));
    }
    return sum;
  };
  const issueAges = select ?? rates;
  const selectYears = select ? Math.max(...select.q.map((row) => row.length)) : 0;
  // Both are worked out on first use, since a fit builds thousands of tables and needs neither.
  let lifespans: readonly number[] | undefined;
  let ultimateHazards: Float64Array | undefined;
  return {
    firstAge: issueAges.firstAge,
    knownUntil: q[q.length - 1] === 1 ? undefined : last + 1,
    selection: select && { years: selectYears, ultimate: tableMortality({ firstAge: first, q }, fraction) },
    improvement: improve === 0 ? undefined : { rate: improve, atIssue: tableMortality(rates, fraction) },
    rates: { ...rates, fraction },
    lifespan(age): number {
      lifespans ??= issueAges.q.map((_, index) => yearsLeft(issueAges.firstAge + index));
      const issueAge = Math.floor(age);
      const index = issueAge - issueAges.firstAge;
      if (index >= 0 && index < lifespans.length) return lifespans[index] - (age - issueAge);
      const ages = { age, first: issueAges.firstAge, last: issueAges.firstAge + lifespans.length - 1 };
      throw new Problem(select ? mortalityMessages.outsideSelect(ages) : mortalityMessages.outsideTable(ages));
    },
    hazard,
    yearly(age, into, from, to): void {
      const known = (ultimateHazards ??= Float64Array.from(q, (rate) => assumption(rate).hazard(rate, 0, 1)));
      const knownFrom = improve === 0 && Number.isInteger(age) ? Math.max(selectYears, first - age) : Infinity;
      for (let year = from; year < to; year++) {
        into[year] = year >= knownFrom && age + year <= last ? known[age + year - first] : hazard(age, year, year + 1);
      }
    },
    force(age): number {
      const rate = rateAt(Math.floor(age), 0);
      return assumption(rate).force(rate, age % 1);
    },
  };
}
