import fc from "fast-check";
import { expect, test } from "vitest";
import { readTable } from "../../src/cells/table/readTable";
import { blanks, rectangle, resultOrRefusal, SEEDED, transpose, wildRanges } from "./reading";

const survivors = (q) => q.map((_, at) => q.slice(0, at).reduce((alive, rate) => alive * (1 - rate), 100000));

/** Each gives the headers and the columns that stand for some death rates. */
const FORMS = [
  (q) => [["qx", q]],
  (q) => [["q(x)", q.map((rate) => rate.toFixed(5).replace(".", ","))]],
  (q) => [["1000 qx", q.map((rate) => (1000 * rate).toFixed(2))]],
  (q) => [["px", q.map((rate) => 1 - rate)]],
  (q) => [["lx", survivors([...q, 0])]],
  (q) => [
    ["lx", survivors(q).map(Math.round)],
    ["dx", survivors(q).map((alive, at) => alive * q[at])],
    ["qx", q],
    ["px", q.map((rate) => 1 - rate)],
  ],
];

const rates = fc
  .array(fc.integer({ min: 10, max: 9000 }), { minLength: 4, maxLength: 60, size: "max" })
  .map((digits) => digits.map((rate) => rate / 100000));

test("a table reads back, however it is laid out", () => {
  const layouts = fc.record({
    firstAge: fc.oneof(fc.nat(2), fc.nat(60)),
    closed: fc.boolean(),
    form: fc.constantFrom(...FORMS),
    sexes: fc.constantFrom(undefined, ["Male", "Female"], ["Laki-laki", "Perempuan"]),
    ageHeader: fc.constantFrom("x", "Age", "Usia (x)", null),
    numbered: fc.boolean(),
    titles: fc.constantFrom([], [["Tabel Mortalita 2019"], []], [["Table 3"], ["Insured lives"]]),
    footers: fc.constantFrom([], [[], ["Sumber: laporan tahunan"]], [[], []]),
    spaced: fc.boolean(),
    turned: fc.boolean(),
    margin: fc.nat(1),
    blank: blanks,
  });
  fc.assert(
    fc.property(
      rates,
      layouts,
      (
        open,
        { firstAge, closed, form, sexes, ageHeader, numbered, titles, footers, spaced, turned, margin, blank },
      ) => {
        const q = closed ? [...open, 1] : open;
        const groups = sexes ? [form(q.map((rate) => (rate < 1 ? 2 * rate : 1))), form(q)] : [form(q)];
        const columns = groups.flat();
        const lead = (number, age) => (numbered ? [number, age] : [age]);
        const body = columns[0][1].map((_, at) => [
          ...lead(at + 1, firstAge + at),
          ...columns.map(([, values]) => values[at]),
        ]);
        const rows = [
          ...(sexes
            ? [
                [
                  ...lead(null, null),
                  ...groups.flatMap((group, at) => group.map((_, place) => (place === 0 ? sexes[at] : null))),
                ],
              ]
            : []),
          [...lead("No", ageHeader), ...columns.map(([header]) => header)],
          ...(spaced ? body.flatMap((row, at) => (at % 5 === 4 ? [row, []] : [row])) : body),
        ];
        const placed = turned ? transpose(rectangle(rows, null)) : rows;
        const grid = rectangle(
          [...titles, ...placed, ...footers].map((row) => [...Array(margin).fill(null), ...row]),
          blank,
        );
        const table = readTable(grid, { argument: "mortality", column: sexes && "female" });
        expect(table.rates).toEqual({ firstAge, q: q.map((rate) => expect.closeTo(rate, 12)) });
      },
    ),
    { ...SEEDED, numRuns: 1000 },
  );
});

test("any range gives probabilities at whole ages or a worded refusal", () => {
  const q = [0.01, 0.02, 0.04, 0.1, 0.3, 1];
  const samples = [
    q.map((rate) => [rate]),
    [["Usia", "Pria", "Wanita"], ...q.map((rate, age) => [age, rate, rate / 2])],
    [["x", "qx", "lx"], ...q.map((rate, at) => [40 + at, rate, survivors(q)[at]])],
    [
      ["Year", "Age", "n", "nMx", "qx", "Lx"],
      ...q.map((rate, at) => [2021, at < 5 ? 95 + at : "100+", 1, rate, rate, 9 - at]),
    ],
    [["Age", "qx"], ...q.map((rate, at) => [at < 5 ? `${at}-${at + 1}` : "5 ke atas", rate])],
    [["Attained age", 1, 2, "Ultimate"], ...q.map((rate, at) => [at < 5 ? 40 + at : "45+", rate / 9, rate / 4, rate])],
    [["Age", 1, 2, "Ultimate"], ...q.map((rate, at) => [40 + at, rate / 9, rate / 4, rate])],
    [
      ["x", "l[x]", "l[x]+1", "lx+2", "x+2"],
      ...survivors(q).map((alive, at) => [at, alive + 20, alive + 10, alive, at + 2]),
    ],
  ];
  const choices = fc.record({
    column: fc.constantFrom(undefined, undefined, "male", "qx", 2, 9),
    first: fc.constantFrom(undefined, undefined, 0),
    close: fc.boolean(),
  });
  fc.assert(
    fc.property(wildRanges(samples), choices, (grid, options) => {
      const table = resultOrRefusal(() => readTable(grid, { argument: "mortality", ...options }));
      if (!table) return;
      const { firstAge, q: ultimate, select } = table.rates;
      expect([firstAge, select?.firstAge ?? 0].every((age) => Number.isInteger(age) && age >= 0)).toBe(true);
      expect(
        [ultimate, ...(select?.q ?? [])].every((row) => row.length > 0 && row.every((rate) => rate >= 0 && rate <= 1)),
      ).toBe(true);
      expect(table.summary.en + table.summary.id).not.toMatch(/NaN|undefined/);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});
