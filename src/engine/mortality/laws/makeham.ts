// Makeham's law, and Gompertz's, which is Makeham's with A = 0.
import { Problem } from "../../message";
import { mortalityMessages } from "../messages";
import type { Mortality } from "../mortality";
import { above, below, exponentialHazard, type LawWith, named, parameter } from "./law";
import { ageing, growthVariable, hazardNear, LEVEL } from "./search";

/** mu = A + B c^x. With A below 0, it holds only from the age where mu reaches 0. */
export function makeham(a: number, b: number, c: number): Mortality {
  above(0, "B", b);
  above(1, "c", c);
  const growth = Math.log(c);
  const validFrom = a + b < 0 ? Math.log(-a / b) / growth : 0;
  const firstAge = Math.ceil(validFrom);
  const firstYear = exponentialHazard(b, growth, 0, 1);
  return {
    firstAge,
    lifespan(age): number {
      if (age < validFrom) throw new Problem(mortalityMessages.negativeForce({ age, first: firstAge }));
      return Infinity;
    },
    hazard: (age, from, to) => (to > from ? a * (to - from) + exponentialHazard(b, growth, age + from, to - from) : 0),
    yearly(age, into, from, to): void {
      let rising = firstYear * Math.exp(growth * age);
      for (let year = 0; year < from; year++) rising *= c;
      for (let year = from; year < to; year++, rising *= c) into[year] = a + rising;
    },
    force: (age) => a + b * Math.exp(growth * age),
  };
}

const B = parameter("B", 0.00005, "Level of ageing", "Tingkat penuaan");
const C = parameter("c", 1.095, "Growth with age", "Pertumbuhan menurut usia");
const G = parameter("g", 0.99945, "Base of survival with age", "Basis peluang hidup menurut usia");

/** tpx = g^(c^x (c^t − 1)), so B = −ln g ln c. */
function fromG([g, c]: readonly number[]): number[] {
  return [-Math.log(below(1, "g", above(0, "g", g))) * Math.log(above(1, "c", c)), c];
}

const EULER_GAMMA = 0.5772156649015329;

/** The age at death as a Gumbel law with this mean and standard deviation. */
function fromMoments([mean, sd]: readonly number[]): number[] {
  const spread = (above(0, "sd", sd) * Math.sqrt(6)) / Math.PI;
  return [Math.exp(-(mean + EULER_GAMMA * spread) / spread) / spread, Math.exp(1 / spread)];
}

/** B and c, such that B c^x adds up to `hazard` over the year from `age`. */
function through(age: number, hazard: number, growth: number): number[] {
  return [hazard / exponentialHazard(1, growth, age, 1), Math.exp(growth)];
}

export const GOMPERTZ: LawWith<"gompertzG" | "gompertzMoments"> = {
  name: named("Gompertz"),
  formula: String.raw`\mu_x=B\,c^x`,
  parameters: [B, C],
  otherForms: {
    gompertzG: {
      formula: String.raw`B=-\ln g\,\ln c`,
      parameters: [G, C],
      toOwn: fromG,
    },
    gompertzMoments: {
      formula: String.raw`c=\exp\left(\frac{\pi}{\text{sd}\sqrt{6}}\right),\quad B=c^{-\text{mean}}e^{-0.5772}\ln c`,
      parameters: [
        parameter("mean", 76, "Mean age at death", "Rata-rata usia meninggal"),
        parameter("sd", 14, "Its standard deviation", "Simpangan bakunya"),
      ],
      toOwn: fromMoments,
    },
  },
  build: ([b, c]) => makeham(0, b, c),
  search: (observed) => ({
    variables: [LEVEL, growthVariable(observed)],
    starts: [ageing(observed)],
    values: ([level, growth]) => through(observed.last, level, growth),
  }),
};

export const MAKEHAM: LawWith<"makehamS"> = {
  name: named("Makeham"),
  formula: String.raw`\mu_x=A+B\,c^x`,
  parameters: [parameter("A", 0.0007, "Force at every age", "Laju pada semua usia"), B, C],
  otherForms: {
    makehamS: {
      formula: String.raw`A=-\ln s,\quad B=-\ln g\,\ln c`,
      parameters: [parameter("s", 0.9993, "Base of survival at every age", "Basis peluang hidup semua usia"), G, C],
      toOwn: ([s, ...rest]) => [-Math.log(above(0, "s", s)), ...fromG(rest)],
    },
  },
  build: ([a, b, c]) => makeham(a, b, c),
  // A and B all but cancel when c is near 1, so the variables are the first age's hazard and its rise to the last age.
  search(observed) {
    const { first, last } = observed;
    return {
      variables: [LEVEL, { ...LEVEL, vital: true }, growthVariable(observed, 1e-3)],
      starts: [0.02, 0.1, 0.5].map((growth) => [hazardNear(observed, first), hazardNear(observed, last), growth]),
      values([youngest, rise, growth]): number[] {
        const rising = rise / Math.expm1(growth * (last - first));
        return [youngest - rising, ...through(first, rising, growth)];
      },
    };
  },
};
