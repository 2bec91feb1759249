import { describe, expect, test } from "vitest";
import { serialOf } from "../../src/cells/dates";
import { call } from "../../src/functions";
import { BI_RATES } from "../../src/studies/data/biRates";
import { analyse } from "../../src/taskpane/estimate/analyse";
import { lookOf } from "../../src/taskpane/estimate/asShown";
import { readPeriodEnd } from "../../src/taskpane/estimate/periodEntry";
import { analysed, selectionOf } from "./estimateSheet";

const rowsOf = ({ dates, percents }) => percents.map((rate, index) => [dates[index], rate]);
const column = (rates) => rates.map((rate) => [rate]);
const BI = rowsOf(BI_RATES["2016–2020"]);

test.each(["ols", "mle", "thesis"])("both models by %s are the worksheet functions' own", (method) => {
  const { fits } = analysed(selectionOf(BI), {}, method);
  for (const model of ["CIR", "VASICEK"]) {
    const rows = call(`${model}.FIT`, [BI, null, method]);
    expect(Object.values(fits[model].value.parameters)).toEqual(rows.slice(0, 4).map((row) => row[1]));
    expect(fits[model].value.aic).toBe(6 - 2 * rows[7][1]);
  }
});

test("the thesis sigma comes with the right one", () => {
  const { CIR, VASICEK } = analysed(selectionOf(rowsOf(BI_RATES["2013–2016"])), {}, "thesis").fits;
  expect(CIR.value.parameters.sigma).toBeCloseTo(0.325, 3);
  expect(CIR.value.olsSigma).toBeCloseTo(0.0196, 4);
  expect(VASICEK.value.olsSigma).toBeCloseTo(0.0051, 4);
});

test("the bands start at the latest rate and are the normal law's under Vasicek", () => {
  const { forecast, parameters } = analysed(selectionOf(BI)).fits.VASICEK.value;
  const { years, mean, band50, band90 } = forecast;
  expect([mean, ...band50, ...band90].map((line) => line[0])).toEqual(Array(5).fill(0.0375));
  const sd = Math.sqrt(call("VASICEK.VAR", [years.at(-1), ...Object.values(parameters)])[0][0]);
  expect((band90[1].at(-1) - mean.at(-1)) / sd).toBeCloseTo(1.644854, 5);
  expect((band50[0].at(-1) - mean.at(-1)) / sd).toBeCloseTo(-0.67449, 5);
});

test("Vasicek is fitted where CIR refuses, and the refusal names the sheet's cell", () => {
  const { fits } = analysed(selectionOf(column(["Euribor, %", 0.4, 0.1, -0.3, -0.1, 0.2, 0.5, 0.2, 0.1])));
  expect(fits.CIR.problem.en).toMatch(/^Cell C6 holds -0.300%/);
  expect(fits.VASICEK.value.model).toMatch(/^VASICEK/);
});

test("rates that only rise give estimates, a reason, and no forecast", () => {
  const fit = analysed(selectionOf(column([4, 4.1, 4.3, 4.6, 5.1, 5.7, 6.6]))).fits.CIR.value;
  expect(fit.parameters.kappa).toBeLessThan(0);
  expect(fit.notes[0].en).toMatch(/longer period/);
  expect(fit.forecast).toBeUndefined();
});

test("two columns of rates are offered, and neither is guessed", () => {
  const { problem, survey } = analysed(selectionOf([["Date", "BI", "Loan"], ...BI.map(([d, r]) => [d, r, r + 3])]));
  expect(problem.en).toContain('"BI" (column D) and "Loan" (column E)');
  expect(survey.candidates.map(({ header }) => header)).toEqual(["BI", "Loan"]);
});

test("a quiet period keeps the unit of the whole history", () => {
  const { series } = analysed(selectionOf(column([3, 2, 1, 0.2, 0.1, 0.15, 0.22, 0.12])), { from: "4" });
  expect(series.values).toEqual([0.002, 0.001, 0.0015, 0.0022, 0.0012]);
});

test("a period may cut an even stretch out of dates that are refused as a whole", () => {
  const selection = selectionOf([["2005-07-01", 8.5], ...BI]);
  expect(analysed(selection).problem.code).toBe("series.notEvenSeries");
  expect(analysed(selection, { from: "2016" }).series).toMatchObject({ dt: 1 / 12, values: { length: 60 }, notes: [] });
});

