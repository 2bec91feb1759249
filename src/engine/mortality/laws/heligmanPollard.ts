import { tableMortality } from "../table";
import { above, below, type Law, named, notNegative, parameter } from "./law";
import { ageing, hazardNear, LEVEL } from "./search";

const CLOSING_AGE = 130;

/** Where the hump may lie, with its narrowness. Young adults' accidents make one, but many tables are fitted best by a late one. */
const HUMPS = [
  [17, 10],
  [23, 10],
  [30, 3],
  [50, 5],
  [80, 10],
];

/** q / (1 − q) = a^((x + b)^c) + d exp(−e ln²(x/f)) + g h^x. It gives whole years' rates, and so makes a table. */
export const HELIGMAN_POLLARD: Law = {
  name: named("Heligman-Pollard"),
  formula: String.raw`\frac{q_x}{1-q_x}=a^{\left(x+b\right)^c}+d\exp\left(-e\left(\ln\frac{x}{f}\right)^2\right)+g\,h^x`,
  parameters: [
    parameter("a", 0.0005, "Level at age 1", "Tingkat pada usia 1"),
    parameter("b", 0.004, "Shift for infants", "Geseran untuk bayi"),
    parameter("c", 0.08, "Fall in childhood", "Penurunan pada masa kanak-kanak"),
    parameter("d", 0.001, "Height of the hump", "Tinggi punuk"),
    parameter("e", 10, "Narrowness of the hump", "Kesempitan punuk"),
    parameter("f", 17, "Age at the hump", "Usia pada punuk"),
    parameter("g", 0.00005, "Level of ageing", "Tingkat penuaan"),
    parameter("h", 1.1, "Growth with age", "Pertumbuhan menurut usia"),
  ],
  wholeOfLife: true,
  oldest: CLOSING_AGE - 1,
  build([a, b, c, d, e, f, g, h]) {
    for (const [name, value] of Object.entries({ a, b, c, d, e, g })) notNegative(name, value);
    below(1, "a", a);
    above(0, "f", f);
    above(0, "h", h);
    const q = [];
    for (let x = 0, old = g; x < CLOSING_AGE; x++, old *= h) {
      const odds = a ** ((x + b) ** c) + (x && d * Math.exp(-e * Math.log(x / f) ** 2)) + old;
      q.push(1 / (1 + 1 / odds));
    }
    return tableMortality({ firstAge: 0, q: [...q, 1] });
  },
  search(observed) {
    const [level, growth] = ageing(observed, 0.5);
    const childhood = [hazardNear(observed, 1) / 2, 0.02, 0.1];
    const share = { low: 1e-12, high: 0.99 };
    return {
      variables: [
        share,
        { low: 1e-12, high: 10 },
        { low: 1e-3, high: 1 },
        share,
        { low: 0.05, high: 200 },
        { low: 5, high: CLOSING_AGE },
        { ...LEVEL, high: 1e15 },
        { low: 1e-3, high: 3 },
      ],
      starts: HUMPS.map(([f, e]) => [...childhood, hazardNear(observed, f) / 3, e, f, level, growth]),
      values: ([a, b, c, d, e, f, last, ln]) => [a, b, c, d, e, f, last * Math.exp(-ln * observed.last), Math.exp(ln)],
    };
  },
};
