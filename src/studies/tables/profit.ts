import { PROFIT_COLUMNS } from "../../engine/contracts/profit";
import { LIMITS } from "../../engine/limits";
import { Problem, type Text } from "../../engine/message";
import type { Expression } from "../formulas/expression";
import { npv } from "../formulas/finance";
import { custom, isNumber, keyed, OMITTED, when, withoutHeader } from "../formulas/functions";
import type { Reference } from "../formulas/reference";
import type { Inputs } from "../inputs/inputs";
import { writeInterest } from "../inputs/interest";
import { type Column, YEAR } from "../layout/columns";
import { FORMATS } from "../layout/look";
import type { Report } from "../layout/report";
import { studyMessages } from "../messages";
import { interestName } from "../variants";
import { titled, WORDS } from "../words";
import type { TableDeclaration } from "./declaration";
import { fixedInputs } from "./fixedInputs";
import { openProfitMeasures } from "./profitMeasures";
import { valuation } from "./valuation";

export const PROFIT_LABELS = {
  earned: { en: "Interest earned", id: "Bunga yang diperoleh" },
  deaths: { en: "Actual to expected deaths", id: "Rasio kematian aktual" },
  discount: { en: "Risk discount rate", id: "Tingkat diskonto risiko" },
} satisfies Record<string, Text>;

const LABELS = {
  soFar: { en: "NPV so far", id: "NPV kumulatif" },
  chart: { en: "Profit by policy year", id: "Laba menurut tahun polis" },
  yTitle: { en: "For each policy sold", id: "Per polis yang terjual" },
} satisfies Record<string, Text>;

type ColumnName = (typeof PROFIT_COLUMNS)[number];

/** Those without a format are amounts. */
const COLUMNS: Record<ColumnName, Partial<Column> & Pick<Column, "title">> = {
  t: YEAR,
  in_force: { title: { en: "In force at the start", id: "Berlaku di awal tahun" }, format: FORMATS.factor },
  reserve: { title: { en: "Opening reserve", id: "Cadangan awal" }, symbol: "ₜ₋₁V" },
  premium: { title: { en: "Premium", id: "Premi" }, symbol: "G" },
  expenses: { title: { en: "Expenses", id: "Biaya" } },
  interest: { title: WORDS.interest },
  claims: { title: { en: "Death claims", id: "Klaim kematian" } },
  surrenders: { title: { en: "Surrenders", id: "Nilai tebus" } },
  maturity: { title: { en: "Maturity", id: "Manfaat akhir kontrak" } },
  closing_reserve: { title: { en: "Closing reserve", id: "Cadangan akhir" } },
  profit: { title: { en: "Profit", id: "Laba" }, symbol: "Prₜ" },
  signature: { title: { en: "Profit signature", id: "Profit signature" }, symbol: "Πₜ" },
};

/** A term may be lengthened to this many years on the sheet. */
const ROOM_FOR_YEARS = 40;

export const profit: TableDeclaration = {
  name: { en: "Profit test", id: "Uji laba" },
  uses: "policy",
  special: true,
  lacks: ({ ages }) => (ages.length > 1 ? studyMessages.needsOneLife() : undefined),
  write: profitTables,
};

/** What happens, as against what the premium assumes, and the rate at which profits are valued. */
function writeExperience({ study, block, history, variants }: Inputs): { experience: Expression[]; rate: Reference } {
  const { sheet } = block;
  const { earned, deaths, discount } = study.profit;
  if (!(discount >= 0 && discount <= 1)) throw new Problem(studyMessages.badDiscount({ rate: discount }));
  sheet.row++;
  block.section(profit.name);
  const format = FORMATS.percent;
  const rate = block.input({ name: PROFIT_LABELS.discount, symbol: "r", format }, discount, ["profit", "discount"]);
  const scale = block.input({ name: PROFIT_LABELS.deaths, format }, deaths, ["profit", "deaths"]);
  const table = custom("LIFE.MORTALITY", [variants[0].mortality.basis.cell(0), OMITTED, keyed("", [["scale", scale]])]);
  const mortality = block.basisText(WORDS.basis, table);
  if (earned) block.section(titled(PROFIT_LABELS.earned, interestName(earned, [])));
  const interest = earned
    ? writeInterest(block, earned, history, (label, value, ...part) =>
        block.input(label, value, ["profit", "earned", ...part]),
      )
    : variants[0].interest.basis;
  block.close();
  return { experience: [interest, mortality], rate };
}

function profitTables(report: Report, inputs: Inputs): void {
  const [variant] = inputs.variants;
  const { experience, rate } = writeExperience(inputs);
  const block = withoutHeader(valuation("PROFIT", inputs, variant, { experience }));
  const rows = block.value.length;
  const growsTo = Math.max(rows, (inputs.study.term === "life" ? LIMITS.years : ROOM_FOR_YEARS) + 1);
  const fillMeasures = openProfitMeasures(report, inputs);
  const shape = { rows, growsTo, given: fixedInputs(inputs) };
  const table = report.table("profit", titled(profit.name, variant.name), shape);
  const format = inputs.moneyFormat;
  const headings = PROFIT_COLUMNS.map((name) => ({ format, ...COLUMNS[name] }));
  const data = table.addBlock(headings, block);
  const column = (name: ColumnName): Reference => table.grown(data.column(PROFIT_COLUMNS.indexOf(name)));
  const [t, signature] = [column("t"), column("signature")];
  const running = t.value.map((_, row) =>
    row === 0
      ? signature.cell(0)
      : when(isNumber(t.cell(row)), signature.cell(0).plus(npv(rate, signature.rows(1, row))), ""),
  );
  const soFar = table.add({ title: LABELS.soFar, symbol: "NPV(t)", format }, running);

  const series = [
    { name: COLUMNS.signature.title, x: t.area, y: signature.area },
    { name: LABELS.soFar, x: t.area, y: soFar.area },
  ];
  report.close(table, { title: LABELS.chart, xTitle: WORDS.year, yTitle: LABELS.yTitle, yFormat: format, series });
  fillMeasures({ t, inForce: column("in_force"), premium: column("premium"), signature, soFar, rate });
}
