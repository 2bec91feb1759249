import { LIMITS } from "../limits";
import type { DeathRates } from "./deathRates";
import type { Mortality } from "./mortality";

/** A law's table stops once survival from its first age is below 1e-12. */
const LAST_HAZARD = -Math.log(1e-12);

/** The chance of dying in year `year` after issue, for a life that reaches it. */
export function deathRate(mortality: Mortality, age: number, year = 0): number {
  return -Math.expm1(-mortality.hazard(age, year, year + 1));
}

/** A basis's one-year death rates at whole ages. `exhausted` tells that a law was followed until no one was left. */
export function tabulate(mortality: Mortality): DeathRates & { readonly exhausted: boolean } {
  if (mortality.rates) return { ...mortality.rates, exhausted: false };
  const { firstAge, selection } = mortality;
  const ultimate = selection?.ultimate ?? mortality;
  ultimate.lifespan(Math.min(firstAge, LIMITS.age));
  const q: number[] = [];
  let hazard = 0;
  for (let age = firstAge; age <= LIMITS.age && hazard < LAST_HAZARD; age++) {
    hazard += ultimate.hazard(age, 0, 1);
    q.push(deathRate(ultimate, age));
  }
  const selectRow = (index: number, years: number): number[] =>
    Array.from({ length: Math.min(years, q.length - index) }, (_, year) =>
      deathRate(mortality, firstAge + index, year),
    );
  const select = selection && { firstAge, q: q.map((_, index) => selectRow(index, selection.years)) };
  return { firstAge, q, select, exhausted: hazard >= LAST_HAZARD };
}
