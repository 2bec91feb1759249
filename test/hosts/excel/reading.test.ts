import { beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { excelHost } from "../../../src/hosts/excel/host";
import { Book } from "../../support/excel/book";
import { startExcel } from "../../support/excel/inNode";

const area = (row, column, rows = 1, columns = 1) => ({ sheet: "Sheet1", row, column, rows, columns });
let workbook;
let excel;
let sheet;

beforeAll(async () => {
  excel = await startExcel();
});

beforeEach(() => {
  ({ workbook } = excelHost(""));
  excel.book = new Book();
  [sheet] = excel.book.sheets;
});

describe("the selection", () => {
  test("of a whole column is cut to the used range", async () => {
    sheet.type(2, 0, [
      ["date", "rate"],
      [1, 5.75],
      [2, 5.5],
    ]);
    await excel.select(area(0, 1, 1_048_576));
    expect(await workbook.selection()).toEqual(area(2, 1, 3));
    expect(await workbook.usedArea("Sheet1")).toEqual(area(2, 0, 3, 2));
  });

  test("outside the used range is its first cell", async () => {
    await excel.select(area(9, 4, 3, 3));
    expect(await workbook.selection()).toEqual(area(9, 4));
    expect(await workbook.usedArea("Sheet1")).toBeNull();
  });

  test("of a chart or of several ranges is explained", async () => {
    excel.book.selected = undefined;
    await expect(workbook.selection()).rejects.toThrow("Select one rectangle of cells");
  });

  test("can be moved", async () => {
    await workbook.select(area(4, 2, 2, 3));
    expect(excel.book.selected.area).toEqual({ row: 4, column: 2, rows: 2, columns: 3 });
  });
});

describe("reading", () => {
  test("tells a blank from a zero, and brings number formats", async () => {
    sheet.type(0, 0, [
      ["rate", true],
      [0, ""],
      [0.0575, "#N/A"],
    ]);
    sheet.setFormat(2, 0, { NumberFormat: "0.00%" });
    expect(await workbook.read(area(0, 0, 3, 2))).toEqual({
      values: [
        ["rate", true],
        [0, null],
        [0.0575, "#N/A"],
      ],
      numberFormats: [
        ["General", "General"],
        ["General", "General"],
        ["0.00%", "General"],
      ],
      date1904: false,
    });
  });

  test("sees the 1904 date system", async () => {
    excel.book.date1904 = true;
    expect((await workbook.read(area(0, 0))).date1904).toBe(true);
  });

  test("takes 200,000 rows in order, in responses under 5 MB, with progress", async () => {
    const rows = Array.from({ length: 200_000 }, (_, row) => [40_000 + row, Math.sin(row + 1)]);
    sheet.type(1, 0, rows);
    const shares = [];
    const { values } = await workbook.read(area(1, 0, rows.length, 2), { onProgress: (share) => shares.push(share) });
    expect(JSON.stringify(values) === JSON.stringify(rows)).toBe(true);
    expect(shares).toEqual(Array.from({ length: 20 }, (_, piece) => (piece + 1) / 20));
  });

  test("takes smaller pieces when the cells hold long texts", async () => {
    const rows = Array.from({ length: 701 }, (_, row) => [`${row} ${"x".repeat(20_000)}`]);
    sheet.type(0, 0, rows);
    const { values } = await workbook.read(area(0, 0, rows.length));
    expect(values.map(([text]) => parseInt(text))).toEqual(rows.map((_, row) => row));
  });

  test("stops when it is cancelled", async () => {
    const control = new AbortController();
    const onProgress = vi.fn(() => control.abort());
    await expect(workbook.read(area(0, 0, 100_000), { signal: control.signal, onProgress })).rejects.toThrow("abort");
    expect(onProgress).toHaveBeenCalledOnce();
  });

  test("explains a sheet that has gone", async () => {
    await expect(workbook.read({ ...area(0, 0), sheet: "Old" })).rejects.toThrow("renamed or deleted");
  });
});

test("once the pane is open, no read is sent as a write, which would clear undo", async () => {
  sheet.type(0, 0, [[1], [2]]);
  excel.book.date1904 = true;
  excel.book.names.set("Rates", { sheet, area: area(0, 0, 2) });
  const stop = workbook.watch(() => undefined);
  await vi.waitUntil(() => excel.book.subscriptions.size === 4);
  await workbook.names();
  excel.writes = 0;

  const selected = await workbook.selection();
  expect(await workbook.read(selected)).toMatchObject({ values: [[1]], date1904: true });
  await Promise.all([workbook.usedArea("Sheet1"), workbook.isEmpty(selected), workbook.namedArea("Rates")]);
  expect(excel.writes).toBe(0);
  await workbook.addName("More", selected);
  expect(excel.writes).toBe(1);
  stop();
});

test("the date system is asked for again after a failure", async () => {
  excel.refuse = (name) => (name === "Date" ? "GeneralException" : undefined);
  await expect(workbook.read(area(0, 0))).rejects.toThrow("Excel refused");
  excel.refuse = () => undefined;
  expect((await workbook.read(area(0, 0))).date1904).toBe(false);
});

test("a formula that shows nothing is not an empty cell", async () => {
  sheet.type(30_000, 0, [['=""']]);
  expect(await workbook.isEmpty(area(0, 0, 30_000))).toBe(true);
  expect(await workbook.isEmpty(area(0, 0, 30_001))).toBe(false);
});

test("watching follows the selection and the cells, rests while the pane is closed, and stops", async () => {
  const [changes, witness] = [[], []];
  const stop = workbook.watch((change) => changes.push(change));
  await vi.waitUntil(() => excel.book.subscriptions.size === 4);
  for (const kind of ["SelectionChanged", "DataChanged", "Activated", "Calculated"]) await excel.raise(kind);
  await expect.poll(() => changes.toSorted()).toEqual(["cells", "cells", "selection", "selection"]);

  changes.length = 0;
  const settle = () => workbook.names();
  await settle();
  excel.showPane(false);
  await settle();
  await excel.raise("DataChanged");
  await settle();
  expect(changes).toEqual([]);
  excel.showPane(true);
  await expect.poll(() => changes).toEqual(["cells", "selection"]);

  stop();
  workbook.watch((change) => witness.push(change));
  await excel.raise("SelectionChanged");
  await expect.poll(() => witness).toEqual(["selection"]);
  expect(changes).toHaveLength(2);
  expect(reportError).not.toHaveBeenCalled();
});

test("an Excel below the manifest's level would be refused, so the level is really checked", async () => {
  await startExcel({ apiLevel: "1.6" });
  await expect(workbook.read(area(0, 0))).rejects.toThrow(/ExcelApi 1\.7/);
});
