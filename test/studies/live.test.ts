import { describe, expect, test } from "vitest";
import { readSeries } from "../../src/cells/series/readSeries";
import { call } from "../../src/functions";
import { buildStudy } from "../../src/studies/buildStudy";
import { BI_RATES } from "../../src/studies/data/biRates";
import { FREE_CELL, openingExample } from "../../src/studies/openingExample";
import { PRESETS } from "../../src/studies/presets";
import { estimate, law } from "../../src/studies/presets/preset";
import { DESCRIPTION_ROW } from "../../src/studies/stored/description";
import { withUserTables } from "../../src/studies/userTables";
import { valuesOnly } from "../../src/studies/valuesOnly";
import { openSheet } from "../support/univer";
import { builtSheet, differences } from "./builtSheet";

const [MAIN] = PRESETS;
const PREMIUMS = ["Premiums by age", "Net yearly premium"];
const { dates, percents } = BI_RATES["2016–2020"];

/** Puts rates on a sheet of the user's own, and describes them as the pane does. */
async function ownHistory(sheet, grid) {
  const name = await sheet.workbook.addSheet({
    name: "Bank's rates",
    blocks: [{ row: 0, column: 0, cells: grid }],
    styles: [],
    charts: [],
  });
  const { values, positions, dt, unit, dates } = readSeries(grid, { argument: "rates", kind: "rates" });
  const rates = `'Bank''s rates'!$A$1:$B$${grid.length}`;
  const contents = positions.map(({ row, column }) => grid[row][column]);
  return { kind: "sheet", sheet: name, rates, dt, unit, values, cells: positions, contents, dates };
}

async function expectWorkingToAgree(sheet, group, model) {
  const worked = await sheet.column("Parameters", "From the sums", group);
  const checked = await sheet.column("Parameters", "Check", group);
  expect(sheet.table("Parameters").headings.some(({ symbol }) => symbol === `${model}.FIT`)).toBe(true);
  for (const row of [0, 1, 2]) expect(worked[row] / checked[row]).toBeCloseTo(1, 9);
  return worked;
}

