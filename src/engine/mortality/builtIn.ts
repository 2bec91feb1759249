import { Problem, type Text } from "../message";
import { named } from "./laws/law";
import { makeham } from "./laws/makeham";
import { mortalityMessages } from "./messages";
import type { Mortality } from "./mortality";
import { tableMortality } from "./table";
import { TMPI_2023_FEMALE, TMPI_2023_MALE } from "./tmpi2023";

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
    firstAge: SULT.firstAge,
    lifespan: SULT.lifespan,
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

export const BUILT_IN = {
  TMPI2023M: {
    label: { en: "TMPI 2023 male", id: "TMPI 2023 pria" },
    mortality: tableMortality({ firstAge: 0, q: TMPI_2023_MALE }),
  },
  TMPI2023F: {
    label: { en: "TMPI 2023 female", id: "TMPI 2023 wanita" },
    mortality: tableMortality({ firstAge: 0, q: TMPI_2023_FEMALE }),
  },
  SULT: { label: named("SULT"), mortality: SULT },
  SSSM: { label: named("SSSM"), mortality: standardSelect() },
  ILT: { label: named("ILT"), mortality: ILT },
} as const satisfies Record<string, { label: Text; mortality: Mortality }>;

export type BuiltInName = keyof typeof BUILT_IN;
export const BUILT_IN_NAMES = Object.keys(BUILT_IN) as BuiltInName[];
