import { beforeAll, expect, test } from "vitest";
import { excelHost } from "../../../src/hosts/excel/host";
import { buildStudy } from "../../../src/studies/buildStudy";
import { PRESETS } from "../../../src/studies/presets";
import { startExcel } from "../../support/excel/inNode";

let excel;
beforeAll(async () => {
  excel = await startExcel();
});

function plannedContents({ blocks }) {
  const contents = new Map();
  for (const { row, column, cells } of blocks) {
    cells.forEach((line, down) =>
      line.forEach((cell, across) => {
        if (cell === null || cell === "") return;
        contents.set(`${row + down},${column + across}`, cell.formula ? { ...cell, value: "" } : { value: cell });
      }),
    );
  }
  return contents;
}

/** The number format that the last style over a cell gives it. */
function plannedFormat({ styles }, row, column) {
  const covers = (area) =>
    row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
  return styles.findLast(({ area, style }) => style.numberFormat && covers(area))?.style.numberFormat;
}

test.each(PRESETS.map((study, index) => ({ study, number: index + 1 })))(
  "study $number reaches Excel whole, through office.js at the manifest's API level",
  async ({ study }) => {
    const { plan } = buildStudy(study, "id");
    const sheet = excel.book.sheet(await excelHost("").workbook.addSheet(plan));

    expect(sheet.contents).toEqual(plannedContents(plan));
    expect(sheet.formulas().join()).toMatch(/(LIFE|JOINT)\./);
    for (const { area } of plan.styles) {
      const corner = [area.row + area.rows - 1, area.column + area.columns - 1];
      expect(sheet.format(...corner).NumberFormat).toBe(plannedFormat(plan, ...corner));
    }
    expect(sheet.charts).toMatchObject(
      plan.charts.map(({ title, xTitle, yTitle, series }) => ({
        series,
        Title: { Text: title },
        Axes: { CategoryAxis: { Title: { Text: xTitle } }, ValueAxis: { Title: { Text: yTitle } } },
      })),
    );
  },
);

test("formulas are within Excel's limits: 8,192 characters, and 255 in a quoted text", () => {
  const formulas = PRESETS.flatMap((study) => [...plannedContents(buildStudy(study, "id").plan).values()]).flatMap(
    ({ formula }) => formula ?? [],
  );
  const texts = formulas.flatMap((formula) => formula.match(/"(?:[^"]|"")*"/g) ?? []);
  expect(formulas.filter((formula) => formula.length > 8192)).toEqual([]);
  expect(texts.filter((text) => text.length > 257)).toEqual([]);
});