describe("the tables follow", () => {
  test("each input, as if the study had been built with it", async () => {
    const sheet = await builtSheet(MAIN);
    const before = await sheet.column(...PREMIUMS);
    await sheet.set(sheet.input("Benefit"), 250_000_000);
    await sheet.set(sheet.input("Limiting age"), 100);
    await sheet.set(sheet.input("Age"), 41);
    await sheet.set(sheet.input("Premium table: first age"), 25);
    expect(await sheet.column(...PREMIUMS)).not.toEqual(before);
    const changed = {
      benefit: 250_000_000,
      mortality: [law("demoivre", 100)],
      ages: [41],
      rows: { from: 25, to: 65, step: 1 },
    };
    const { calculated } = buildStudy({ ...MAIN, ...changed }, "en");
    expect(differences(await sheet.all(), calculated.with(DESCRIPTION_ROW, []))).toEqual([]);
  });

  test("a longer term and another product, with the year-by-year table growing to match", async () => {
    const sheet = await builtSheet(MAIN);
    await sheet.set(sheet.input("Term"), 25);
    await sheet.set(sheet.input("Product"), "endowment");
    expect(await sheet.errors()).toEqual([]);
    const { data, chart } = sheet.table("Year by year");
    const years = (await sheet.values(sheet.on(chart.series[0].x))).flat().filter((year) => year !== null);
    expect(years).toEqual(Array.from({ length: 25 }, (_, year) => year));
    const [[benefits, annuity]] = await sheet.values(sheet.on({ row: data.row - 1, column: 5, rows: 1, columns: 2 }));
    const at30 = (await sheet.column(...PREMIUMS))[10];
    expect(at30).toBeGreaterThan(2_500_000);
    expect(benefits / annuity).toBeCloseTo(at30, 5);
  });

  test("a built-in rate that is typed over", async () => {
    const sheet = await builtSheet(MAIN);
    const { data } = sheet.table("Estimation worksheet");
    await sheet.set(sheet.on({ row: data.row + 59, column: 2, rows: 1, columns: 1 }), 0.045);
    const [, , , , [, model]] = call("CIR.FIT", [[...percents.slice(0, -1), 4.5].map((rate) => [rate])]);
    const [[premium]] = call("LIFE.PREMIUM", [20, 10, 100_000_000, model, 111]);
    expect((await sheet.column(...PREMIUMS))[0]).toBeCloseTo(premium, 4);
    await expectWorkingToAgree(sheet, "CIR", "CIR");
  });

  test.each([
    ["numbers in percent", (rate) => rate],
    ["decimals", (rate) => rate / 100],
    ["text with a decimal comma", (rate) => `${rate.toFixed(2).replace(".", ",")} %`],
    ["text with a fixed space", (rate) => `${rate.toFixed(2)}\u00a0%`],
  ])("the user's own history: newest first, as %s", async (_, written) => {
    const opened = openSheet();
    const grid = [["Tanggal", "BI"], ...dates.map((date, row) => [date, written(percents[row])]).reverse()];
    const sheet = await builtSheet({ ...MAIN, history: await ownHistory(opened, grid) }, "en", opened);
    expect(await sheet.errors()).toEqual([]);
    const builtIn = await builtSheet(MAIN);
    expect(differences([await sheet.column(...PREMIUMS)], [await builtIn.column(...PREMIUMS)])).toEqual([]);
    const [kappa] = await expectWorkingToAgree(sheet, "CIR", "CIR");

    await sheet.set("'Bank''s rates'!B2", written(4.5));
    await sheet.set("'Bank''s rates'!B3", typeof written(4) === "number" ? written(4) : 4);
    expect((await sheet.column("Estimation", "Rate")).slice(-2)).toEqual([0.04, 0.045]);
    expect((await expectWorkingToAgree(sheet, "CIR", "CIR"))[0]).toBeGreaterThan(kappa);
    expect((await sheet.column(...PREMIUMS))[0]).toBeLessThan((await builtIn.column(...PREMIUMS))[0]);
  });

  test("a history that is not read in place, with a zero and two ways to write a rate", async () => {
    const opened = openSheet();
    const values = [0, 0.004, 0.006, 0.011, 0.015, 0.012, 0.014, 0.013];
    const contents = [0, 0.4, 0.006, "1,1 %", 1.5, 0.012, 1.4, 1.3];
    await opened.set(
      "A1",
      contents.map((cell) => [cell]),
    );
    const cells = values.map((_, row) => ({ row, column: 0 }));
    const history = { kind: "sheet", sheet: "Sheet1", dt: 1, unit: "percent", values, contents, cells };
    const study = { ...MAIN, history, interest: estimate("VASICEK"), comparisons: [], tables: ["premiums"] };
    const sheet = await builtSheet(study, "en", opened);
    expect(differences([await sheet.column("history", "Rate")], [values])).toEqual([]);
    expect(differences(await sheet.all(), sheet.calculated)).toEqual([]);
  });

  test("a named table, and the law fitted to it", async () => {
    const opened = openSheet();
    const rates = Array.from({ length: 112 }, (_, age) => [age, age === 111 ? 1 : 0.0005 + 0.00004 * 1.09 ** age]);
    await opened.set("A1", [["age", "qx"], ...rates]);
    await opened.set("D1", "=LIFE.MORTALITY(A1:B113)");
    await opened.workbook.addName("Mine_M", opened.area("D1"));
    const male = { kind: "named", name: "Mine_M", cells: await opened.values("D1") };
    const sheet = await builtSheet(withUserTables(PRESETS[5], { male }), "en", opened);
    expect(differences(await sheet.all(), sheet.calculated)).toEqual([]);
    expect(JSON.stringify(sheet.plan)).not.toContain("TMPI");
    const singles = async () =>
      Promise.all(
        ["Mine_M", "Fitted"].map(async (group) => (await sheet.column(PREMIUMS[0], "Net single premium", group))[0]),
      );
    const before = await singles();
    await sheet.set("Sheet1!B32", 0.2);
    (await singles()).forEach((premium, index) => expect(premium).toBeGreaterThan(before[index]));
  });
});

