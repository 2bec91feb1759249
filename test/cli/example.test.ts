import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { PRESETS } from "../../src/studies/presets";
import { aktuaria, temporaryFolder } from "../support/cli";
import { readBuilt } from "../support/excel/officeJs";

test.each([
  ["study.xlsx", [], "en", "xl/workbook.xml"],
  ["tabel premi.XLSX", ["--language", "id"], "id", "xl/workbook.xml"],
  ["report.docx", [], "en", "word/document.xml"],
  ["laporan.docx", ["--language", "id"], "id", "word/document.xml"],
])("example 2 is written to %s", (name, flags, language, mainPart) => {
  const file = path.join(temporaryFolder(), name);
  const title = PRESETS[1].title[language];
  expect(aktuaria(["example", "2", "--out", file, ...flags])).toMatchObject({
    status: 0,
    stdout: `Wrote ${file}: ${title}\n`,
    stderr: "",
  });
  const parts = unzipSync(readFileSync(file));
  expect(Object.keys(parts)).toContain(mainPart);
  expect(Object.values(parts).some((part) => strFromU8(part).includes(`>${title}<`))).toBe(true);
});

test("a file that exists is left as it is", () => {
  const file = path.join(temporaryFolder(), "thesis.xlsx");
  writeFileSync(file, "mine");
  expect(aktuaria(["example", "2", "--out", file])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("already exists"),
  });
  expect(readFileSync(file, "utf8")).toBe("mine");
});

test("with no number, the examples are listed", () => {
  const lines = aktuaria(["example", "--language", "id"]).stdout.trimEnd().split("\n");
  expect(lines.map((line) => line.trim())).toEqual(PRESETS.map(({ title }, index) => `${index + 1}  ${title.id}`));
});

test("the program that serves holds neither the engine nor the file writers", () => {
  expect(readBuilt("cli.js").match(/TMPI2023|openxmlformats/)).toBeNull();
});
