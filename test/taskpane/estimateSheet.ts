import { expect } from "vitest";
import { call } from "../../src/functions";
import { analyse } from "../../src/taskpane/estimate/analyse";
import { liveBlock } from "../../src/taskpane/estimate/liveBlock";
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

/** Writes the selection into an open sheet, inserts the live block, and expects the pane's figures in it. */
export async function expectSameInSheet(sheet, selection, corrections = {}, { model = "CIR", method = "ols" } = {}) {
  const name = await sheet.workbook.addSheet({
    name: "BI's rates",
    blocks: [{ ...selection.area, cells: selection.values }],
    styles: [],
    charts: [],
  });
  const source = { ...selection.area, sheet: name };
  const { series, fitArguments, fits, problem } = analysed({ ...selection, area: source }, corrections, method);
  expect(problem?.en).toBeUndefined();
  const fit = fits[model].value;
  const contract = fit.model ? CONTRACT : undefined;
  await sheet.workbook.select(source);
  const block = liveBlock({ model, method, source, fitArguments, contract, language: "en" });
  const place = await insertCells(sheet.workbook, block);
  const { values } = await sheet.workbook.read(place);
  const shown = Object.fromEntries(values.map(([label, value]) => [label, value]));
  const why = `${fitArguments.ratesOnOwnSheet} ${await sheet.errors(name)}`;
  expect(shown.n, why).toBe(series.values.length);
  for (const key of ["kappa", "theta", "sigma", "r0"]) {
    const error = Math.abs(shown[key] - fit.parameters[key]);
    expect(error, `${key} of ${why}`).toBeLessThanOrEqual(1e-7 * Math.abs(fit.parameters[key]));
  }
  if (contract) {
    const [[premium]] = call("LIFE.PREMIUM", [30, 10, 100_000_000, fit.model, CONTRACT.mortality]);
    expect(shown["Net yearly premium"] / premium, why).toBeCloseTo(1, 7);
  }
  return { series, fitArguments, rates: fitArguments.ratesOnOwnSheet, place, shown };
}
