import type { Text } from "../../engine/message";
import type { Expression } from "../formulas/expression";
import { isNumber, when } from "../formulas/functions";
import type { Reference } from "../formulas/reference";
import { ageSymbol, checkRows } from "../inputs/contract";
import type { Inputs, Variant } from "../inputs/inputs";
import { FORMATS } from "../layout/look";
import type { Report } from "../layout/report";
import type { Table } from "../layout/table";
import { type ListedPolicy, type Measure, MEASURES } from "../study";
import { inBoth, SEX_NAMES, TABLE_NAMES, WORDS } from "../words";
import { given } from "./given";
import { measured, measureFormat, measureHeading, measureName, type Overrides, withOtherLives } from "./valuation";

const LABELS = {
  listed: { en: "Premiums of each policy", id: "Premi tiap polis" },
  byAge: { en: "by age", id: "menurut usia" },
  sex: { en: "Sex", id: "Jenis kelamin" },
  difference: { en: "Relative difference", id: "Selisih relatif" },
  quoted: { en: "Quoted premium", id: "Premi perusahaan" },
  quotedNote: {
    en: "Type an insurer's premiums into the empty yellow column to compare them.",
    id: "Ketik premi dari perusahaan asuransi di kolom kuning yang kosong untuk membandingkannya.",
  },
  against: { en: "against", id: "terhadap" },
} satisfies Record<string, Text>;

const EXPENSES = ["alpha", "initial", "beta", "beta1", "gamma", "fee"];

/** The columns asked for, in their usual order, with gross premium and loading wherever there are expenses. */
function measuresOf({ study, variants }: Inputs): Measure[] {
  const expenses = variants.some(({ policy }) => EXPENSES.some((key) => key in policy));
  const extra = expenses && study.measures.includes("premium") ? ["gross", "loading"] : [];
  return MEASURES.filter((measure) => study.measures.includes(measure) || extra.includes(measure));
}

interface Rows {
  readonly age: Reference;
  overrides(variant: Variant): Overrides;
}

export function premiumTable(report: Report, inputs: Inputs): void {
  const { sheet } = report;
  const { study, variants, tableAges } = inputs;
  const policies = "policies" in study.rows ? study.rows.policies : [];
  const measures = measuresOf(inputs);
  const headline = (["gross", "premium"] as const).find((measure) => measures.includes(measure)) ?? measures[0];
  const table = report.table(tableAges ? TABLE_NAMES.premiums : LABELS.listed, {
    rows: tableAges?.value.length ?? checkRows(policies.length),
    grouped: variants.length > 1,
    given: given(inputs, tableAges ? ["age"] : ["age", "benefit"]),
    main: true,
  });
  const rows = tableAges ? ageRows(report, table, inputs, tableAges) : policyRows(report, table, inputs, policies);
  const difference = { title: sheet.say(LABELS.difference), format: FORMATS.difference };
  const headlines: Reference[] = [];
  for (const variant of variants) {
    for (const measure of measures) {
      const heading = measureHeading(measure, inputs, variant, sheet.language);
      const column = table.add(heading, measured(measure, inputs, variant, rows.overrides(variant)));
      if (measure === headline) headlines.push(column);
    }
    if (headlines.length === 1) continue;
    const [base, latest] = [headlines[0], headlines[headlines.length - 1]];
    table.add({ ...difference, group: sheet.say(variant.name) }, when(base.equals(0), "", latest.over(base).minus(1)));
  }
  const compared = inBoth(
    (say) =>
      `${say(LABELS.difference)}: ${say(measureName(headline, variants[0].policy)).toLowerCase()} ${say(LABELS.against)} “${say(variants[0].name)}”.`,
  );
  const notes = variants.length > 1 ? [compared] : [];
  if (!tableAges) {
    const quoted = table.add(
      { title: sheet.say(LABELS.quoted), format: inputs.moneyFormat, role: "input" },
      policies.map(() => null),
    );
    table.add(difference, when(isNumber(quoted), quoted.over(headlines[0]).minus(1), ""));
    return report.close(table, undefined, [...notes, LABELS.quotedNote]);
  }
  const yTitle = sheet.say(measureName(headline, variants[0].policy));
  const figure = {
    title: `${yTitle} ${sheet.say(LABELS.byAge)}`,
    xTitle: sheet.say(WORDS.age),
    yTitle,
    yFormat: measureFormat(headline, inputs),
    series: variants.map(({ name }, index) => ({
      name: sheet.say(name) || yTitle,
      x: rows.age.area,
      y: headlines[index].area,
    })),
  };
  report.close(table, rows.age.area.rows > 1 ? figure : undefined, notes);
}

function ageRows({ sheet }: Report, table: Table, inputs: Inputs, firstAges: Expression): Rows {
  const symbol = ageSymbol(0, inputs.study.ages.length);
  const age = table.add({ title: sheet.say(WORDS.age), symbol, format: FORMATS.general, role: "key" }, firstAges);
  const ages = withOtherLives(table, age, inputs, sheet.language);
  return { age, overrides: () => ({ ages }) };
}

function policyRows({ sheet }: Report, table: Table, inputs: Inputs, policies: readonly ListedPolicy[]): Rows {
  const input = { format: FORMATS.general, role: "input" } as const;
  const age = table.add(
    { ...input, title: sheet.say(WORDS.age), symbol: "x" },
    policies.map((policy) => policy.age),
  );
  const sex = table.add(
    { ...input, title: sheet.say(LABELS.sex) },
    policies.map((policy) => sheet.say(SEX_NAMES[policy.sex])),
  );
  const benefit = table.add(
    { ...input, title: sheet.say(WORDS.benefit), symbol: "b", format: inputs.moneyFormat },
    policies.map((policy) => policy.benefit),
  );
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
