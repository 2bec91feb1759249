// Beard's law, whose force levels off at 1/k, and Kannisto's, which is Beard's with k = 1.
import type { Mortality } from "../mortality";
import { above, endless, exponentialHazard, type Law, named, notNegative, parameter } from "./law";
import { ageing, growthVariable, LEVEL } from "./search";

/** mu = a e^(bx) / (1 + k a e^(bx)). */
function beard(a: number, b: number, k: number): Mortality {
  above(0, "a", a);
  above(0, "b", b);
  notNegative("k", k);
  const force = (age: number): number => 1 / (k + Math.exp(-b * age) / a);
  return endless((age, from, to) => {
    const [start, years] = [force(age + from), to - from];
    const unchecked = exponentialHazard(start, b, 0, years);
    if (k === 0) return unchecked;
    // ln(1 + k mu (e^(bt) − 1)) / (kb). Where e^(bt) overflows, the 1s no longer count.
    return (unchecked < Infinity ? Math.log1p(k * b * unchecked) : Math.log(k * start) + b * years) / (k * b);
  }, force);
}

const A = parameter("a", 0.00002, "Level of ageing", "Tingkat penuaan");
const B = parameter("b", 0.105, "Growth with age", "Pertumbuhan menurut usia");

/** a e^(bx) at the last age, which is far above mu once mu has levelled off. */
const UNCHECKED = { ...LEVEL, high: 1e15 };

export const BEARD: Law = {
  name: named("Beard"),
  formula: String.raw`\mu_x=\frac{a\,e^{bx}}{1+k\,a\,e^{bx}}`,
  parameters: [A, B, parameter("k", 1.2, "Slowing at old ages", "Perlambatan pada usia tua")],
  build: ([a, b, k]) => beard(a, b, k),
  search(observed) {
    const [level, growth] = ageing(observed);
    return {
      variables: [UNCHECKED, growthVariable(observed), { low: 1e-9, high: 1e6 }],
      starts: [0.1, 1].map((share) => [level, growth, share / level]),
      values: ([last, b, k]) => [last * Math.exp(-b * observed.last), b, k],
    };
  },
};

export const KANNISTO: Law = {
  name: named("Kannisto"),
  formula: String.raw`\mu_x=\frac{a\,e^{bx}}{1+a\,e^{bx}}`,
  parameters: [A, B],
  build: ([a, b]) => beard(a, b, 1),
  search: (observed) => ({
    variables: [UNCHECKED, growthVariable(observed)],
    starts: [ageing(observed)],
    values: ([last, b]) => [last * Math.exp(-b * observed.last), b],
  }),
};
