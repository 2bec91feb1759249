import { inflateSync } from "node:zlib";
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

/** LibreOffice draws ¿ where it cannot read an equation. A PDF lists the characters that it draws with each font. */
function drawsErrorMark(pdf) {
  const streams = [...pdf.toString("latin1").matchAll(/FlateDecode>>\nstream\n(.*?)\nendstream/gs)];
  const texts = streams.map(([, bytes]) => inflateSync(Buffer.from(bytes, "latin1")).toString("latin1"));
  const characters = texts.filter((text) => text.includes("beginbfchar"));
  expect(characters.length).toBeGreaterThan(0);
  return characters.some((list) => list.includes("<00BF>"));
}

// The languages differ only in their words and marks, so the studies take turns.
const CASES = [...PRESETS, ...UNUSUAL_STUDIES].map((study, index) => ({
  file: `${index + 1}.docx`,
  study,
  language: LANGUAGES[index % 2],
}));

test("LibreOffice opens every example's report, with all its tables, equations and charts within the page", async () => {
  const files = {};
  for (const { file, study, language } of CASES) files[file] = await exampleReport(study, language);
  const [opened, printed] = await Promise.all([convert(files, "fodt"), convert(files, "pdf")]);
  for (const { file } of CASES) {
    const [written, read] = [partOf(files[file], "word/document.xml"), opened[file].toString()];
    const equations = read.match(/<math .*?<\/math>/gs);
    expect.soft(equations.length, `equations of ${file}`).toBe(count(written, /<m:oMath>/g));
    expect.soft(count(read, /<chart:chart /g), `charts of ${file}`).toBe(count(written, /<c:chart /g));
    expect.soft(count(read, /<table:table table:name="Table/g), `tables of ${file}`).toBe(count(written, /<w:tbl>/g));
    expect.soft(drawsErrorMark(printed[file]), `an equation of ${file} that cannot be read`).toBe(false);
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
