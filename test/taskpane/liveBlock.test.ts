import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { serialOf } from "../../src/cells/dates";
import { shiftDecimal } from "../../src/cells/number";
import { call } from "../../src/functions";
import { dtExpression } from "../../src/taskpane/estimate/liveBlock";
import { openSheet } from "../support/univer";
import { expectSameInSheet, expectSameWhenInserted, selectionOf } from "./estimateSheet";

const MONTHS = "Januari Februari Maret April Mei Juni Juli Agustus September Oktober November Desember".split(" ");
/** Three years of monthly rates in percent, from January 2018. */
const RATES = Array.from(
  { length: 36 },
  (_, i) => Math.round(500 + 90 * Math.sin(i / 2) + 40 * Math.cos(i * 1.7)) / 100,
);
const DECIMALS = RATES.map((rate) => shiftDecimal(rate, 2));
const yearOf = (i) => 2018 + Math.floor(i / 12);
const serial = (i) => serialOf(yearOf(i), (i % 12) + 1, 15);
const written = (i) => `15 ${MONTHS[i % 12]} ${yearOf(i)}`;
const turned = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
const list = (header, line) => [header, ...RATES.map(line)];
const newestFirst = ([header, ...rows]) => [header, ...rows.reverse()];
const monthGrid = (years = [2018, 2019, 2020]) => [
  ["Bulan", ...years],
  ...MONTHS.map((month, m) => [month, ...years.map((year) => RATES[12 * (year - 2018) + m])]),
];
const dated = list(["Date", "Rate"], (rate, i) => [serial(i), rate]);
const threeRates = list(["Date", "Loan", "Deposit", "BI"], (rate, i) => [written(i), 9 + (i % 5), 2 + (i % 3), rate]);
const PERIOD = { from: "Apr 2018", to: "2020-08" };

