import { LIMITS } from "../../engine/limits";
import type { Text } from "../../engine/message";
import { sum, withoutHeader } from "../formulas/functions";
import { Reference } from "../formulas/reference";
import type { Inputs } from "../inputs/inputs";
import { FORMATS, LOOK } from "../layout/look";
import type { Report } from "../layout/report";
import { areaAt } from "../layout/sheet";
import type { Heading } from "../layout/table";
import { statusSubscript } from "../symbols";
import { inBoth, WORDS } from "../words";
import type { TableDeclaration } from "./declaration";
import { fixedInputs } from "./fixedInputs";
import { valuation } from "./valuation";

const LABELS = {
  benefit: { en: "Present value of benefits", id: "Nilai tunai santunan" },
  annuity: { en: "Present value of premiums of 1", id: "Nilai tunai premi sebesar 1" },
  reserve: { en: "Reserve at time t", id: "Cadangan pada saat t" },
  chart: { en: "Reserve by policy year", id: "Cadangan menurut tahun polis" },
} satisfies Record<string, Text>;

const COLUMNS = { year: 0, benefit: 5, annuity: 6, reserve: 7 };

export const steps: TableDeclaration = {
  name: { en: "Year by year", id: "Perhitungan per tahun" },
  uses: "policy",
  write: stepsTable,
};

/** This table comes last and has its totals on top, because a longer term makes it longer. */
function stepsTable(report: Report, inputs: Inputs): void {
  const { sheet } = report;
  const [variant] = inputs.variants;
  const block = withoutHeader(valuation("STEPS", inputs, variant));
  const rows = block.value.length;
  const growsTo = Math.max(rows, LIMITS.years);
  const status = statusSubscript(inputs.study.ages.length, variant.policy);
  const column = (title: Text, symbol: string, format: string): Heading => ({
    title: sheet.say(title),
    symbol,
    format,
  });
  const headings: Heading[] = [
    { ...column(WORDS.year, "t", FORMATS.whole), role: "key" },
    { ...column(WORDS.age, "x + t", FORMATS.general), role: "key" },
    column(WORDS.discount, "v(t)", FORMATS.factor),
    column(WORDS.survival, `ₜp${status}`, FORMATS.probability),
    column(WORDS.death, `ₜ|q${status}`, FORMATS.probability),
    column(LABELS.benefit, "", inputs.moneyFormat),
    column(LABELS.annuity, "", FORMATS.annuity),
    column(LABELS.reserve, "ₜV", inputs.moneyFormat),
  ];
  const title = inBoth((say) => [say(steps.name), say(variant.name)].filter(Boolean).join(": "));
  const table = report.table(title, { rows, leading: 1, growsTo, given: fixedInputs(inputs) });
  const data = table.describe(headings, sheet.put(table.firstRow, 0, block));
  const grown = (index: number): Reference =>
    new Reference({ ...data.column(index).area, rows: growsTo }, data.column(index).value);
  const totalRow = table.firstRow - 1;
  sheet.put(totalRow, 0, sheet.say(WORDS.total), { align: "center" });
  for (const index of [COLUMNS.benefit, COLUMNS.annuity]) {
    sheet.format(sheet.put(totalRow, index, sum(grown(index))), headings[index].format);
  }
  sheet.style(areaAt(totalRow, 0, 1, headings.length), LOOK.total);
  report.close(table, {
    title: sheet.say(LABELS.chart),
    xTitle: sheet.say(WORDS.year),
    yTitle: sheet.say(WORDS.reserve),
    yFormat: inputs.moneyFormat,
    series: [{ name: sheet.say(WORDS.reserve), x: grown(COLUMNS.year).area, y: grown(COLUMNS.reserve).area }],
  });
}
