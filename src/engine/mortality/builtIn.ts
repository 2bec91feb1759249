import { Problem } from "../message";
import { makeham } from "./laws";
import { mortalityMessages } from "./messages";
import type { Mortality } from "./mortality";
import { tableMortality } from "./table";
import { TMPI_2023_FEMALE, TMPI_2023_MALE } from "./tmpi2023";

/** The last age of the Indonesian tables. */
export const DEFAULT_OMEGA = 111;

const STANDARD = { a: 0.00022, b: 2.7e-6, c: 1.124 };

/** The Standard Ultimate Life Table. Its law holds at any age; its table starts at 20. */
const SULT: Mortality = { ...makeham(STANDARD.a, STANDARD.b, STANDARD.c), firstAge: 20 };

/** The Standard Select Survival Model: SULT's force × 0.9^(2 − s) in the first two years. */
function standardSelect(): Mortality {
  const years = 2;
  const wearOff = -Math.log(0.9);
  const ageing = Math.log(STANDARD.c);
  const integral = (rate: number, from: number, to: number): number =>
    (Math.exp(rate * from) * Math.expm1(rate * (to - from))) / rate;
  const selected = (age: number, from: number, to: number): number =>
    0.9 ** years *
    (STANDARD.a * integral(wearOff, from, to) + STANDARD.b * STANDARD.c ** age * integral(wearOff + ageing, from, to));
  return {
    ...SULT,
    selection: { years, ultimate: SULT },
    hazard: (age, from, to) =>
      (from < years ? selected(age, from, Math.min(to, years)) : 0) + SULT.hazard(age, Math.max(from, years), to),
    force: (age) => 0.9 ** years * SULT.force(age),
  };
}

/** The Illustrative Life Table follows Makeham's law only from age 13. */
const ILT: Mortality = {
  ...makeham(0.0007, 0.00005, 10 ** 0.04),
  firstAge: 13,
  lifespan(age) {
    if (age < ILT.firstAge) throw new Problem(mortalityMessages.tooYoung({ age, first: ILT.firstAge }));
    return Infinity;
  },
};

export const BUILT_IN_MORTALITY: ReadonlyMap<string, Mortality> = new Map([
  ["SULT", SULT],
  ["SSSM", standardSelect()],
  ["ILT", ILT],
  ["TMPI2023M", tableMortality({ firstAge: 0, q: TMPI_2023_MALE })],
  ["TMPI2023F", tableMortality({ firstAge: 0, q: TMPI_2023_FEMALE })],
]);
