import { Problem } from "../../message";
import { mortalityMessages } from "../messages";
import type { Mortality } from "../mortality";
import { above, type Law, named, parameter } from "./law";
import { hazardNear } from "./search";

/** The last age of the Indonesian tables. */
export const DEFAULT_OMEGA = 111;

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

export const DE_MOIVRE: Law = {
  name: named("De Moivre"),
  formula: String.raw`\mu_x=\frac{\alpha}{\omega-x}`,
  parameters: [
    { ...parameter("omega", DEFAULT_OMEGA, "Limiting age", "Usia batas"), symbol: "ω", optional: true },
    { ...parameter("alpha", 1, "Shape", "Bentuk"), optional: true, fixed: true },
  ],
  build: ([omega, alpha]) => deMoivre(omega, alpha),
  // The variable is how far omega lies beyond the last year of age that anyone survives.
  search: (observed) => ({
    variables: [{ low: 1e-9, high: 1e15 }],
    starts: [observed.first, observed.last].map((age) => [1 / hazardNear(observed, age)]),
    values: ([beyond]) => [observed.last + 1 + beyond],
  }),
};
