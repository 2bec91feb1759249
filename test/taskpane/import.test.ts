import { describe, expect, test } from "vitest";
import { planImport } from "../../src/taskpane/import/importPlan";
import { partsOf, zipped } from "../documents/files";
import { workbookOf } from "./workbookFile";

const imported = (bytes, options) => planImport({ bytes, name: "rates.xlsx", language: "en", ...options });
const cellsOf = ({ plan }) => plan.blocks[0].cells;

describe("an .xlsx file", () => {
  test("with one sheet to show comes in at once, as values and never as formulas", async () => {
    const data = [["=1+1", { value: 2, formula: "=1+1" }]];
    const result = await imported(workbookOf({ Empty: [], Data: data, _Lookup: [[1]] }));
    expect([result.plan.name, cellsOf(result)]).toEqual(["rates", [["=1+1", 2]]]);
  });

  test("with several sheets asks which", async () => {
    const bytes = workbookOf({ Male: [[1]], Empty: [], Female: [[2]] });
    expect(await imported(bytes)).toEqual({ sheets: ["Male", "Female"] });
    const result = await imported(bytes, { sheet: "Female" });
    expect([result.plan.name, cellsOf(result)]).toEqual(["Female", [[2]]]);
  });

  test("keeps the formats of its numbers, and its dates in either date system", async () => {
    const [date, percent] = [{ numberFormat: "yyyy-mm-dd" }, { numberFormat: "0.00%" }];
    const rows = [43924, 43954].map((value) => [
      { value, style: date },
      { value: 0.05, style: percent },
    ]);
    const bytes = workbookOf({ Data: [["Date", "Rate"], ...rows, ["n", 2]] });
    const result = await imported(bytes, { date1904: true });
    expect(cellsOf(result).slice(1)).toEqual([
      [43924 - 1462, 0.05],
      [43954 - 1462, 0.05],
      ["n", 2],
    ]);
    expect(result.plan.styles).toEqual(
      [date, percent].map((style, column) => ({ area: { row: 1, column, rows: 2, columns: 1 }, style })),
    );
    expect(cellsOf(await imported(bytes))[1][0]).toBe(43924);
  });

  test("says when a formula was saved without its result", async () => {
    const { notes } = await imported(
      zipped(partsOf('<row r="1"><c r="A1"><v>1</v></c><c r="B1"><f>A1*2</f></c></row>')),
    );
    expect(notes[0].en).toMatch(/without its result in B1/);
  });

  test("is refused when it is empty", async () => {
    await expect(imported(workbookOf({ Empty: [] }))).rejects.toThrow("rates.xlsx is empty.");
  });
});
