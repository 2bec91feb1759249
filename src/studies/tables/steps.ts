import { LIMITS } from "../../engine/limits";
import type { Text } from "../../engine/message";
import { withoutHeader } from "../formulas/functions";
import type { Reference } from "../formulas/reference";
import { personsOf } from "../inputs/contract";
import type { Inputs } from "../inputs/inputs";
import { ageColumn, type Column, YEAR } from "../layout/columns";
import { FORMATS } from "../layout/look";
import type { Report } from "../layout/report";
import { statusSubscript } from "../symbols";
import { titled, WORDS } from "../words";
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
  const [variant] = inputs.variants;
  const block = withoutHeader(valuation("STEPS", inputs, variant));
  const rows = block.value.length;
  const growsTo = Math.max(rows, LIMITS.years);
  const status = statusSubscript(personsOf(inputs.study), variant.policy);
  const headings: Column[] = [
    YEAR,
    ageColumn("x + t"),
    { title: WORDS.discount, symbol: "v(t)", format: FORMATS.factor },
    { title: WORDS.survival, symbol: `ₜp${status}`, format: FORMATS.probability },
    { title: WORDS.death, symbol: `ₜ|q${status}`, format: FORMATS.probability },
    { title: LABELS.benefit, symbol: "", format: inputs.moneyFormat },
    { title: LABELS.annuity, symbol: "", format: FORMATS.annuity },
    { title: LABELS.reserve, symbol: "ₜV", format: inputs.moneyFormat },
  ];
  const title = titled(steps.name, variant.name);
  const table = report.table("steps", title, { rows, totalsFirst: true, growsTo, given: fixedInputs(inputs) });
  const data = table.addBlock(headings, block);
  const grown = (index: number): Reference => table.grown(data.column(index));
  for (const index of [COLUMNS.benefit, COLUMNS.annuity]) table.total(grown(index));
  report.close(table, {
    title: LABELS.chart,
    xTitle: WORDS.year,
    yTitle: WORDS.reserve,
    yFormat: inputs.moneyFormat,
    series: [{ name: WORDS.reserve, x: grown(COLUMNS.year).area, y: grown(COLUMNS.reserve).area }],
  });
}
