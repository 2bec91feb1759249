import { expect, test } from "vitest";
import { valuesOf } from "../../src/documents/book";
import { bookOfStudy, exampleWorkbook } from "../../src/documents/exampleWorkbook";
import { writeXlsx } from "../../src/documents/xlsx/writeXlsx";
import { buildStudy } from "../../src/studies/buildStudy";
import { PRESETS } from "../../src/studies/presets";
import { findStudy } from "../../src/studies/stored/findStudy";
import { byAddress, opened, unzipped } from "./files";

const formulasOf = (sheet) =>
  Object.fromEntries(
    Object.entries(byAddress(sheet)).flatMap(([address, { formula, spill }]) =>
      formula ? [[address, [formula, spill]]] : [],
    ),
  );

test("the main example comes back from the form for Aktuaria, with its formulas, charts and study", async () => {
  const book = bookOfStudy(buildStudy(PRESETS[0], "id"));
  const { bytes, notes } = writeXlsx(book, "withAktuaria");
  const { sheet, leftOut } = await opened(bytes);
  expect([notes, leftOut]).toEqual([[], []]);
  expect(formulasOf(sheet)).toEqual(formulasOf(book.sheets[0]));
  expect(book.sheets[0].charts).toMatchObject(
    sheet.charts.map(({ title, series, place }) => ({ title, series, place })),
  );
  expect(findStudy(valuesOf(sheet, "")).study.title).toEqual(PRESETS[0].title);
});

test("no example's default workbook needs an add-in or a new Excel, or loses a formula to them", () => {
  for (const study of PRESETS) {
    const { bytes, notes } = writeXlsx(bookOfStudy(buildStudy(study, "en")), "anySpreadsheet");
    expect(
      notes.map(({ en }) => en),
      study.title.en,
    ).toEqual([]);
    expect(unzipped(bytes)["xl/worksheets/sheet1.xml"]).not.toMatch(/_xl(?:dudf|fn)/);
  }
});

test("the default workbook says that our results are values, in the study's language", () => {
  const xml = unzipped(exampleWorkbook(PRESETS[18], "id"))["xl/worksheets/sheet1.xml"];
  expect(xml).toContain("Hasil Aktuaria di sini berupa nilai");
  expect(xml).toContain("<conditionalFormatting");
});
