// One policy worked in the sheet's own functions alone, with ours beside it as a check.
import { POLICY_KEYS } from "../../../cells/policy/keys";
import { inBoth, Problem, type Text } from "../../../engine/message";
import { type Expression, lift } from "../../formulas/expression";
import { all, either, when } from "../../formulas/functions";
import type { Reference } from "../../formulas/reference";
import { ageSymbol } from "../../inputs/contract";
import type { Inputs, Variant } from "../../inputs/inputs";
import { policyWith } from "../../inputs/policy";
import { FORMATS } from "../../layout/look";
import type { Report } from "../../layout/report";
import { statusSubscript } from "../../symbols";
import { distinct } from "../../variants";
import { WORDS } from "../../words";
import type { TableDeclaration } from "../declaration";
import { fixedInputs } from "../fixedInputs";
import { quantityFormula, quantityHeading, valuation } from "../valuation";
import { WITHOUT_BEARING, workedBasis } from "./coverage";
import { interestPart } from "./interest";
import { LABELS, messages } from "./labels";
import { type Define, type Part, YearTable } from "./page";
import { reserveTable } from "./reserve";
import { survivalPart, unchanged } from "./survival";

/** What the years past the last row may be worth, for each 1 of benefit. */
const NEGLIGIBLE = 1e-9;
/** A working that is further than this from the engine is not shown. */
const AGREEMENT = 1e-6;

export const longhand: TableDeclaration = {
  name: LABELS.name,
  uses: "policy",
  lacks: (study) => (workedBasis(study) ? undefined : LABELS.lacks),
  requires(study) {
    const interest = workedBasis(study)?.basis.interest;
    return interest?.kind === "estimate" && interest.estimator !== "mle" ? ["worksheet"] : [];
  },
  write(report, inputs) {
    const variant = inputs.variants[workedBasis(inputs.study)?.index ?? 0];
    const { interest, maturity } = parameterTable(report, inputs, variant);
    const sums = sumsTable(report, inputs, variant, interest);
    const fits = report.sheet.calculation(all(...sums.conditions, ...contractConditions(inputs, variant)));
    const premium = premiumTable(report, inputs, variant, { ...sums, maturity, fits });
    const worked = {
      ...sums,
      benefit: inputs.benefit,
      premium,
      claimsAtStart: variant.policy.claims === "start",
      fits,
    };
    // The check is of the net reserve, whatever method the study asks for.
    const policy = policyWith(variant, { reserve: "net", quoted: undefined, rate: undefined });
    reserveTable(report, worked, inputs.moneyFormat, {
      name: `${inputs.study.ages.length > 1 ? "JOINT" : "LIFE"}.RESERVE`,
      of: (duration) => valuation("RESERVE", inputs, variant, { duration, policy }),
    });
  },
};

const isEndowment = (product: Expression): Expression => either(product.equals("endowment"), product.equals("dwiguna"));

/** The rows were counted for one term, and the columns chosen for one policy. */
function contractConditions({ study, length, ages }: Inputs, { terms }: Variant): Expression[] {
  const term = typeof study.term === "object" ? length.minus(ages.cell(0)) : length;
  const keys = POLICY_KEYS.flatMap(({ name }) => {
    const cell = terms[name];
    if (!cell || WITHOUT_BEARING.includes(name)) return [];
    return name === "product"
      ? either(cell.equals("term"), cell.equals("berjangka"), isEndowment(cell))
      : unchanged(cell);
  });
  return [unchanged(term), ...keys];
}

function parameterTable(
  report: Report,
  { history, benefit, moneyFormat }: Inputs,
  variant: Variant,
): { interest: Part; maturity: Expression } {
  const title = inBoth((say) => say(LABELS.parameters) + (say(variant.name) && ` (${say(variant.name)})`));
  const table = report.table("longhand", title, { rows: 1 });
  const define: Define = (column, value) => table.add(column, [value]);
  const interest = interestPart(variant.interest, history, define);
  const { product } = variant.terms;
  const maturity = define(
    { title: LABELS.maturity, symbol: "E", format: moneyFormat },
    product ? when(isEndowment(product), benefit, 0) : lift(0),
  );
  report.close(table);
  return { interest, maturity };
}

