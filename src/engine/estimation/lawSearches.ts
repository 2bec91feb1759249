// For each law, variables in which the fit is well scaled, with a good first guess at zero.
import type { LawName } from "../mortality/laws";
import { fitLine, type Line } from "../numerics/regression";

/** The ages of a table that a fit uses. */
export interface Observed {
  readonly ages: readonly number[];
  readonly rates: readonly number[];
  /** lx, from 1 at the first age. */
  readonly lives: readonly number[];
  /** ln(−ln px), and its straight line in age. */
  readonly logHazards: readonly number[];
  readonly line: Line;
}

interface Search {
  readonly size: number;
  valuesAt(x: readonly number[], observed: Observed): number[];
}

/** Under Gompertz, ln(−ln px) = ln(B (c − 1) / ln c) + x ln c is a straight line; this moves its level and tilt. */
function gompertzValues([level, tilt]: readonly number[], { line }: Observed): number[] {
  const growth = line.slope + tilt * Math.sqrt(line.weight / line.spread);
  return [(Math.exp(line.mean + level - growth * line.centre) * growth) / Math.expm1(growth), Math.exp(growth)];
}

export const SEARCHES: Readonly<Record<LawName, Search>> = {
  // Only omega is fitted. It must lie beyond the last year of age that anyone survives.
  demoivre: { size: 1, valuesAt: ([x], { ages, line }) => [ages[ages.length - 1] + 1 + Math.exp(x - line.mean)] },
  gompertz: { size: 2, valuesAt: gompertzValues },
  makeham: { size: 3, valuesAt: (x, observed) => [x[2] * Math.min(...observed.rates), ...gompertzValues(x, observed)] },
  weibull: {
    size: 2,
    valuesAt([level, tilt], { ages, logHazards }) {
      const logAges = ages.map((age) => Math.log(age + 0.5));
      const line = fitLine(logAges, logHazards);
      const n = Math.max(line.slope, -0.9) + tilt * Math.sqrt(line.weight / line.spread);
      return [Math.exp(line.mean + level - n * line.centre), n];
    },
  },
  constant: { size: 1, valuesAt: ([x], { line }) => [Math.exp(line.mean + x)] },
};
