import { expect } from "vitest";
import { call } from "../../src/functions";
import { analyse } from "../../src/taskpane/estimate/analyse";
import { liveBlock } from "../../src/taskpane/estimate/liveBlock";
import { boundPremium, runBacktest } from "../../src/taskpane/estimate/trust";
import { insertCells } from "../../src/taskpane/shared/insertCells";

const CONTRACT = { age: 30, term: 10, benefit: 100_000_000, mortality: "TMPI2023M" };

/** Cells as a selection at C3, so that no test passes by starting at A1. `format(row, column)` gives number formats. */
export function selectionOf(values, { format = () => "General", date1904 = false } = {}) {
  const area = { sheet: "Sheet1", row: 2, column: 2, rows: values.length, columns: values[0].length };
  return { area, values, numberFormats: values.map((row, r) => row.map((_, c) => format(r, c))), date1904 };
}

export function analysed(selection, corrections = {}, method = "ols") {
  const { reading, fits, survey } = analyse({ selection, corrections, method });
  return { ...reading.value, problem: reading.problem, fits, survey };
}

/** Writes the selection into an open sheet, inserts the live block, and expects all the pane's figures in it. */
export async function expectSameInSheet(sheet, selection, corrections = {}, { model = "CIR", method = "ols" } = {}) {
  const name = await sheet.workbook.addSheet({
    name: "BI's rates",
    blocks: [{ ...selection.area, cells: selection.values }],
    styles: [],
    charts: [],
  });
  const placed = { ...selection, area: { ...selection.area, sheet: name } };
  return expectSameWhenInserted(sheet, placed, corrections, { model, method });
}

/** The same for cells that are on the sheet already. `rates` is the range that FIT is given. */
export async function expectSameWhenInserted(
  sheet,
  selection,
  corrections = {},
  { model = "CIR", method = "ols" } = {},
) {
  const { series, plainRange, fits, problem } = analysed(selection, corrections, method);
  expect(problem?.en).toBeUndefined();
  const fit = fits[model].value;
  const contract = fit.model ? CONTRACT : undefined;
  await sheet.workbook.select(selection.area);
  const block = liveBlock({ estimate: { selection, series, plainRange, method }, model, contract, language: "en" });
  const place = await insertCells(sheet.workbook, block);
  const { values } = await sheet.workbook.read(place);
  const rowNamed = (name) => values.find(([label]) => label === name) ?? [];
  const shown = Object.fromEntries(values.toReversed());
  const written = block.plan(place).blocks.flatMap(({ cells }) => cells.flat());
  const { formula } = written.find((cell) => cell?.formula?.includes(".FIT("));
  const why = `${formula} ${await sheet.errors(place.sheet)}`;
  const expectSame = (cell, figure) =>
    expect(Math.abs(cell - figure), why).toBeLessThanOrEqual(1e-7 * Math.abs(figure));
  expect(shown.n, why).toBe(series.values.length);
  for (const key of ["kappa", "theta", "sigma", "r0"]) expectSame(shown[key], fit.parameters[key]);
  if (contract) {
    const [[premium]] = call("LIFE.PREMIUM", [30, 10, 100_000_000, fit.model, CONTRACT.mortality]);
    expectSame(shown["Net yearly premium"], premium);
    const { lower, upper } = boundPremium({ ...series, model, contract, language: "en" });
    [lower, upper].forEach((bound, side) => expectSame(rowNamed("premium")[2 + side], bound ?? 0));
  }
  const backtest = runBacktest({ model, method, series });
  expectSame(shown.rmse, backtest.model?.rmse ?? 0);
  expectSame(shown.rmse_walk, backtest.walk.rmse);
  return { series, plainRange, rates: /\((.*?),/.exec(formula)[1], place, shown };
}
