import fc from "fast-check";
import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { excelHost } from "../../../src/hosts/excel/host";
import { Book } from "../../support/excel/book";
import { startExcel } from "../../support/excel/inNode";

const area = (row, column, rows = 1, columns = 1) => ({ row, column, rows, columns });
const onSheet1 = (...at) => ({ sheet: "Sheet1", ...area(...at) });
const cellsAt = (row, column, cells) => ({ blocks: [{ row, column, cells }], styles: [] });
let workbook;
let excel;
let sheet;

beforeAll(async () => {
  excel = await startExcel();
  ({ workbook } = excelHost(""));
});

beforeEach(() => {
  excel.book = new Book();
  excel.refuse = () => undefined;
  [sheet] = excel.book.sheets;
});

describe("writing", () => {
  test("enters numbers and formulas, and leaves a null cell alone", async () => {
    sheet.type(1, 2, [["mine"]]);
    await workbook.write("Sheet1", cellsAt(1, 1, [[0.58, null, true], [{ formula: "=CIR.BOND(1,B2,0.05,0.1)" }]]));
    expect((await workbook.read(onSheet1(1, 1, 1, 3))).values).toEqual([[0.58, "mine", true]]);
    expect(sheet.content(2, 1).formula).toBe("=CIR.BOND(1,B2,0.05,0.1)");
  });

  test("keeps any text as that text", async () => {
    const risky = ["=1+1", "+62", "-A1", "@SUM(A1)", "007", "1e5", "2025-12-17", "TRUE", "'quoted", "<b>x</b>"];
    const texts = [...risky, ...fc.sample(fc.string({ minLength: 1 }), { seed: 1, numRuns: 200 })];
    await workbook.write("Sheet1", cellsAt(0, 0, [texts]));
    expect((await workbook.read(onSheet1(0, 0, 1, texts.length))).values).toEqual([texts]);
    expect(sheet.formulas()).toEqual([]);
  });

  test("makes a formula calculate in a cell formatted as Text, and keeps the user's other formats", async () => {
    ["@", "0.0", "@"].forEach((NumberFormat, column) => sheet.setFormat(0, column, { NumberFormat }));
    await workbook.write("Sheet1", cellsAt(0, 0, [[{ formula: "=1+1" }, 2, null]]));
    expect(sheet.formulas()).toEqual(["=1+1"]);
    expect((await workbook.read(onSheet1(0, 0, 1, 3))).numberFormats).toEqual([["General", "0.0", "@"]]);
  });

  test("applies styles in order, and only ever widens a column", async () => {
    sheet.columnWidths[1] = 300;
    const look = {
      bold: true,
      italic: true,
      fontSize: 9,
      color: "#112233",
      fill: "#eeeeee",
      align: "right",
      verticalAlign: "center",
      wrap: true,
    };
    const styles = [
      { area: area(0, 0, 2, 2), style: { ...look, numberFormat: "0.00", borderTop: true, borderBottom: true } },
      { area: area(1, 0, 1, 2), style: { bold: false, numberFormat: '"Rp "#,##0', merge: true } },
    ];
    await workbook.write("Sheet1", { blocks: [], styles, columnWidths: { 0: 20, 1: 20 } });
    const shared = {
      FontItalic: true,
      FontSize: 9,
      FontColor: "#112233",
      FillColor: "#eeeeee",
      HorizontalAlignment: "Right",
      VerticalAlignment: "Center",
      WrapText: true,
    };
    expect(sheet.format(0, 1)).toEqual({ ...shared, FontBold: true, NumberFormat: "0.00", EdgeTopStyle: "Continuous" });
    expect(sheet.format(1, 0)).toEqual({
      ...shared,
      FontBold: false,
      NumberFormat: '"Rp "#,##0',
      EdgeBottomStyle: "Continuous",
    });
    expect(sheet.merges).toEqual([area(1, 0, 1, 2)]);
    // Excel shows a width of 20 characters as 145 pixels.
    expect(sheet.columnWidths).toEqual({ 0: 145 * 0.75, 1: 300 });
  });

  test.each([
    ["AccessDenied", "protected"],
    ["InvalidOperationInCellEditMode", "Press Enter"],
    ["GeneralException", "Excel refused the request"],
  ])("explains %s", async (code, words) => {
    excel.refuse = (name) => (name === "Formulas" ? code : undefined);
    await expect(workbook.write("Sheet1", cellsAt(0, 0, [[1]]))).rejects.toThrow(words);
  });
});

