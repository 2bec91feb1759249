import { describe, expect, test } from "vitest";
import { reportContent } from "../../src/documents/report/reportContent";
import { studyReport } from "../../src/documents/report/studyReport";
import { fitColumns } from "../../src/documents/report/word/fitColumns";
import { TEXT_WIDTH } from "../../src/documents/report/word/page";
import { buildStudy } from "../../src/studies/buildStudy";
import { PRESETS } from "../../src/studies/presets";
import { findStudy } from "../../src/studies/stored/findStudy";
import { builtSheet } from "../studies/builtSheet";
import { expectNear, value } from "../support/calls";
import { reader } from "./latexReader";
import { partOf, UNUSUAL_STUDIES } from "./reportSamples";

function contentOf(study, language = "en") {
  const { outline, calculated } = buildStudy(study, language);
  return reportContent(outline, calculated);
}

const blocksOf = ({ blocks }, kind) => blocks.filter((block) => block.kind === kind);
const linesOf = (content, numbered) =>
  blocksOf(content, "equations").flatMap((block) => (block.numbered === numbered ? block.lines : []));
const textOf = (xml) => xml.replace(/<\/w:p>/g, "\n").replace(/<[^>]+>/g, "");

function expectWorkedLinesToAddUp(content) {
  // A symbol's sides, on one line or on two, must be equal to the digits shown.
  const sides = new Map();
  for (const line of linesOf(content, false).filter((line) => !/cdots|quad/.test(line))) {
    const [symbol, ...rest] = line.replace(/,(?=\d{3})|\\begin\{gathered\}/g, "").split("=");
    sides.set(symbol, [...(sides.get(symbol) ?? []), ...rest.map((side) => reader([], {})(side))]);
  }
  const workings = [...sides.values()].filter((values) => values.length > 1);
  expect(workings.length).toBeGreaterThan(1);
  for (const [working, ...results] of workings) for (const result of results) expectNear(working, result, 2e-4);
}

describe.each([...PRESETS, ...UNUSUAL_STUDIES].map((study, index) => [index + 1, study]))("study %i", (_, study) => {
  test("has every table and chart of its sheet, within the page, and its worked lines add up", () => {
    const { outline, calculated, plan } = buildStudy(study, "en");
    const content = reportContent(outline, calculated);
    expect(JSON.stringify(content)).not.toMatch(/NaN|undefined|Infinity/);
    expect(blocksOf(content, "figure")).toHaveLength(plan.charts.length);
    const tables = blocksOf(content, "table");
    expect(tables).toHaveLength(outline.tables.length + 2);
    for (const table of tables) {
      const parts = fitColumns(table);
      expect(new Set(parts.flatMap(({ columns }) => columns)).size).toBe(table.columns.length);
      for (const { widths } of parts) expect(widths.reduce((a, b) => a + b)).toBeLessThanOrEqual(TEXT_WIDTH);
    }
    expectWorkedLinesToAddUp(content);
  });
});

test.each([
  { product: "endowment", maturity: "2", defer: "1", claims: "start" },
  { product: "pure", defer: "3", pay: "2", refund: "100%" },
  { product: "annuity", defer: "2", timing: "arrears", fee: "100" },
  { product: "endowment", pattern: "increasing", frequency: "4", claims: "2", beta: "3%", beta1: "20%" },
  { shock: "1%", beta: "5%", cashback: "10%" },
])("the sums of a short contract are worked in full, and add up: %j", (policy) => {
  const quantities = ["premium", "annuityValue", "accumulated"];
  const content = contentOf({ ...PRESETS[0], term: 2, policy, quantities, comparisons: [], tables: ["steps"] });
  expect(linesOf(content, false).filter((line) => /^(?!.*ddot).*cdots/.test(line))).toEqual([]);
  expectWorkedLinesToAddUp(content);
});

