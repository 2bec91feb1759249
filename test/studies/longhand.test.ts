import { describe, expect, test } from "vitest";
import { findDeclaration } from "../../src/functions";
import { buildStudy } from "../../src/studies/buildStudy";
import { law } from "../../src/studies/presets/preset";
import { canBuild } from "../../src/studies/tables/kinds";
import { builtSheet } from "./builtSheet";
import { within, WORKED, workedStudy, workingOf } from "./workedStudies";

/** The premium's working and its check, and the reserve's, agree to this share of the benefit. */
function expectAgreement(values, built, tolerance) {
  const { premium, reserve } = workingOf(built);
  const [worked, check] = within(values, premium.data);
  for (const column of [1, 2, 3]) expect(worked[column] / check[column]).toBeCloseTo(1, 9);
  const reserves = within(values, reserve.data);
  expect(reserves.length).toBeGreaterThan(10);
  for (const [, , , fackler, ours] of reserves) {
    expect([typeof fackler, typeof ours]).toEqual(["number", "number"]);
    expect(Math.abs(fackler - ours)).toBeLessThan(tolerance * built.outline.study.benefit);
  }
}

describe.each(Object.entries(WORKED))("%s", (_, [changes]) => {
  test("agrees with the engine, as built and as the browser sheet calculates it", async () => {
    const sheet = await builtSheet(workedStudy(changes));
    expectAgreement(sheet.calculated, sheet, 1e-9);
    expectAgreement(await sheet.all(), sheet, 1e-7);
  });

  test("calls our functions only in its checks", () => {
    const built = buildStudy(workedStudy(changes), "en");
    const calls = built.plan.blocks
      .filter(({ row }) => row > workingOf(built).parameters.captionRow)
      .flatMap(({ cells }) => cells.flat())
      .filter((cell) => cell?.formula?.match(/[\w.]+(?=\()/g)?.some(findDeclaration));
    expect(calls).toHaveLength(4);
  });
});

test("it follows the age, the benefit and the product, and gives no premium for another term", async () => {
  const sheet = await builtSheet(workedStudy({ policy: { product: "term" } }));
  const { premium, reserve } = workingOf(sheet);
  await sheet.set(sheet.input("Age"), 50);
  await sheet.set(sheet.input("Benefit"), 70_000_000);
  await sheet.set(sheet.input("Product"), "endowment");
  const changed = await sheet.all();
  expectAgreement(changed, sheet, 1e-7);
  expect(within(changed, reserve.data)[10][3]).toBe(70_000_000);
  expect(within(changed, premium.liveNotes[0])[0][0] || "").toBe("");

  await sheet.set(sheet.on(sheet.outline.contract.length), 5);
  const outgrown = await sheet.all();
  expect(within(outgrown, premium.data)[0].slice(1).filter(Boolean)).toEqual([]);
  expect(
    within(outgrown, reserve.data)
      .flatMap((line) => line.slice(3))
      .filter(Boolean),
  ).toEqual([]);
  expect(within(outgrown, premium.liveNotes[0])[0][0]).toContain("build the sheet again");
  expect(await sheet.errors()).toEqual([]);
});

test.each([
  ["a table's rates were copied for another age", { mortality: [{ kind: "builtIn", name: "TMPI2023M" }] }, 31],
  ["whole life now needs more rows", { term: "life", ages: [90] }, 89],
  ["the force of mortality is negative", { mortality: [law("makeham", -0.0005, 0.00005, 1.095)] }, 10],
  ["the age is past omega", {}, 120],
])("it gives no premium when %s", async (_, changes, age) => {
  const sheet = await builtSheet(workedStudy(changes));
  await sheet.set(sheet.input("Age"), age);
  const [worked] = await sheet.values(sheet.on(workingOf(sheet).premium.data));
  expect(worked.slice(1).filter(Boolean)).toEqual([]);
});

test("a table's own digits stand on the sheet", () => {
  const built = buildStudy(
    workedStudy({ interest: { kind: "flat", rate: 0.05 }, mortality: [{ kind: "builtIn", name: "TMPI2023M" }] }),
    "en",
  );
  for (const [, , q] of within(built.calculated, workingOf(built).sums.data).slice(0, -1))
    expect(String(q)).toMatch(/^0\.\d{3,8}$/);
});

test("the last year of life can be worked", () => {
  const built = buildStudy(workedStudy({ ages: [110], term: "life", interest: { kind: "flat", rate: 0.25 } }), "en");
  expect(within(built.calculated, workingOf(built).premium.data)[0][3]).toBeCloseTo(80_000_000, 4);
});

test.each([
  { policy: { frequency: "12" } },
  { policy: { pay: "5" } },
  { policy: { refund: "100%" } },
  { policy: { product: "pure" } },
  { policy: { pay: "nonsense" } },
  { ages: [30, 30], policy: { status: "last" } },
  { ages: [30, 30, 30] },
  { interest: { kind: "path" } },
  { mortality: [law("weibull", 2e-11, 5)] },
])("it is not offered for %j", (changes) => {
  expect(canBuild(workedStudy(changes), "longhand")).toBe(false);
});

test("it is refused where the textbook's formula would lose its digits", () => {
  const interest = {
    kind: "typed",
    model: "CIR",
    discounting: "exact",
    kappa: 0.6,
    theta: 0.05,
    sigma: 1e-7,
    r0: 0.04,
  };
  expect(() => buildStudy(workedStudy({ interest }), "en")).toThrow(/lose their digits/);
});