describe.each(Object.keys(BI_RATES))("the worksheet's own formulas, on the rates of %s", (period) => {
  test("agree with FIT for each model and estimator", async () => {
    const comparisons = [estimate("VASICEK"), estimate("CIR", "thesis"), estimate("VASICEK", "thesis")].map(
      (interest) => ({ interest }),
    );
    const sheet = await builtSheet({
      ...MAIN,
      history: { kind: "builtIn", period },
      comparisons,
      tables: ["worksheet"],
    });
    await expectWorkingToAgree(sheet, "CIR, least", "CIR");
    await expectWorkingToAgree(sheet, "Vasicek, least", "VASICEK");
    await expectWorkingToAgree(sheet, "CIR, thesis", "CIR");
    await expectWorkingToAgree(sheet, "Vasicek, thesis", "VASICEK");
  });
});

test.each([
  "pay=5",
  "defer=3",
  "pattern=increasing",
  "premiums=1 1 2",
  "timing=arrears",
  "frequency=12",
  "product=endowment",
])("with %s, the annuity shown is that of the premiums", async (term) => {
  const policy = Object.fromEntries([term.split("=")]);
  const sheet = await builtSheet({ ...MAIN, policy, tables: ["premiums", "steps"] });
  const total = await sheet.value(
    sheet.on({ row: sheet.table("Year by year").data.row - 1, column: 6, rows: 1, columns: 1 }),
  );
  expect((await sheet.column(PREMIUMS[0], "Life annuity-due"))[10]).toBeCloseTo(total, 9);
});

test("a second build gets a fresh name, and neither sheet reads the other", async () => {
  const opened = openSheet();
  const first = await builtSheet(MAIN, "en", opened);
  const second = await builtSheet(MAIN, "en", opened);
  expect([first.name, second.name]).toEqual(["Study 1", "Study 1 (2)"]);
  await opened.set(second.input("Benefit"), 200_000_000);
  expect(differences(await first.all(), first.calculated)).toEqual([]);
  expect((await second.column(...PREMIUMS))[0]).toBeCloseTo(2 * (await first.column(...PREMIUMS))[0], 5);
});

describe("a values-only copy", () => {
  async function copyOf(sheet) {
    const contents = await sheet.workbook.read(await sheet.workbook.usedArea(sheet.name));
    return valuesOnly(sheet.name, contents, sheet.plan, "en");
  }

  test("shows what the sheet shows now, has no formula, and stays as it is", async () => {
    const sheet = await builtSheet(MAIN);
    await sheet.set(sheet.input("Term"), 20);
    const everything = `A${sheet.tables[0].captionRow}:J${sheet.calculated.length + 10}`;
    const shown = await sheet.shown(everything);
    const plan = await copyOf(sheet);
    expect(JSON.stringify(plan.blocks)).not.toContain('"formula"');
    expect(plan.charts).toEqual(sheet.plan.charts);
    expect(await sheet.workbook.addSheet(plan)).toBe("Study 1 (values)");
    await sheet.set(sheet.input("Benefit"), 5);
    expect(await sheet.shown(everything)).toEqual(shown);
    expect((await sheet.values("D1:D30")).flat()).toContain("Values only: nothing here recalculates.");
  });

  test("is refused while a cell shows an error", async () => {
    const sheet = await builtSheet(MAIN);
    await sheet.set(sheet.input("Term"), "ten");
    await expect(copyOf(sheet)).rejects.toThrow(/^[A-Z]+\d+ shows #VALUE!/);
  });
});

test.each(["en", "id"])(
  "the opening example, in %s, agrees with the main study and leaves its free cell empty",
  async (language) => {
    const opened = openSheet({ language });
    const main = await builtSheet(MAIN, "en", opened);
    const sheet = await opened.workbook.addSheet(openingExample(language));
    expect(await opened.errors()).toEqual([]);
    expect(await opened.workbook.isEmpty({ sheet, ...FREE_CELL })).toBe(true);
    const [[exact, thesis]] = await opened.values("G18:H18");
    expect(exact).toBeCloseTo((await main.column(...PREMIUMS, "exact"))[10], 5);
    expect(thesis).toBeCloseTo((await main.column(...PREMIUMS, "thesis"))[10], 5);
  },
);
