import { POLICY_KEYS } from "../../cells/policy/keys";
import { inBoth, type Text } from "../../engine/message";
import type { Expression } from "../formulas/expression";
import { isNumber, when } from "../formulas/functions";
import type { Reference } from "../formulas/reference";
import { ageSymbol, checkRows, personsOf } from "../inputs/contract";
import type { Inputs, Variant } from "../inputs/inputs";
import { ageColumn } from "../layout/columns";
import { FORMATS } from "../layout/look";
import type { Report } from "../layout/report";
import type { Table } from "../layout/table";
import { type ListedPolicy, QUANTITIES, type Quantity } from "../study";
import { SEX_NAMES, WORDS } from "../words";
import type { TableDeclaration } from "./declaration";
import { fixedInputs } from "./fixedInputs";
import {
  type Overrides,
  quantityFormat,
  quantityFormula,
  quantityHeading,
  quantityName,
  withOtherLives,
} from "./valuation";

const LABELS = {
  listed: { en: "Premiums of each policy", id: "Premi tiap polis" },
  byAge: { en: "by age", id: "menurut usia" },
  difference: { en: "Relative difference", id: "Selisih relatif" },
  quoted: { en: "Quoted premium", id: "Premi perusahaan" },
  quotedNote: {
    en: "Type an insurer's premiums into the empty yellow column to compare them.",
    id: "Ketik premi dari perusahaan asuransi di kolom kuning yang kosong untuk membandingkannya.",
  },
} satisfies Record<string, Text>;

/** The columns asked for, in their usual order, with gross premium and loading wherever there are expenses. */
export function quantitiesOf({ study, variants }: Inputs): Quantity[] {
  const expenses = variants.some(({ terms }) =>
    POLICY_KEYS.some(({ name, group }) => group === "expenses" && terms[name]),
  );
  const extra = expenses && study.quantities.includes("premium") ? ["gross", "loading"] : [];
  return QUANTITIES.filter((quantity) => study.quantities.includes(quantity) || extra.includes(quantity));
}

interface Rows {
  readonly age: Reference;
  overrides(variant: Variant): Overrides;
}

export const premiums: TableDeclaration = {
  name: { en: "Premiums by age", id: "Premi menurut usia" },
  uses: "policy",
  write: premiumTable,
};

function premiumTable(report: Report, inputs: Inputs): void {
  const { sheet } = report;
  const { study, variants, tableAges } = inputs;
  const policies = "policies" in study.rows ? study.rows.policies : [];
  const quantities = quantitiesOf(inputs);
  const headline = (["gross", "premium"] as const).find((quantity) => quantities.includes(quantity)) ?? quantities[0];
  const table = report.table("premiums", tableAges ? premiums.name : LABELS.listed, {
    rows: tableAges?.value.length ?? checkRows(policies.length),
    grouped: variants.length > 1,
    given: fixedInputs(inputs, tableAges ? ["age"] : ["age", "benefit"]),
  });
  const rows = tableAges ? ageRows(table, inputs, tableAges) : policyRows(report, table, inputs, policies);
  const difference = { title: LABELS.difference, format: FORMATS.difference };
  const headlines: Reference[] = [];
  for (const variant of variants) {
    for (const quantity of quantities) {
      const heading = quantityHeading(quantity, inputs, variant);
      const column = table.add(heading, quantityFormula(quantity, inputs, variant, rows.overrides(variant)));
      if (quantity === headline) headlines.push(column);
    }
    if (headlines.length === 1) continue;
    const [base, latest] = [headlines[0], headlines[headlines.length - 1]];
    table.add({ ...difference, group: variant.name }, when(base.equals(0), "", latest.over(base).minus(1)));
  }
  const compared = inBoth(
    (say) =>
      `${say(LABELS.difference)}: ${say(quantityName(headline, variants[0].policy)).toLowerCase()} ${say(WORDS.against)} “${say(variants[0].name)}”.`,
  );
  const notes = variants.length > 1 ? [compared] : [];
  if (!tableAges) {
    const quoted = table.add(
      { title: LABELS.quoted, format: inputs.moneyFormat, role: "input" },
      policies.map(() => null),
    );
    table.add(difference, when(isNumber(quoted), quoted.over(headlines[0]).minus(1), ""));
    return report.close(table, undefined, { notes, remarks: [LABELS.quotedNote] });
  }
  const yTitle = quantityName(headline, variants[0].policy);
  const figure = {
    title: `${sheet.say(yTitle)} ${sheet.say(LABELS.byAge)}`,
    xTitle: WORDS.age,
    yTitle,
    yFormat: quantityFormat(headline, inputs),
    series: variants.map(({ name }, index) => ({
      name: sheet.say(name) || yTitle,
      x: rows.age.area,
      y: headlines[index].area,
    })),
  };
  report.close(table, rows.age.area.rows > 1 ? figure : undefined, { notes });
}

function ageRows(table: Table, inputs: Inputs, firstAges: Expression): Rows {
  const symbol = ageSymbol(0, personsOf(inputs.study));
  const age = table.add(ageColumn(symbol), firstAges);
  const ages = withOtherLives(table, age, inputs);
  return { age, overrides: () => ({ ages }) };
}

function policyRows({ sheet }: Report, table: Table, inputs: Inputs, policies: readonly ListedPolicy[]): Rows {
  const input = { format: FORMATS.general, role: "input" } as const;
  const age = table.add(
    { ...input, title: WORDS.age, symbol: "x" },
    policies.map((policy) => policy.age),
  );
  const sex = table.add(
    { ...input, title: WORDS.sex },
    policies.map((policy) => sheet.say(SEX_NAMES[policy.sex])),
  );
  const benefit = table.add(
    { ...input, title: WORDS.benefit, symbol: "b", format: inputs.moneyFormat },
    policies.map((policy) => policy.benefit),
  );
  for (const [part, column] of Object.entries({ age, sex, benefit })) {
    policies.forEach((_, row) => sheet.link(column.cell(row), ["rows", "policies", row, part]));
  }
  sheet.choices.push({ area: sex.area, values: Object.values(SEX_NAMES).map(sheet.say) });
  return {
    age,
    overrides: ({ mortality: { basis } }): Overrides => {
      const [women, men] = [basis.cell(0), basis.cell(basis.area.rows - 1)];
      // Any other word is passed on as the mortality, so that the error quotes it.
      const otherwise = when(sex.equals(sheet.say(SEX_NAMES.male)), men, sex);
      const mortality = when(sex.equals(sheet.say(SEX_NAMES.female)), women, otherwise);
      return { ages: { all: age, first: age }, benefit, mortality };
    },
  };
}
