// A call's outcome depends on its arguments alone: not on earlier calls, nor on the order or company of its cells.
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { column, grid, refusal, value } from "../support/calls";
import * as some from "../support/contracts";

const series = (length, at) => Array.from({ length }, (_, i) => at(i));

function outcome(call, name, args) {
  try {
    return call(name, args);
  } catch (error) {
    if (!error.reason) throw error;
    return error.message;
  }
}

/** The functions with every cache empty. */
async function freshCall() {
  vi.resetModules();
  return (await import("../../src/functions")).call;
}

describe("calls in any order", () => {
  it("give the same results and refusals, to the last bit", async () => {
    // Few bases and policies, so that the calls meet in every cache.
    const calls = fc.sample(
      fc.tuple(
        fc.constantFrom("APV", "ANNUITY", "PREMIUM", "GROSS", "VARIANCE", "STEPS"),
        fc.constantFrom(30, 30.5, 65, [[30], [100]]),
        fc.constantFrom(1, 12, 40, "life", [[40, 12]]),
        fc.constant(1000),
        fc.constantFrom(
          0.05,
          "CIR(kappa=0.58; theta=0.052; sigma=0.11)",
          "VASICEK(kappa=0.25; theta=0.05; sigma=0.11)",
        ),
        fc.constantFrom("SULT", "TMPI2023M", "TABLE(first=30; q=0.01x30)"),
        fc.constantFrom("", "endowment; frequency=12; fee=1", "pattern=decreasing; refund=50%", "annuity; defer=5"),
      ),
      { seed: 1, numRuns: 400 },
    );
    const inOrder = async (order) => {
      const call = await freshCall();
      const outcomes = [];
      for (const i of order) outcomes[i] = outcome(call, `LIFE.${calls[i][0]}`, calls[i].slice(1));
      return outcomes;
    };
    const forwards = await inOrder(series(calls.length, (i) => i));
    expect(forwards.filter(Array.isArray).length).toBeGreaterThan(150);
    expect(await inOrder(series(calls.length, (i) => calls.length - 1 - i))).toEqual(forwards);
    expect(await inOrder(series(calls.length, (i) => (i * 173) % calls.length))).toEqual(forwards);
  });

  it("answer 2,500 ages paid daily at the first asking", async () => {
    const args = [column(series(2500, (i) => 20 + (i % 80))), "life", 1, 0.05, "TMPI2023M", "frequency=365"];
    const call = await freshCall();
    expect(call("LIFE.ANNUITY", args)).toHaveLength(2500);
  });
});

