import { readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { buildStudy } from "../../src/studies/buildStudy";
import { findStudy } from "../../src/studies/stored/findStudy";
import { chartsOf } from "../../src/taskpane/tables/sheet/charts";

/** A sample has a JSON value on each line. */
const linesOf = (file) =>
  readFileSync(`test/surface/${file}`, "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

afterEach(() => vi.unstubAllGlobals());

test("a sheet with a description of version 1 gives its study, its tables and its charts", () => {
  const values = linesOf("study.v1.jsonl");
  const { study, language, results, tables, contract } = findStudy(values);
  expect(language).toBe("id");
  expect(values[contract.benefit.row][contract.benefit.column]).toBe(100_000_000);
  expect(tables.map(({ kind }) => kind)).toEqual(["history", "premiums", "sensitivity", "profitMeasures", "profit"]);
  const charts = chartsOf("Any name", values);
  expect(charts).toHaveLength(4);
  for (const { y } of charts.flatMap(({ series }) => series)) expect(values[y.row][y.column]).toBeTypeOf("number");

  const rebuilt = buildStudy(study, language);
  const premiums = (grid, { data }) => grid.slice(data.row, data.row + data.rows).map((line) => line[1]);
  expect(premiums(rebuilt.calculated, rebuilt.outline.results)).toEqual(
    premiums(values, results).map((premium) => expect.closeTo(premium, 2)),
  );
});

test("a sheet whose layout is in aktuaria.layouts.1 keeps its charts, by its name or its title", () => {
  const [stored, ...values] = linesOf("layouts.v1.jsonl");
  vi.stubGlobal("localStorage", { getItem: (key) => (key === "aktuaria.layouts.1" ? JSON.stringify(stored) : null) });
  for (const sheet of ["Study 13", "Renamed"]) {
    const [{ series }] = chartsOf(sheet, values);
    expect(values[series[0].y.row][series[0].y.column]).toBeCloseTo(11_865_829.54, 2);
  }
  expect(chartsOf("Study 13", [[], ...values])).toEqual([]);
});
