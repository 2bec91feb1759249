import { fitLine } from "../../numerics/regression";
import { above, endless, type Law, named, parameter } from "./law";
import { LEVEL } from "./search";

/** mu = k x^n. */
export const WEIBULL: Law = {
  name: named("Weibull"),
  formula: String.raw`\mu_x=k\,x^n`,
  parameters: [parameter("k", 2e-11, "Level", "Tingkat"), parameter("n", 5, "Power of age", "Pangkat usia")],
  build([k, n]) {
    above(0, "k", k);
    above(-1, "n", n);
    return endless(
      // k (b^(n+1) − a^(n+1)) / (n+1), with the larger power taken out so that nothing cancels.
      (age, from, to) =>
        to > from
          ? (-k * (age + to) ** (n + 1) * Math.expm1((n + 1) * Math.log1p((from - to) / (age + to)))) / (n + 1)
          : 0,
      (age) => k * age ** n,
    );
  },
  // ln mu is a straight line in ln x. The variables are mu at its centre, and n + 1.
  search({ ages, logHazards }) {
    const logAges = ages.map((age) => Math.log(age + 0.5));
    const { mean, slope, centre } = fitLine(logAges, logHazards);
    return {
      variables: [LEVEL, { low: 1e-6, high: 130, vital: true }],
      starts: [[Math.exp(mean), Math.max(slope + 1, 0.1)]],
      values: ([level, power]) => [level * Math.exp((1 - power) * centre), power - 1],
    };
  },
};
