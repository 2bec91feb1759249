import { Problem } from "../message";
import { mortalityMessages } from "./messages";
import type { Law, Mortality } from "./mortality";

function above(least: number, name: string, value: number): void {
  if (!(value > least && value < Infinity)) throw new Problem(mortalityMessages.notAbove({ name, value, least }));
}

/** S(x) = (1 − x/omega)^alpha. */
export function deMoivre(omega: number, alpha = 1): Mortality {
  above(0, "omega", omega);
  above(0, "alpha", alpha);
  return {
    firstAge: 0,
    lifespan(age): number {
      if (age >= omega) throw new Problem(mortalityMessages.pastOmega({ age, omega }));
      return omega - age;
    },
    hazard(age, from, to): number {
      // With a small alpha, even the rounding in age + t would leave many alive at omega.
      const left = omega - age - to;
      return left <= 1e-15 * omega ? Infinity : alpha * Math.log1p((to - from) / left);
    },
    force: (age) => alpha / (omega - age),
  };
}

/** mu = A + B c^x. With A below 0, it holds only from the age where mu reaches 0. */
export function makeham(a: number, b: number, c: number): Mortality {
  above(0, "B", b);
  above(1, "c", c);
  const growth = Math.log(c);
  const validFrom = a + b < 0 ? Math.log(-a / b) / growth : 0;
  const firstAge = Math.ceil(validFrom);
  return {
    firstAge,
    lifespan(age): number {
      if (age < validFrom) throw new Problem(mortalityMessages.negativeForce({ age, first: firstAge }));
      return Infinity;
    },
    hazard: (age, from, to) =>
      to > from
        ? a * (to - from) + (b * Math.exp(growth * (age + from)) * Math.expm1(growth * (to - from))) / growth
        : 0,
    force: (age) => a + b * Math.exp(growth * age),
  };
}

/** mu = k x^n. */
export function weibull(k: number, n: number): Mortality {
  above(0, "k", k);
  above(-1, "n", n);
  return {
    firstAge: 0,
    lifespan: () => Infinity,
    // k (b^(n+1) − a^(n+1)) / (n+1), with the larger power taken out so that nothing cancels.
    hazard: (age, from, to) =>
      to > from
        ? (-k * (age + to) ** (n + 1) * Math.expm1((n + 1) * Math.log1p((from - to) / (age + to)))) / (n + 1)
        : 0,
    force: (age) => k * age ** n,
  };
}

function constantForce(mu: number): Mortality {
  if (!(mu >= 0)) throw new Problem(mortalityMessages.negative({ name: "mu", value: mu }));
  return { firstAge: 0, lifespan: () => Infinity, hazard: (_, from, to) => mu * (to - from), force: () => mu };
}

/** Every law. Each gets a basis text and a place in `LIFE.LAW`. */
export const LAWS = {
  demoivre: { parameters: ["omega", "alpha"], build: ([omega, alpha]) => deMoivre(omega, alpha) },
  gompertz: { parameters: ["B", "c"], build: ([b, c]) => makeham(0, b, c) },
  makeham: { parameters: ["A", "B", "c"], build: ([a, b, c]) => makeham(a, b, c) },
  weibull: { parameters: ["k", "n"], build: ([k, n]) => weibull(k, n) },
  constant: { parameters: ["mu"], build: ([mu]) => constantForce(mu) },
} as const satisfies Record<string, Law>;

export type LawName = keyof typeof LAWS;
export const LAW_NAMES = Object.keys(LAWS) as LawName[];
