import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { valuesOf } from "../../src/documents/book";
import { readXlsx } from "../../src/documents/xlsx/readXlsx";
import { findStudy } from "../../src/studies/stored/findStudy";

test("a download for Excel with Aktuaria opens with its calls, its values and its study", async () => {
  const { book, leftOut } = await readXlsx(readFileSync("test/surface/withAktuaria.v1.xlsx"), "sample.xlsx");
  const [sheet] = book.sheets;
  expect(leftOut).toEqual([]);
  expect(sheet.cells.filter(({ formula }) => formula?.includes("LIFE.VARIANCE("))).toHaveLength(2);
  expect(sheet.cells.map(({ value }) => value)).toContainEqual(expect.closeTo(11_865_829.54, 2));
  expect(findStudy(valuesOf(sheet, "sample.xlsx"))).toMatchObject({ language: "id", study: { benefit: 50_000_000 } });
});