describe("a new sheet", () => {
  const series = [1, 2].map((column) => ({ name: `Curve ${column}`, x: area(0, 0, 2), y: area(0, column, 2) }));
  const chart = { title: "Premium", xTitle: "Age", yTitle: "Rp", yFormat: "#,##0", series, place: area(4, 1, 10, 6) };
  const plan = {
    ...cellsAt(0, 0, [
      [20, 1, 2],
      [21, 3, 4],
    ]),
    name: "sheet1",
    styles: [{ area: area(0, 0), style: { bold: true } }],
    columnWidths: { 0: 30 },
    rowHeights: { 1: 28 },
    hiddenRows: [2, 5],
    choices: [{ area: area(1, 1), values: ["term", "endowment"] }],
    hideGridlines: true,
    charts: [chart],
  };

  test("takes a fresh name and is shown", async () => {
    expect(await workbook.addSheet(plan)).toBe("sheet1 (2)");
    expect(sheet.contents.size).toBe(0);
    expect(excel.book.selected.sheet).toMatchObject({
      name: "sheet1 (2)",
      showGridlines: false,
      rowHeights: { 1: 28 },
      hiddenRows: [2, 5],
    });
  });

  test("has drop-down lists that refuse no other input, except those that Excel cannot hold", async () => {
    const unfit = [["0,5", "1"], ["x".repeat(256)]].map((values) => ({ area: area(0, 0), values }));
    const { validations } = excel.book.sheet(
      await workbook.addSheet({ ...plan, choices: [...unfit, ...plan.choices] }),
    );
    expect(validations).toMatchObject([
      {
        cells: area(1, 1),
        Rule: { list: { inCellDropDown: true, source: "term,endowment" } },
        ErrorAlert: { showAlert: false },
      },
    ]);
  });

  test("can show a picture, under a name made from its title", async () => {
    const bytes = Uint8Array.from({ length: 300_000 }, (_, at) => at);
    const name = await workbook.addPicture("Rates: history", new Blob([bytes]));
    expect(excel.book.selected.sheet).toMatchObject({
      name,
      pictures: [{ base64: Buffer.from(bytes).toString("base64"), AltTextDescription: "Rates: history" }],
    });
  });

  test("has native charts with only the planned series, titles and axis labels", async () => {
    const { charts } = excel.book.sheet(await workbook.addSheet(plan));
    expect(charts).toMatchObject([
      {
        type: "XYScatterLinesNoMarkers",
        series,
        Title: { Text: "Premium", Visible: true },
        Legend: { Visible: true },
        Axes: {
          CategoryAxis: { Title: { Text: "Age", Visible: true } },
          ValueAxis: { Title: { Text: "Rp", Visible: true }, NumberFormat: "#,##0" },
        },
        corners: [area(4, 1), area(13, 6)],
      },
    ]);
  });

  test.each([
    "Formulas",
    "Bold",
    "ColumnWidth",
    "RowHeight",
    "RowHidden",
    "Rule",
    "Gridlines",
    "SetXAxisValues",
    "Activate",
  ])("is removed when Excel refuses %s", async (refused) => {
    excel.refuse = (name) => (name === refused ? "GeneralException" : undefined);
    await expect(workbook.addSheet(plan)).rejects.toThrow("Excel refused the request: GeneralException");
    expect(excel.book.sheets).toEqual([sheet]);
  });

  test("takes a 12 MB import in requests under 5 MB", async () => {
    const rows = Array.from({ length: 60_000 }, (_, row) => [`${"é".repeat(90)}${row}`, row / 7]);
    const { contents } = excel.book.sheet(
      await workbook.addSheet({ ...cellsAt(0, 0, rows), name: "Data", charts: [] }),
    );
    expect(contents.size).toBe(120_000);
    expect(rows.every(([text], row) => contents.get(`${row},0`).value === text)).toBe(true);
  });
});

describe("names", () => {
  test("are added, listed and found", async () => {
    await workbook.addName("TMI2019_M", onSheet1(3, 5));
    expect(await workbook.names()).toEqual(["TMI2019_M"]);
    expect(await workbook.namedArea("tmi2019_m")).toEqual(onSheet1(3, 5));
  });

  test("are never replaced", async () => {
    await workbook.addName("Table_M", onSheet1(0, 0));
    await expect(workbook.addName("TABLE_M", onSheet1(9, 9))).rejects.toThrow("already has the name TABLE_M");
    expect(await workbook.namedArea("Table_M")).toEqual(onSheet1(0, 0));
  });

  test("that are missing or hold a constant have no area", async () => {
    excel.book.names.set("Rate", null);
    expect([await workbook.namedArea("Rate"), await workbook.namedArea("Other")]).toEqual([null, null]);
  });
});

test.each([
  ["PC", true],
  ["OfficeOnline", true],
  ["Mac", false],
  ["iOS", false],
])("on %s, whether the host can save a file is %s", async (platform, can) => {
  await startExcel({ platform });
  expect(excelHost("").saveFile !== undefined).toBe(can);
});