describe("what only the pane can see", () => {
  const rates = [5.5, 5.75, 5.25, 5, 5.25, 5.5];
  const decimals = [0.055, 0.0575, 0.0525, 0.05, 0.0525, 0.055];

  test("zeros that only hold places at the foot are left out, and it says so", () => {
    const { series } = analysed(selectionOf(column([...rates, 0, 0])));
    expect(series.values).toEqual(decimals);
    expect(series.notes.map(({ en }) => en).join()).toContain("2 zeros");
  });

  test("a true zero in the middle is a rate", () => {
    expect(analysed(selectionOf(column([5.5, 5.75, 0, 5, 5.25, 5.5]))).series.values[2]).toBe(0);
  });

  test("a percent format settles a unit that the numbers leave open", () => {
    const cells = column([0.45, 0.5, 0.42, 0.38, 0.44, 0.47]);
    expect(analysed(selectionOf(cells)).problem.code).toBe("series.whichUnit");
    expect(analysed(selectionOf(cells, { format: () => "0%" })).series.values[0]).toBe(0.45);
    expect(analysed(selectionOf(cells, { format: () => '0.00"%"' })).series.values[0]).toBe(0.0045);
  });

  test("percents that were then given a percent format are still percents", () => {
    expect(analysed(selectionOf(column(rates), { format: () => "0%" })).series.values).toEqual(decimals);
  });

  test("a date format tells old dates from numbers", () => {
    const cells = rates.map((rate, i) => [serialOf(1900, 9 - i, 1), rate]);
    const { series } = analysed(selectionOf(cells, { format: (_, c) => (c ? "General" : "dd/mm/yyyy") }));
    expect(series.values).toEqual([...decimals].reverse());
  });

  test.each([
    [column(rates), {}, undefined],
    [column([0, 0.4, 0.6, 1.1, 1.5, 1.2, 1.4, 1.3]), {}, /FIT\(C3:C10\) reads 7 rates, where this tab uses 8/],
    [column(rates), { from: "2" }, /reads 6 rates, where this tab uses 5/],
    [column(rates), { dt: 1 }, /another unit, spacing or dates/],
    [column([5.5, 5.75, null, 5, 5.25, 5.5]), {}, /can give an error/],
    [column([5.5, 5.75, "#N/A", 5, 5.25, 5.5]), {}, /can give an error/],
  ])("the pane says where a plain formula would differ (%#)", (cells, corrections, message) => {
    const { difference } = analysed(selectionOf(cells), corrections).plainRange;
    expect(difference?.en).toEqual(message && expect.stringMatching(message));
  });

  test.each(["#DIV/0!", "#BUSY!", "#GETTING_DATA"])("a last rate that shows %s is named, not left out", (shown) => {
    const selection = selectionOf(column([...rates, shown]));
    expect(analyse({ selection, corrections: {}, method: "ols" }).reading.problem?.en).toContain(shown);
  });

  test.each([
    ["General", "number"],
    ['"Rp "#,##0;[Red]-#,##0', "number"],
    ["h:mm:ss", "number"],
    ["0.00%", "percent"],
    ["0.00\\%", "percentSign"],
    ["[$-421]dd mmmm yyyy", "date"],
    ["m/d/yy h:mm", "date"],
    ["mmm", "month"],
    ["yyyy", "year"],
  ])("the format %s shows a %s", (format, look) => expect(lookOf(format)).toBe(look));
});

describe("a period as typed", () => {
  test.each([
    ["2018", [2018, 1, 1], [2018, 12, 31]],
    ["Februari 2020", [2020, 2, 1], [2020, 2, 29]],
    ["2019-12", [2019, 12, 1], [2019, 12, 31]],
    ["2019 Q4", [2019, 10, 1], [2019, 12, 31]],
    ["17/01/2018", [2018, 1, 17], [2018, 1, 17]],
  ])("%s", (typed, from, to) => {
    expect(readPeriodEnd(typed, "from", true)).toBe(serialOf(...from));
    expect(readPeriodEnd(typed, "to", true)).toBe(serialOf(...to));
  });

  test.each(["03/04/2020", "soon", "18"])("%s is refused", (typed) => {
    expect(() => readPeriodEnd(typed, "from", true)).toThrow(typed);
  });
});