interface Sums {
  readonly discount: readonly Expression[];
  readonly alive: readonly Expression[];
  /** The values of a claim of 1 and of premiums of 1. */
  readonly claims: Reference;
  readonly payments: Reference;
  readonly conditions: readonly Expression[];
}

function sumsTable(report: Report, inputs: Inputs, variant: Variant, interest: Part): Sums {
  const { ages, term } = inputs.study;
  const { mortality, policy } = variant;
  const lives = ages.map((_, life) => {
    const own = Math.min(life, mortality.lives.length - 1);
    return survivalPart({
      letter: ageSymbol(life, ages.length),
      age: inputs.ages.cell(life),
      mortality: mortality.lives[own],
      basis: mortality.basis.cell(own),
      parameters: mortality.parameters[own],
    });
  });
  // `STEPS` has a header, then a row for each year until the cover or the lives end.
  const last = valuation("STEPS", inputs, variant).value.length - 1;
  const years = new YearTable(report, LABELS.sums, last + 1, fixedInputs(inputs));
  const discount = interest.addColumns(years);
  const [first, second] = lives.map((life) => life.addColumns(years));
  const status = statusSubscript(ages.length, policy);
  const format = FORMATS.probability;
  const alive = second
    ? years.cells({ title: WORDS.survival, symbol: `ₜp${status}`, format }, (_, row) => first[row].times(second[row]))
    : first;
  const deaths = years.cells(
    { title: WORDS.death, symbol: `ₜ|q${status}`, format },
    (_, row) => alive[row].minus(alive[row + 1]),
    last,
  );
  const delay = policy.claims === "start" ? 0 : 1;
  const summed = (title: Text, symbol: string, cell: (row: number) => Expression): Reference =>
    years.table.total(years.add({ title, symbol, format }, (_, row) => cell(row), last));
  const claims = summed(LABELS.claim, `v(t${delay ? "+1" : ""}) ₜ|q${status}`, (row) =>
    discount[row + delay].times(deaths[row]),
  );
  const payments = summed(LABELS.payment, `v(t) ₜp${status}`, (row) => discount[row].times(alive[row]));
  const parts = [interest, ...lives];
  report.close(years.table, undefined, {
    remarks: distinct(parts.map(({ formula }) => formula)),
    notes: distinct(parts.flatMap(({ note }) => note ?? [])),
  });
  const whole = typeof term === "object" ? term.toAge - ages[0] + 1 : term;
  const endsEarly = whole === last ? [] : [discount[last].times(alive[last]).below(NEGLIGIBLE)];
  return {
    discount,
    alive,
    claims,
    payments,
    conditions: [...parts.flatMap(({ conditions }) => conditions), ...endsEarly],
  };
}

function premiumTable(
  report: Report,
  inputs: Inputs,
  variant: Variant,
  sums: Sums & { maturity: Expression; fits: Expression },
): Expression {
  const { sheet } = report;
  const { discount, alive, claims, payments, maturity, fits } = sums;
  const last = alive.length - 1;
  const table = report.table("longhand", LABELS.premium, { rows: 2 });
  table.add({ title: LABELS.source, format: FORMATS.general, role: "key" }, [
    sheet.say(LABELS.worked),
    sheet.say(WORDS.check),
  ]);
  const checked = (quantity: "apv" | "annuity" | "premium", worked: Expression): Expression => {
    const ours = quantityFormula(quantity, inputs, variant, {});
    if (!fits.number || !(Math.abs(worked.number - ours.number) <= AGREEMENT * ours.number))
      throw new Problem(messages.losesDigits());
    const heading = { ...quantityHeading(quantity, inputs, variant), group: undefined };
    return table.add(heading, [when(fits, worked, ""), ours]).cell(0);
  };
  const benefits = checked("apv", inputs.benefit.times(claims).plus(maturity.times(discount[last]).times(alive[last])));
  const premium = checked("premium", benefits.over(checked("annuity", payments)));
  const formulas = `b A = b Σ v(t${variant.policy.claims === "start" ? "" : "+1"}) ₜ|q + E v(n) ₙp;  ä = Σ v(t) ₜp;  P = b A / ä`;
  report.close(table, undefined, { remarks: [formulas], live: [when(fits, "", sheet.say(LABELS.outgrown))] });
  return premium;
}
