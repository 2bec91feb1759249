import { LIMITS } from "../../engine/limits";
import type { Text } from "../../engine/message";
import { withoutHeader } from "../formulas/functions";
import type { Reference } from "../formulas/reference";
import { personsOf } from "../inputs/contract";
import type { Inputs } from "../inputs/inputs";
import { FORMATS } from "../layout/look";
import type { Report } from "../layout/report";
import type { Heading } from "../outline";
import { statusSubscript } from "../symbols";
import { WORDS } from "../words";
import type { TableDeclaration } from "./declaration";
import { fixedInputs } from "./fixedInputs";
import { onBasis, valuation } from "./valuation";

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
  const status = statusSubscript(personsOf(inputs.study), variant.policy);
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
  const title = onBasis(steps.name, variant);
  const table = report.table("steps", title, { rows, totalsFirst: true, growsTo, given: fixedInputs(inputs) });
  const data = table.addBlock(headings, block);
  const grown = (index: number): Reference => table.grown(data.column(index));
  for (const index of [COLUMNS.benefit, COLUMNS.annuity]) table.total(grown(index), sheet.say(WORDS.total));
  report.close(table, {
    title: sheet.say(LABELS.chart),
    xTitle: sheet.say(WORDS.year),
    yTitle: sheet.say(WORDS.reserve),
    yFormat: inputs.moneyFormat,
    series: [{ name: sheet.say(WORDS.reserve), x: grown(COLUMNS.year).area, y: grown(COLUMNS.reserve).area }],
  });
}