test("the report follows the sheet when its yellow cells are changed", async () => {
  const study = {
    ...PRESETS[0],
    interest: { kind: "flat", rate: 0.05 },
    comparisons: [],
    tables: ["premiums", "steps"],
  };
  const sheet = await builtSheet(study);
  for (const [label, typed] of Object.entries({
    Product: "endowment",
    Term: 12,
    Rate: 0.04,
    "Claims paid": "continuous",
  }))
    await sheet.set(sheet.input(label), typed);
  const { rows, columns } = await sheet.workbook.usedArea(sheet.name);
  const read = async () => (await sheet.workbook.read({ sheet: sheet.name, row: 0, column: 0, rows, columns })).values;
  const values = await read();
  const content = reportContent(findStudy(values), values);
  const premium = value("LIFE.PREMIUM", 30, 12, 1e8, 0.04, 111, "endowment; claims=continuous");
  const shown = Math.round(premium).toLocaleString("en");
  const [inputs, results, , steps] = blocksOf(content, "table");

  expect(content.title).toMatch(/^Endowment insurance/);
  expect(inputs.rows.map(({ cells }) => cells)).toContainEqual(["Product", "", "Endowment"]);
  expect(results.rows[0].cells).toContain(`Rp ${shown}`);
  expect(JSON.stringify(results.columns)).toContain("\\\\bar{A}_{x");
  expect(steps.rows).toHaveLength(12 + 1);
  expect(linesOf(content, true).join()).toContain("\\int_{0}^{n}");
  expect(linesOf(content, true).join()).not.toContain("A^{1}");
  expect(linesOf(content, false).at(-1)).toMatch(new RegExp(`^P=.*=${shown}$`));

  await sheet.set(sheet.input("Age"), 200);
  const broken = await read();
  expect(() => reportContent(findStudy(broken), broken)).toThrow(/Cell [A-Z]\d+ shows #VALUE!|Year by year/);
});

test("a cell that shows an error is named, and no report is made", () => {
  const { outline, calculated } = buildStudy(PRESETS[11], "en");
  const { row } = outline.tables[0].data;
  calculated[row][4] = "#BUSY!";
  expect(() => reportContent(outline, calculated)).toThrow(`Cell E${row + 1} shows #BUSY!`);
});

test("a list of policies has its first one worked, to the published premium", () => {
  expect(linesOf(contentOf(PRESETS[11]), false).at(-1)).toMatch(/^P=.*=717,529(\.\d)?$|^P=.*=717,528\.[5-9]$/);
});

test("a formula that holds for only some of the bases compared names them", () => {
  const paragraphs = blocksOf(contentOf(PRESETS[7]), "paragraph").map(({ parts }) => parts.join(""));
  expect(paragraphs.filter((words) => /^For “.*”: The present value of a term insurance/.test(words))).toHaveLength(2);
});

test("a study of rates alone has no contract, and works no policy", () => {
  const headings = blocksOf(contentOf({ ...PRESETS[0], tables: ["rates"] }), "heading").map(({ text }) => text);
  expect(headings).toEqual(["Inputs", "Formulas", "Estimation", "Interest", "Tables and figures", "Sources"]);
});

test("the Indonesian file has its words and separators, A4 pages, repeating headers, numbered captions and credits", async () => {
  const { outline, calculated } = buildStudy(PRESETS[4], "id");
  calculated[0][0] = "Judul <b>saya</b> & $x^2$ \u0007";
  const xml = partOf(await studyReport(outline, calculated), "word/document.xml");
  const text = textOf(xml);
  expect(text).toMatch(/^Judul &lt;b&gt;saya&lt;\/b&gt; &amp; \$x\^2\$ +\n/);
  expect(text).toMatch(/Tabel 3\. Lembar kerja estimasi.*Gambar 1\. Riwayat suku bunga/s);
  expect(text).toContain("Rp 100.000.000");
  expect(text).toContain("κ\n2,193516\n");
  expect(text).not.toMatch(/\d,\d{3},\d|\b0\.\d/);
  expect(text).toMatch(/Wiguna.*Bank Indonesia.*BPJS Kesehatan/s);
  expect(xml).toMatch(/<w:pgSz w:w="11906" w:h="16838"/);
  expect(xml).toContain('w:instr="SEQ Tabel');
  const tables = xml.match(/<w:tbl>.*?<\/w:tbl>/gs).filter((table) => !table.includes("<m:oMathPara>"));
  expect(tables.filter((table) => !table.includes("<w:tblHeader"))).toEqual([]);
});