describe("the order of a spill's cells", () => {
  it("changes no refusal, though the first cells alone are far more work than the rest", () => {
    const ages = series(3000, (i) => 20 + i / 100);
    const terms = ages.map((_, i) => (i < 20 ? 90 : 1));
    const lives = (list) => list.map((age) => series(10, () => age));
    const annuities = (x, n) =>
      grid("JOINT.ANNUITY", lives(x), column(n), 1, 0.05, "CONSTANT(mu=0.01)", "frequency=100");
    expect(annuities([...ages].reverse(), [...terms].reverse()).reverse()).toEqual(annuities(ages, terms));
  });

  it.each([
    ["LIFE.ANNUITY", (ages) => [ages, "life", 1, 0.05, "TMPI2023M", "frequency=365"]],
    ["LIFE.EX", (ages) => [ages, "CONSTANT(mu=0.001)"]],
    ["LIFE.RESERVE", (ages) => [30, 50, 1, 0.05, "SULT", ages.map(([age]) => [age / 3]), "frequency=365"]],
  ])("changes no refusal of %s as too much work", (name, argumentsFor) => {
    const ages = column(series(100_000, (i) => i / 1000));
    expect(refusal(name, ...argumentsFor(ages))).toMatch(/too much work/);
    expect(refusal(name, ...argumentsFor([...ages].reverse()))).toMatch(/too much work/);
  });

  // An argument is one value, a column, a row or a block, and any of its cells may be blank.
  const ranged = (cell) => {
    const cells = (length) =>
      fc.array(fc.oneof({ arbitrary: cell, weight: 7 }, fc.constant("")), { minLength: length, maxLength: length });
    const rows = (height, width) => fc.array(cells(width), { minLength: height, maxLength: height });
    return fc.oneof(
      cell.map((only) => [[only]]),
      rows(2, 1),
      rows(1, 3),
      rows(2, 3),
    );
  };

  it.each([
    "APV",
    "ANNUITY",
    "PREMIUM",
    "GROSS",
    "LOADING",
    "VARIANCE",
    "ACCUMULATED",
    "BENEFIT",
    "RESERVE",
    "SURRENDER",
    "PAIDUP",
  ])("changes no %s: in any layout, a cell is the formula on its own, and a fault names its cell", async (measure) => {
    const { call } = await import("../../src/functions");
    const ask = (args) => outcome(call, `LIFE.${measure}`, args);
    const durations = ["RESERVE", "SURRENDER", "PAIDUP"].includes(measure)
      ? [ranged(fc.constantFrom(1, 2, 9, 10))]
      : [];
    const calls = fc.tuple(
      ranged(fc.constantFrom(30, 45.5)),
      ranged(fc.constantFrom(10, 10, 10, 25, "life")),
      ranged(fc.constantFrom(1000, 7)),
      ranged(fc.constantFrom(0.05, "CIR(kappa=0.58; theta=0.052; sigma=0.11)")),
      fc.constantFrom([["SULT"]], [["TMPI2023M"]], [["TABLE(first=30; q=0.01x30)"]]),
      ...durations,
      fc.constantFrom(
        [["endowment; timing=arrears"]],
        [["endowment; defer=3; alpha=2%; reserve=zillmer"]],
        [["endowment; cashback=10%; beta=5%; fee=1; reserve=gross"]],
        [["pattern=decreasing; pay=5; reserve=fpt"]],
      ),
    );
    const seen = { answered: 0, refused: 0 };
    some.check(
      fc.property(calls, (args) => {
        const [height, width] = [(range) => range.length, (range) => range[0].length].map((side) =>
          Math.max(...args.map(side)),
        );
        const alone = series(height, (row) =>
          series(width, (column) => {
            const cells = args.map((range) => range[row % range.length][column % range[0].length]);
            return cells.includes("") ? [[""]] : ask(cells);
          }),
        );
        const together = ask(args);
        if (alone.flat().every(Array.isArray)) {
          seen.answered++;
          expect(together).toEqual(alone.map((row) => row.map(([[result]]) => result)));
        } else {
          seen.refused++;
          const [, row = 1, column = 1] = /row (\d+), column (\d+)/i.exec(together) ?? [];
          expect(together).toContain(alone[row - 1][column - 1]);
        }
      }),
      150,
    );
    expect(Math.min(seen.answered, seen.refused)).toBeGreaterThan(10);
  });

  it("changes no reserve: each cell of a grid is the formula on its own", () => {
    const method = fc.constantFrom("net", "gross", "zillmer");
    const status = fc.constantFrom("joint", "last");
    const contracts = some.contract({
      term: fc.constant(25),
      reserve: method,
      status,
      claims: fc.constantFrom("end", 4),
    });
    some.check(
      fc.property(some.mortality, some.interest, contracts, (basis, interest, { keys }) => {
        const [terms, durations] = [
          [40, 33, 45],
          [20, 0, 7, 25],
        ];
        const args = (term, duration) => [[[30, 25]], term, 1000, interest, basis, duration, some.policyText(keys)];
        expect(grid("JOINT.RESERVE", ...args(column(terms), [durations]))).toEqual(
          terms.map((term) => durations.map((duration) => value("JOINT.RESERVE", ...args(term, duration)))),
        );
      }),
      30,
    );
  });
});
