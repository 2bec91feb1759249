import { expect, onTestFinished, test, vi } from "vitest";
import { writeXlsx } from "../../../src/documents/xlsx/writeXlsx";
import { readFile } from "../../../src/hosts/browser/files/openFile";
import { toBook } from "../../../src/hosts/browser/files/toBook";
import { xlsxFile } from "../../../src/hosts/browser/files/xlsx";
import { buildStudy } from "../../../src/studies/buildStudy";
import { openingExample } from "../../../src/studies/openingExample";
import { PRESETS } from "../../../src/studies/presets";
import { byAddress, opened, partsOf, zipped } from "../../documents/files";
import { SAMPLE_BOOK, sheetOf, TEXTS } from "../../documents/sampleBook";
import { openSheet } from "../../support/univer";

/** Opens a file, or a book as one, as the Open button does. */
async function open(source) {
  const file =
    source instanceof File
      ? source
      : new File([source.sheets ? writeXlsx(source, "withAktuaria").bytes : source], "Bab 4.xlsx");
  const work = await readFile(file);
  const sheet = openSheet();
  sheet.spreadsheet.open(work.data);
  return { ...sheet, losses: (await work.losses(sheet.spreadsheet)).map(({ en }) => en) };
}

const download = async ({ spreadsheet }, form) => (await xlsxFile(spreadsheet, form)).file;
const contents = async (file) => opened(new Uint8Array(await file.arrayBuffer()));

test("a workbook keeps its formulas, looks, names and texts on the way in and out", async () => {
  const sheet = await open(SAMPLE_BOOK);
  const file = await download(sheet, "withAktuaria");
  const { book, cells } = await contents(file);
  expect(file.name).toBe("Bab 4.aktuaria.xlsx");
  const { cells: sample, ...layout } = SAMPLE_BOOK.sheets[0];
  expect(book.sheets[0]).toMatchObject({
    ...layout,
    charts: [],
    rowHeights: { 0: 33 },
    columnWidths: { 0: expect.closeTo(14, 0), 2: 30 },
  });
  for (const [address, { formula, spill, style, value }] of Object.entries(byAddress({ cells: sample }))) {
    expect([cells[address].formula, cells[address].spill, cells[address].style], address).toEqual([
      formula,
      spill,
      style,
    ]);
    if (/^.[12]$/.test(address)) expect(cells[address].value).toBe(value);
  }
  expect(book.names).toEqual(SAMPLE_BOOK.names);
  expect(book.sheets[1].hidden).toBe(true);
  expect(book.sheets[1].cells.map(({ value, error, formula }) => error ?? formula ?? value)).toEqual(TEXTS);
});

test("our functions come alive, and what is left out or comes out otherwise is listed", async () => {
  const { values, set, evaluate, losses } = await open(SAMPLE_BOOK);
  await set("A2", 0.07);
  expect(await values("B4:B6")).toEqual(await evaluate('=LIFE.APV({20;25;30},10,1000,0.07,"TMPI2023M")'));
  expect(losses).toEqual([
    expect.stringContaining('Charts on "Premi & <cadangan>" were left out'),
    expect.stringContaining("from Premi & <cadangan>!B4 on, differ"),
  ]);
});

test.each([
  ["the opening example", () => openingExample("id")],
  ["a study", () => buildStudy(PRESETS[0], "en").plan],
])("%s goes out with its charts in both forms, and comes back whole", async (_name, planOf) => {
  const plan = planOf();
  const sheet = openSheet();
  await sheet.workbook.addSheet(plan);
  const before = toBook(sheet.spreadsheet).sheets[1];
  const content = ({ cells }) => cells.map(({ row, column, value, formula }) => [row, column, value, formula]);
  expect(plan.charts.length).toBeGreaterThan(0);

  const alive = await open(await download(sheet, "withAktuaria"));
  const after = toBook(alive.spreadsheet).sheets[1];
  expect([alive.losses, content(after)]).toEqual([[], content(before)]);
  expect([after.charts, after.hiddenRows, after.choices]).toEqual([plan.charts, plan.hiddenRows ?? [], before.choices]);

  const file = await download(sheet, "anySpreadsheet");
  const { cells, charts } = (await contents(file)).book.sheets[1];
  expect(cells.filter(({ error, formula }) => error || /(CIR|LIFE)\.\w+\(/.test(formula))).toEqual([]);
  expect(charts.map(({ series }) => series)).toEqual(plan.charts.map(({ series }) => series));
  expect((await open(file)).losses.filter((loss) => /Calculated again|Charts/.test(loss))).toEqual([]);
});

test("a sheet whose layout the first release kept in the browser goes out with its charts", async () => {
  const { charts } = SAMPLE_BOOK.sheets[0];
  const layout = { sheet: "Sheet1", landmarks: [{ row: 2, column: 0, text: "Age" }], look: { styles: [], charts } };
  vi.stubGlobal("localStorage", { getItem: (key) => (key === "aktuaria.layouts.1" ? JSON.stringify([layout]) : null) });
  onTestFinished(() => void vi.unstubAllGlobals());
  const sheet = openSheet();
  await sheet.set("A3", [["Age"], [20, 1, 2], [25, 2, 4], [30, 3, 6]]);
  expect((await contents(await download(sheet, "anySpreadsheet"))).sheet.charts).toEqual(charts);
});

test("a function that the sheet lacks is reported, and a note in another language is not", async () => {
  const rows = `<row r="1"><c r="A1" t="str"><f>"a note"</f><v>catatan</v></c><c r="B1"><f>NOSUCH(1)</f><v>2</v></c></row>`;
  expect((await open(zipped(partsOf(rows)))).losses).toEqual([expect.stringContaining("Data!B1 differs")]);
});

test("a sheet that formulas could not refer to is renamed, in the formulas too", async () => {
  const { values, losses } = await open({
    sheets: [
      sheetOf({ A1: { value: 6, formula: "='Final!'!A1+n" }, A2: { value: "'Final!'!", formula: `="'Final!'!"` } }),
      sheetOf({ A1: 3 }, { name: "Final!" }),
    ],
    names: [{ name: "n", formula: "='Final!'!$A$1" }],
  });
  expect([await values("Sheet1!A1:A2"), losses]).toEqual([
    [[6], ["'Final!'!"]],
    [expect.stringContaining('named "Final"')],
  ]);
});

test("a list down a whole column is cut to the sheet", async () => {
  const list = '<dataValidation type="list" sqref="B1:B1048576"><formula1>"a,b"</formula1></dataValidation>';
  const { spreadsheet, value } = await open(
    zipped(partsOf('<row r="1"><c r="A1"><v>1</v></c></row>', { after: `<dataValidations>${list}</dataValidations>` })),
  );
  expect([await value("A1"), toBook(spreadsheet).sheets[0].choices]).toEqual([
    1,
    [{ area: { row: 0, column: 1, rows: 1000, columns: 1 }, values: ["a", "b"] }],
  ]);
});

test.each([
  ["rates.csv", "date,rate\n2020-01-01,5", "import button"],
  ["empty.xlsx", "", "not an .xlsx"],
  ["cut.json", '{"format":"aktuaria-sheet"', "damaged"],
  ["old.xls", new Uint8Array([0xd0, 0xcf, 0x11, 0xe0, 0, 0]), "xlsx"],
  ["cut.xlsx", zipped(partsOf("")).slice(0, 300), "damaged"],
])("%s is refused with its cure", async (name, bytes, cure) => {
  await expect(readFile(new File([bytes], name))).rejects.toThrow(new RegExp(`${name}.*${cure}`));
});
