import { expect, test } from "vitest";
import { exampleReport } from "../../src/documents/report/exampleReport";
import { LANGUAGES } from "../../src/engine/message";
import { PRESETS } from "../../src/studies/presets";
import { partOf, UNUSUAL_STUDIES } from "../documents/reportSamples";
import { convert } from "../support/libreOffice";

const count = (text, pattern) => text.match(pattern)?.length ?? 0;
const sourceOf = (object) => /<annotation.*?>(.*)<\/annotation>/s.exec(object)?.[1] ?? "a chart";
const CENTIMETRES = { in: 2.54, cm: 1, mm: 0.1 };
const TEXT_WIDTH = 16.05;

// The languages differ only in their words and marks, so the studies take turns.
const CASES = [...PRESETS, ...UNUSUAL_STUDIES].map((study, index) => ({
  file: `${index + 1}.docx`,
  study,
  language: LANGUAGES[index % 2],
}));

test("LibreOffice opens every example's report, with all its tables, equations and charts within the page", async () => {
  const files = {};
  for (const { file, study, language } of CASES) files[file] = await exampleReport(study, language);
  const opened = await convert(files, "fodt");
  for (const { file } of CASES) {
    const [written, read] = [partOf(files[file], "word/document.xml"), opened[file].toString()];
    const equations = read.match(/<math .*?<\/math>/gs);
    expect.soft(equations.length, `equations of ${file}`).toBe(count(written, /<m:oMath>/g));
    expect.soft(count(read, /<chart:chart /g), `charts of ${file}`).toBe(count(written, /<c:chart /g));
    expect.soft(count(read, /<table:table table:name="Table/g), `tables of ${file}`).toBe(count(written, /<w:tbl>/g));
    const unread = equations.filter((equation) => /<merror|¿/.test(equation));
    expect.soft(unread.map(sourceOf), `unread in ${file}`).toEqual([]);
    const frames = [...read.matchAll(/<draw:frame [^>]*svg:width="([\d.]+)(in|cm|mm)"(.*?)<\/draw:object>/gs)];
    const tooWide = frames.filter(([, width, unit]) => width * CENTIMETRES[unit] > TEXT_WIDTH);
    expect.soft(frames.length).toBeGreaterThanOrEqual(equations.length);
    expect
      .soft(
        tooWide.map(([frame]) => sourceOf(frame)),
        `too wide in ${file}`,
      )
      .toEqual([]);
  }
}, 900_000);