describe("the inserted formula gives the pane's numbers", () => {
  const whole = [0, 36];
  const part = [3, 32];
  test.each([
    ["a bare column", RATES.map((rate) => [rate]), {}, whole, "$C$3:$C$38"],
    ["dates beside rates", dated, {}, whole, "$C$3:$D$39"],
    ["a grid", monthGrid(), {}, whole, "$C$3:$F$15"],
    [
      "observations 4 to 32 of a column",
      list(["Rate"], (rate) => [rate]),
      { from: "4", to: "32" },
      part,
      "$E$41:$E$69",
    ],
    ["a period, newest first", newestFirst(dated), PERIOD, part, "$F$41:$G$69"],
    ["a column far from the dates", newestFirst(threeRates), { column: 3 }, whole, "$H$41:$I$76"],
    [
      "a period of a grid with the latest year on top",
      turned(monthGrid([2020, 2019, 2018])),
      PERIOD,
      part,
      "$Q$41:$R$69",
    ],
    [
      "a period that starts below its merged year",
      list(["Tahun", "Bulan", "BI"], (rate, i) => [i % 12 ? null : yearOf(i), MONTHS[i % 12], rate]),
      PERIOD,
      part,
      "$G$41:$H$69",
    ],
  ])("%s", async (_, cells, corrections, [start, end], range) => {
    const { series, rates } = await expectSameInSheet(openSheet(), selectionOf(cells), corrections);
    expect(series.values).toEqual(DECIMALS.slice(start, end));
    expect(rates).toBe(range);
  });

  test("cells formatted as percents among plain percents", async () => {
    const cells = RATES.map((rate, i) => [i < 9 ? DECIMALS[i] : rate]);
    const selection = selectionOf(cells, { format: (row) => (row < 9 ? "0.00%" : "General") });
    expect((await expectSameInSheet(openSheet(), selection)).series.values).toEqual(DECIMALS);
  });

  test("a long period of unsorted rows", async () => {
    const day = (i) => [serialOf(2018, 1, 1) + i, RATES[i % 36]];
    const cells = Array.from({ length: 2100 }, (_, row) => day((row * 11) % 2100));
    const { series } = await expectSameInSheet(openSheet(), selectionOf(cells), { from: "Feb 2018" });
    expect(series.values).toHaveLength(2100 - 31);
  });

  test.each([false, true])("dates from 1904, newest first, across: %s", async (across) => {
    const cells = newestFirst(list(["Date", "Rate"], (rate, i) => [serial(i) - 1462, rate]));
    const format = (row, column) => ((across ? row : column) === 0 ? "d-mmm-yy" : "General");
    const selection = selectionOf(across ? turned(cells) : cells, { format, date1904: true });
    const { series, shown } = await expectSameInSheet(openSheet(), selection);
    expect(series.summary.en).toContain("Jan 2018 to Dec 2020, newest first");
    expect(series.values).toEqual(DECIMALS);
    expect(shown.notes).toContain("Jan 2018 to Dec 2020");
  });

  test("a blank among the rates is left out, since Excel would pass it as 0", async () => {
    const cells = dated.map(([date, rate], row) => [date, row === 9 ? null : rate]);
    const { series, plainRange } = await expectSameInSheet(openSheet(), selectionOf(cells));
    expect(series.skipped).toBe(1);
    expect(plainRange.serves).toBe(false);
  });

  test("an error value among the rates is skipped", async () => {
    const sheet = openSheet();
    await sheet.set(
      "C3",
      dated.map(([date, rate], row) => [date, row === 9 ? "=NA()" : rate]),
    );
    const area = sheet.area("C3:D39");
    const { series } = await expectSameWhenInserted(sheet, { area, ...(await sheet.workbook.read(area)) });
    expect(series.skipped).toBe(1);
  });

  test.each([[[0, 0.4, 0.6, 1.1, 1.5, 1.2, 1.4, 1.3]], [[0.3, 0.1, 0, -0.2, -0.1, 0.2, 0.4, 0, 0.3, 0.1, -0.1, 0]]])(
    "true zeros are rates, the first and the latest too (%#)",
    async (rates) => {
      const selection = selectionOf([["Rate, %"], ...rates.map((rate) => [rate])]);
      const { series } = await expectSameInSheet(openSheet(), selection, {}, { model: "VASICEK" });
      expect(series.values).toEqual(rates.map((rate) => shiftDecimal(rate, 2)));
    },
  );

  test("cells formatted as percents are decimals, whatever the header says", async () => {
    const cells = list(["Date", "Rate (%)"], (_, i) => [serial(i), DECIMALS[i]]);
    const selection = selectionOf(cells, { format: (_, column) => (column ? "0.00%" : "mmm-yy") });
    expect((await expectSameInSheet(openSheet(), selection)).series.values).toEqual(DECIMALS);
  });

  test.each(["mle", "thesis"])("by %s, with a corrected unit and spacing", async (method) => {
    const selection = selectionOf(RATES.map((rate) => [rate / 25]));
    const { series } = await expectSameInSheet(openSheet(), selection, { unit: "percent", dt: 10 / 365 }, { method });
    expect(series.dt).toBe(10 / 365);
    expect(series.values[0]).toBeCloseTo(RATES[0] / 2500, 12);
  });

  test("in any layout with any corrections, where blanks arrive as blanks or as zeros", async () => {
    const sheet = openSheet();
    const cases = fc.record({
      dates: fc.constantFrom("serial", "written", "parts", "none", "grid"),
      numbers: fc.constantFrom("percent", "formatted", "text"),
      holes: fc.uniqueArray(fc.integer({ min: 6, max: 28 }), { maxLength: 2 }),
      hole: fc.constantFrom(null, "NA"),
      rival: fc.boolean(),
      backwards: fc.boolean(),
      across: fc.boolean(),
      title: fc.boolean(),
      period: fc.boolean(),
    });
    const check = async ({ dates, numbers, holes, hole, rival, backwards, across, title, period }) => {
      const spell = { percent: RATES, formatted: DECIMALS, text: RATES.map((rate) => `${rate} %`.replace(".", ",")) };
      const rate = (i) => (holes.includes(i) ? hole : spell[numbers][i]);
      const time = {
        serial: (i) => [serial(i)],
        written: (i) => [written(i)],
        parts: (i) => [yearOf(i), MONTHS[i % 12]],
      };
      const timeOf = time[dates] ?? (() => []);
      let rows = RATES.map((_, i) => [...timeOf(i), ...(rival ? [10.5 + (i % 7)] : []), rate(i)]);
      if (backwards && dates !== "none") rows.reverse();
      if (dates === "grid") {
        const years = backwards ? [2020, 2019, 2018] : [2018, 2019, 2020];
        rows = monthGrid(years).map(([label], r) => [
          label,
          ...years.map((y) => (r ? rate(12 * (y - 2018) + r - 1) : y)),
        ]);
      }
      const column = rival && dates !== "grid" ? rows[0].length - 1 : undefined;
      if (title) rows.unshift(rows[0].map((_, c) => (c ? null : "Suku bunga acuan")));
      const cells = across ? turned(rows) : rows;
      const selection = selectionOf(cells, { format: (r, c) => (cells[r][c] < 1 ? "0.00%" : "General") });
      const ends = dates === "none" ? { from: "4", to: String(32 - holes.length) } : PERIOD;
      const { series, plainRange, rates, place } = await expectSameInSheet(sheet, selection, {
        column,
        ...(period && ends),
      });
      const kept = DECIMALS.filter((_, i) => !holes.includes(i) && (!period || (i >= 3 && i < 32)));
      expect(series.values).toEqual(kept);

      // Excel would pass each blank as 0.
      const { unit } = plainRange;
      const passed = await sheet.workbook.read({ ...sheet.area(rates.replaceAll("$", "")), sheet: place.sheet });
      const inExcel = passed.values.map((row) => row.map((cell) => cell ?? 0));
      const clean = call("CIR.FIT", [kept.map((value) => [value]), 1 / 12]);
      expect(call("CIR.FIT", [inExcel, 1 / 12, "ols", unit])[0][1]).toBeCloseTo(clean[0][1], 9);
    };
    await fc.assert(fc.asyncProperty(cases, check), { seed: 4, numRuns: 30, endOnFailure: true });
  });
});

test.each([{}, { from: "Apr 2018" }])("the block follows a changed rate, with %j", async (corrections) => {
  const sheet = openSheet();
  const { place, shown } = await expectSameInSheet(sheet, selectionOf(dated), corrections);
  await sheet.set("D39", 7);
  const { values } = await sheet.workbook.read(place);
  expect(values[4].slice(0, 2)).toEqual(["r0", 0.07]);
  expect(values[16][1]).not.toBeCloseTo(shown["Net yearly premium"], 0);
});

test.each([
  [1 / 12, "1/12"],
  [1, "1"],
  [10 / 365, "10/365"],
  [0.3, "0.3"],
])("dt %d is written %s", (dt, text) => expect(dtExpression(dt).text()).toBe(text));
