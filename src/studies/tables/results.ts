import type { Inputs } from "../inputs/inputs";
import type { Report } from "../layout/report";
import { Table } from "../layout/table";
import type { TableOutline } from "../outline";
import { SEX_NAMES, titled, WORDS } from "../words";
import { fixedInputs } from "./fixedInputs";
import { quantitiesOf } from "./premiums";
import { quantityFormula, quantityHeading } from "./valuation";

const BASIS = { en: "Basis", id: "Basis" };
const ANY_ANNUITY = { en: "Life annuity", id: "Anuitas hidup" };

/** A caption, the fixed inputs and two rows of header, then a row for each basis and a blank one. */
export const resultRows = (bases: number): number => 5 + bases;

/** The study's own policy on each basis. */
export function resultsTable({ sheet, headlines }: Report, inputs: Inputs): TableOutline {
  const { study, variants } = inputs;
  // With a list of policies, the tables of one policy take the first mortality, which is the women's.
  const bySex = "policies" in study.rows && variants.some(({ mortality }) => mortality.lives.length > 1);
  const title = sheet.say(bySex ? titled(WORDS.results, SEX_NAMES.female) : WORDS.results);
  const shape = { rows: variants.length, given: fixedInputs(inputs) };
  const table = new Table(sheet, { kind: "results", title, caption: title }, shape);
  const names = variants.map(({ name }) => name);
  if (variants.length > 1) table.addLabels(BASIS, names);
  for (const quantity of quantitiesOf(inputs)) {
    const headings = variants.map((variant) => quantityHeading(quantity, inputs, variant));
    // A symbol or a title that fits only some of the rows gives way. Only an annuity has two titles.
    const [first] = headings;
    const title = headings.every((other) => other.title === first.title) ? first.title : ANY_ANNUITY;
    const symbol = headings.every((other) => other.symbol === first.symbol) ? first.symbol : undefined;
    const entries = variants.map((variant) => quantityFormula(quantity, inputs, variant, {}));
    table.add({ ...first, group: undefined, title, symbol }, entries);
  }
  for (const { heading, cell } of headlines)
    table.add(
      heading,
      variants.map((_, row) => (row === 0 ? cell : null)),
    );
  const outline = table.finish();
  sheet.style(outline.data, { bold: true });
  return { ...outline, notes: [] };
}
