import { parseXML } from "@borgar/simple-xml";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { areaOf } from "../../src/documents/xlsx/areas";
import { writeXlsx } from "../../src/documents/xlsx/writeXlsx";
import { DECLARATIONS } from "../../src/functions";
import { byAddress, opened, unzipped } from "./files";
import { SAMPLE_BOOK, sheetOf } from "./sampleBook";

const SHEET = "xl/worksheets/sheet1.xml";
const written = (cells, form, names = [], rest = {}) => writeXlsx({ sheets: [sheetOf(cells, rest)], names }, form);

/** The `<f>` of a cell with this formula. */
const stored = (formula) =>
  parseXML(unzipped(written({ A1: { value: 1, formula } }, "withAktuaria").bytes)[SHEET]).querySelector("f");

describe("for Excel with Aktuaria", () => {
  test("a book comes back as it was", async () => {
    const { bytes, notes } = writeXlsx(SAMPLE_BOOK, "withAktuaria");
    const { book, leftOut } = await opened(bytes);
    expect([notes, leftOut]).toEqual([[], []]);
    expect(book.names).toEqual(SAMPLE_BOOK.names);
    SAMPLE_BOOK.sheets.forEach(({ cells, ...look }, index) => {
      expect(book.sheets[index]).toMatchObject(look);
      expect(byAddress(book.sheets[index])).toEqual(byAddress({ cells }));
    });
  });

  test("the short date is Excel's own, which follows the region", () => {
    expect(unzipped(writeXlsx(SAMPLE_BOOK, "withAktuaria").bytes)["xl/styles.xml"]).toContain('<xf numFmtId="14"');
  });

  test("every function of ours comes back under its name", async () => {
    const cells = DECLARATIONS.map(({ name }, index) => [`A${index + 1}`, { value: 1, formula: `=${name}(1)` }]);
    const { sheet } = await opened(written(Object.fromEntries(cells), "withAktuaria").bytes);
    expect(sheet.cells.map(({ formula }) => formula)).toEqual(cells.map(([, { formula }]) => formula));
  });

  test("a call is a dynamic array even in one cell, as Excel stores it", () => {
    const parts = unzipped(written({ A1: { value: 1, formula: "=cir.premium(30)" } }, "withAktuaria").bytes);
    expect(parts[SHEET]).toContain('<c r="A1" cm="1"><f t="array" ref="A1">_xldudf_CIR_PREMIUM(30)</f><v>1</v></c>');
    expect(parts["xl/metadata.xml"]).toContain('fDynamic="1"');
  });

  test.each([
    ["=NORM.S.INV(0.5)", "_xlfn.NORM.S.INV(0.5)"],
    ["=SORT(B1:B3)", "_xlfn._xlws.SORT(B1:B3)"],
    ["=LET(v,1.05,v^2)", "_xlfn.LET(_xlpm.v,1.05,_xlpm.v^2)"],
    ["=@B1:B3+1", "_xlfn.SINGLE(B1:B3)+1"],
    [`=LEN("${"a".repeat(256)}")`, `LEN(("${"a".repeat(120)}"&"${"a".repeat(120)}"&"${"a".repeat(16)}"))`],
  ])("%s is spelled for the file", (formula, spelling) => {
    expect(stored(formula).textContent).toBe(spelling);
  });

  test.each([
    ["=SUM(B1:B3)+INDEX(B:B,2)*$C$1", null],
    ["=SUM(B1:B3*C1:C3)", "array"],
    ["=SUM(SQRT(B1:B3))", "array"],
    ["=SUM(INDEX(B1:B3,C1:C2))", "array"],
    ["=SUM(1/rates)", "array"],
  ])("%s is stored as type %s", (formula, type) => {
    expect(stored(formula).getAttribute("t")).toBe(type);
  });
});

describe("for any spreadsheet", () => {
  test("our calls leave their values, and the other formulas stay", async () => {
    const { bytes, notes } = writeXlsx(SAMPLE_BOOK, "anySpreadsheet");
    const { cells } = await opened(bytes);
    expect(notes).toEqual([]);
    for (const [address, { value }] of Object.entries(byAddress(SAMPLE_BOOK.sheets[0])))
      expect(cells[address].value).toBe(value);
    const formulas = Object.entries(cells).flatMap(([address, { formula }]) => (formula ? [address + formula] : []));
    expect(formulas).toEqual([
      "A4=20+0*$D$4",
      "C4=B4:B6*2",
      "A5=20+1*$D$4",
      "A6=20+2*$D$4",
      "A8=SUM(B4:B6)",
      "B8=SUM(A4:A6*B4:B6)",
      'D8="CIR.FIT("&D4&")"',
      "E8=STDEV.S(B4:B6)",
    ]);
  });

  test("a call that hides behind names becomes a value too", async () => {
    const names = [
      { name: "twice", formula: "=2*Premium" },
      { name: "premium", formula: "=CIR.PREMIUM(30)" },
    ];
    const { book, cells } = await opened(
      written({ A1: { value: 4, formula: "=twice+0" } }, "anySpreadsheet", names).bytes,
    );
    expect([book.names, cells.A1]).toEqual([[], { row: 0, column: 0, value: 4 }]);
  });

  test("what cannot be kept is told", async () => {
    const { bytes, notes } = written(
      {
        A1: { value: 1, formula: "=XLOOKUP(1,B1:B2,C1:C2)" },
        A2: { value: "#NAME?", error: true, formula: "=1+*" },
        A3: { value: "#SPILL!", error: true, formula: "=B1:B2", spill: "A3:A4" },
        A4: "in the way",
        A5: "a".repeat(40_000),
      },
      "anySpreadsheet",
      [],
      { choices: [{ area: areaOf("B1"), values: ["0,5"] }] },
    );
    expect(notes.map(({ code, values }) => `${code} ${values.count} ${values.first}`).sort()).toEqual([
      "xlsx.errors 2 Sheet1!A2",
      "xlsx.longList 1 Sheet1!B1",
      "xlsx.longText 1 Sheet1!A5",
      "xlsx.notForExcel 1 Sheet1!A2",
      "xlsx.tooNew 1 Sheet1!A1",
    ]);
    const { cells } = await opened(bytes);
    expect([cells.A1.formula, cells.A2.formula, cells.A3.spill, cells.A4.value]).toEqual([
      undefined,
      undefined,
      undefined,
      "in the way",
    ]);
  });
});

test("any text and any number come back unchanged", async () => {
  const pieces = fc.oneof(
    fc.string({ unit: "binary", maxLength: 3 }),
    fc.constantFrom("_x000D_", "_x", "\r", "\n", " ", "\0", "\ud800", "&amp;", "]]>"),
  );
  const texts = fc.array(pieces, { maxLength: 5 }).map((list) => list.join(""));
  const numbers = fc.double({ noNaN: true, noDefaultInfinity: true });
  const values = fc.sample(fc.oneof(texts, numbers), { seed: 1, numRuns: 600 }).filter(Boolean);
  const { sheet } = await opened(
    written(Object.fromEntries(values.map((value, row) => [`A${row + 1}`, value])), "anySpreadsheet").bytes,
  );
  expect(sheet.cells.map(({ value }) => value)).toEqual(values);
  expect(sheet.cells.filter(({ formula, error }) => formula || error)).toEqual([]);
});
