import { expect, test, vi } from "vitest";
import { buildStudy } from "../../src/studies/buildStudy";
import { BI_RATES } from "../../src/studies/data/biRates";
import { PRESETS } from "../../src/studies/presets";
import { DESCRIPTION_ROW } from "../../src/studies/stored/description";
import { findStudy } from "../../src/studies/stored/findStudy";
import { missingName } from "../../src/taskpane/tables/draft";
import { planStudy } from "../../src/taskpane/tables/planStudy";
import { copyValues } from "../../src/taskpane/tables/sheet/copyValues";
import { reopen } from "../../src/taskpane/tables/sheet/reopen";
import { openSheet } from "../support/univer";
import { builtSheet, differences } from "./builtSheet";

// Node has no web worker.
vi.mock("../../src/taskpane/shared/worker/runJob", () => ({ runJob: async (_, input) => planStudy(input) }));

function historyOf(contents) {
  const cells = contents.map((_, row) => ({ row, column: 0 }));
  const values = contents.map((rate) => rate / 100);
  return {
    kind: "sheet",
    sheet: "Sheet1",
    rates: "Sheet1!$A$1:$A$60",
    dt: 1 / 12,
    unit: "percent",
    values,
    contents,
    cells,
  };
}

async function onOwnRates(tables) {
  const opened = openSheet();
  const { percents } = BI_RATES["2016–2020"];
  await opened.set(
    "A1",
    percents.map((rate) => [rate]),
  );
  return builtSheet({ ...PRESETS[0], history: historyOf(percents), tables }, "en", opened);
}

test("a study that is reopened still follows the user's rates, changed ones too", async () => {
  const sheet = await onOwnRates(["worksheet", "premiums"]);
  await sheet.set("Sheet1!A60", 4.5);
  const { study, warnings } = await reopen(sheet.workbook, sheet.name);
  expect([study.history.kind, study.history.rates, warnings]).toEqual(["sheet", undefined, []]);
  const again = await builtSheet(study, "en", sheet);
  await sheet.set("Sheet1!A59", 5);
  const premiums = (one) => one.column("Premiums by age", "Net yearly premium");
  expect(differences([await premiums(again)], [await premiums(sheet)])).toEqual([]);
});

test("where those cells hold something else, it has its own copy of the rates and says so", async () => {
  const sheet = await onOwnRates(["premiums"]);
  await sheet.set("Sheet1!A1", "Rate");
  const { study, warnings } = await reopen(sheet.workbook, sheet.name);
  expect([study.history.kind, study.history.values[0]]).toEqual(["listed", 0.0725]);
  expect(warnings.map(({ en }) => en)).toEqual([expect.stringContaining("own copy of the rates")]);
});

test("a history too long to keep is asked for again", () => {
  const percents = Array.from({ length: 3001 }, (_, day) => 5 + Math.sin(day));
  const { calculated } = buildStudy(
    { ...PRESETS[0], comparisons: [], history: historyOf(percents), tables: ["premiums"] },
    "en",
  );
  expect(calculated[DESCRIPTION_ROW].filter(Boolean)).toHaveLength(2);
  expect(() => buildStudy(findStudy(calculated).study, "en")).toThrow(/too long to keep/);
});

test("a table's name that the workbook does not have is noticed", () => {
  const table = { kind: "named", name: "Mine_M", cells: [] };
  const study = { ...PRESETS[0], mortality: [{ kind: "fitted", law: "makeham", table, from: 20, to: 90 }] };
  expect([missingName(study, []), missingName(study, [table])]).toEqual(["Mine_M", undefined]);
});

test("a values-only copy keeps the look, and can be reopened", async () => {
  const sheet = await onOwnRates(["premiums"]);
  const said = await copyValues(sheet.workbook, sheet.name, "en", []);
  expect(said.en).toBe("Built the sheet “Study 1 (values)”.");
  expect((await reopen(sheet.workbook, "Study 1 (values)")).study.benefit).toBe(100_000_000);
});

test("a history too long for the worksheet still feeds the premiums, though it has to be listed", () => {
  const percents = Array.from({ length: 12_000 }, (_, day) => BI_RATES["2016–2020"].percents[day % 60]);
  const study = { ...PRESETS[0], history: { ...historyOf(percents), rates: undefined }, tables: ["premiums"] };
  const inPlace = { ...study, history: { ...study.history, rates: "Sheet1!$A$1:$A$12000" } };
  const [listed, direct] = [study, inPlace].map((each) => {
    const { calculated } = buildStudy(each, "en");
    const { data } = findStudy(calculated).tables.find(({ kind }) => kind === "premiums");
    return calculated.slice(data.row, data.row + data.rows).map((row) => row.slice(0, data.columns));
  });
  expect(listed).toHaveLength(41);
  expect(differences(listed, direct)).toEqual([]);
  expect(() => buildStudy({ ...study, tables: ["worksheet"] }, "en")).toThrow(/12000 rates.*at most 10000/);
});
