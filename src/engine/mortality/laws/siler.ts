import { above, endless, exponentialHazard, type Law, named, notNegative, parameter } from "./law";
import { ageing, hazardNear, LEVEL } from "./search";

/** mu = a e^(−bx) + c + d e^(ex): childhood, every age, and ageing. */
export const SILER: Law = {
  name: named("Siler"),
  formula: String.raw`\mu_x=a\exp(-b\,x)+c+d\exp(e\,x)`,
  parameters: [
    parameter("a", 0.02, "Level at birth", "Tingkat saat lahir"),
    parameter("b", 1.1, "Fall in childhood", "Penurunan pada masa kanak-kanak"),
    parameter("c", 0.0005, "Force at every age", "Laju pada semua usia"),
    parameter("d", 0.00004, "Level of ageing", "Tingkat penuaan"),
    parameter("e", 0.095, "Growth with age", "Pertumbuhan menurut usia"),
  ],
  wholeOfLife: true,
  build([a, b, c, d, e]) {
    for (const [name, value] of Object.entries({ a, c, d })) notNegative(name, value);
    above(0, "b", b);
    above(0, "e", e);
    return endless(
      (age, from, to) =>
        exponentialHazard(a, -b, age + from, to - from) +
        c * (to - from) +
        exponentialHazard(d, e, age + from, to - from),
      (age) => a * Math.exp(-b * age) + c + (d && d * Math.exp(e * age)),
    );
  },
  search(observed) {
    const [level, growth] = ageing(observed, 0.5);
    const least = Math.exp(Math.min(...observed.logHazards));
    return {
      variables: [{ ...LEVEL, high: 10 }, { low: 0.01, high: 30 }, LEVEL, LEVEL, { low: 1e-3, high: 3 }],
      starts: [0.1, 0.5, 2].map((fall) => [hazardNear(observed, 0), fall, least / 2, level, growth]),
      values: ([a, b, c, last, e]) => [a, b, c, last * Math.exp(-e * observed.last), e],
    };
  },
};
