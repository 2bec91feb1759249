import { inBoth } from "../../engine/message";
import type { Inputs } from "../inputs/inputs";
import { FORMATS } from "../layout/look";
import type { Report } from "../layout/report";
import { Table } from "../layout/table";
import type { TableOutline } from "../outline";
import { SEX_NAMES, WORDS } from "../words";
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
  const title = sheet.say(bySex ? inBoth((say) => `${say(WORDS.results)}: ${say(SEX_NAMES.female)}`) : WORDS.results);
  const shape = { rows: variants.length, given: fixedInputs(inputs) };
  const table = new Table(sheet, { kind: "results", title, caption: title }, shape);
  if (variants.length > 1) {
    const names = variants.map(({ name }) => sheet.say(name));
    table.addLabels({ title: sheet.say(BASIS), format: FORMATS.general }, names);
  }
  for (const quantity of quantitiesOf(inputs)) {
    const headings = variants.map((variant) => quantityHeading(quantity, inputs, variant, sheet.language));
    // A symbol or a title that fits only some of the rows gives way. Only an annuity has two titles.
    const shared = (part: "title" | "symbol"): string | undefined =>
      headings.every((other) => other[part] === headings[0][part]) ? headings[0][part] : undefined;
    const names = { group: undefined, title: shared("title") ?? sheet.say(ANY_ANNUITY), symbol: shared("symbol") };
    const entries = variants.map((variant) => quantityFormula(quantity, inputs, variant, {}));
    table.add({ ...headings[0], ...names }, entries);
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
