import { expect, test } from "vitest";
import { assessRisk } from "../../src/taskpane/risk/assessRisk";
import { riskArguments, riskBlock, riskCall } from "../../src/taskpane/risk/riskCall";
import { FIRST_DRAFT } from "../../src/taskpane/risk/riskDraft";
import { expectNear, named } from "../support/calls";
import { openSheet } from "../support/univer";

const cells = [["age", "qx"], ...Array.from({ length: 40 }, (_, at) => [25 + at, 0.002 * 1.08 ** at])];
const TABLES = [{ kind: "named", name: "Own_table", cells }];
const own = { age: 30, mortality: "Own_table" };

test.each([
  ["one life", [own]],
  ["three lives", [{ age: 35, mortality: "TMPI2023M" }, own, { age: 28, mortality: "CONSTANT(mu=0.05)" }]],
])("the inserted formula gives the figures that the tab shows: %s", async (_, lives) => {
  const sheet = openSheet();
  await sheet.set("K1", cells);
  await sheet.workbook.addName("Own_table", sheet.area("K1:L41"));
  const call = riskCall({ ...FIRST_DRAFT, lives, paths: 50, policy: { pay: "5" } }, undefined, TABLES);
  const place = sheet.area("B2");
  await sheet.workbook.write(place.sheet, riskBlock(call, "en").plan(place));
  const inserted = named(await sheet.values("B3:C11"));
  const { measures } = assessRisk(riskArguments(call), () => undefined);
  for (const [name, { value }] of Object.entries(measures)) expectNear(inserted[name], value, 1e-9, 1e-6);
});

test("there is no call while a field is empty, and a wrong policy is refused", () => {
  expect(riskCall({ ...FIRST_DRAFT, lives: [{ mortality: "SULT" }] }, undefined, [])).toBeUndefined();
  expect(riskCall({ ...FIRST_DRAFT, lives: [{ age: 30, mortality: " " }] }, undefined, [])).toBeUndefined();
  expect(riskCall({ ...FIRST_DRAFT, term: undefined, forLife: true }, undefined, [])).toBeDefined();
  expect(() => riskCall({ ...FIRST_DRAFT, policy: { alpha: "2" } }, undefined, [])).toThrow(/alpha/);
});
