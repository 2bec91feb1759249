import { POLICY_KEY } from "../../cells/policy/keys";
import type { Policy } from "../../engine/contracts/policy";
import { attempt, Problem, type Text } from "../../engine/message";
import type { Expression } from "../formulas/expression";
import { pickAcross, when } from "../formulas/functions";
import type { Inputs } from "../inputs/inputs";
import { policyWith } from "../inputs/policy";
import { counting, YEAR } from "../layout/columns";
import { FORMATS } from "../layout/look";
import type { Report } from "../layout/report";
import { studyMessages } from "../messages";
import { titled, WORDS } from "../words";
import type { TableDeclaration } from "./declaration";
import { fixedInputs } from "./fixedInputs";
import { termOf, valuation } from "./valuation";
import { yearsCovered } from "./years";

const LABELS = {
  premiums: { en: "Modified premiums", id: "Premi modifikasi" },
  first: { en: "First-year premium", id: "Premi tahun pertama" },
  renewal: { en: "Renewal premium", id: "Premi lanjutan" },
  years: { en: "Years modified", id: "Masa modifikasi" },
  level: { en: "Level net premium", id: "Premi bersih tetap" },
  premiumsNote: {
    en: "A method takes α in year 1, β in years 2 to j, and P after that. Together they are worth the same as P throughout. An empty j means for life.",
    id: "Tiap metode memakai α pada tahun 1, β pada tahun 2 sampai j, dan P sesudahnya. Nilai tunainya sama dengan nilai tunai P sepanjang masa bayar. j yang kosong berarti seumur hidup.",
  },
  cash: { en: "Cash value", id: "Nilai tebus" },
  note: {
    en: "A reserve is taken at time t, before the premium then due. The cash value is the policy's surrender share of it, and never below 0.",
    id: "Cadangan dihitung pada saat t, sebelum premi yang jatuh tempo saat itu. Nilai tebus adalah bagian surrender dari cadangan itu, dan tidak pernah di bawah 0.",
  },
} satisfies Record<string, Text>;

type Method = Policy["reserve"];

export const reserves: TableDeclaration = {
  name: { en: "Reserves by method", id: "Cadangan menurut metode" },
  uses: "policy",
  special: true,
  write(report, inputs) {
    const methods = inputs.study.reserveMethods;
    if (methods.length === 0) throw new Problem(studyMessages.noMethods());
    // A gross reserve rests on the gross premium, which is not modified.
    const modified = methods.filter((method) => method !== "gross");
    if (modified.length > 0) premiumsTable(report, inputs, modified);
    reservesTable(report, inputs, methods);
  },
};

function byMethod(name: string, inputs: Inputs, reserve: Method, duration?: Expression | number): Expression {
  const [variant] = inputs.variants;
  return valuation(name, inputs, variant, { duration, policy: policyWith(variant, { reserve }) });
}

function premiumsTable(report: Report, inputs: Inputs, methods: readonly Method[]): void {
  const shape = { rows: methods.length, given: fixedInputs(inputs) };
  const table = report.table("modifiedPremiums", titled(LABELS.premiums, inputs.variants[0].name), shape);
  const { label, labels } = POLICY_KEY.reserve;
  table.addLabels(
    label,
    methods.map((method) => labels[method]),
  );
  const rows = methods.map((method) => pickAcross(byMethod("MODIFIED", inputs, method), [1, 2, 3, 4], [2]));
  const format = inputs.moneyFormat;
  table.addStacked(
    [
      { title: LABELS.first, symbol: "α", format },
      { title: LABELS.renewal, symbol: "β", format },
      { title: LABELS.years, symbol: "j", format: FORMATS.whole },
      { title: LABELS.level, symbol: "P", format },
    ],
    rows,
  );
  report.close(table, undefined, { notes: [LABELS.premiumsNote] });
}

/** The end of cover, or else the last year that every life can reach. */
function lastDuration(inputs: Inputs): number {
  for (let years = yearsCovered(inputs); ; years--) {
    const { problem } = attempt(() => byMethod("RESERVE", inputs, "net", years));
    if (!problem) return years;
    if (years === 1) throw new Problem(problem);
  }
}

function reservesTable(report: Report, inputs: Inputs, methods: readonly Method[]): void {
  const [variant] = inputs.variants;
  const years = lastDuration(inputs);
  const shape = { rows: years + 1, grouped: true, given: fixedInputs(inputs) };
  const table = report.table("reserves", titled(reserves.name, variant.name), shape);
  const t = table.add(YEAR, counting(0, years + 1));
  // If the term is made shorter, the rows past its end are left empty. In a sheet no number exceeds the text "life".
  const covered = variant.terms.defer ? t.minus(variant.terms.defer) : t;
  const duration = when(covered.exceeds(termOf(inputs, variant)), "", t);
  const format = inputs.moneyFormat;
  const series = methods.map((method) => {
    const group = POLICY_KEY.reserve.labels[method];
    const reserve = table.add(
      { group, title: WORDS.reserve, symbol: "ₜV", format },
      byMethod("RESERVE", inputs, method, duration),
    );
    const cash = byMethod("SURRENDER", inputs, method, when(t.equals(0), "", duration));
    table.add({ group, title: LABELS.cash, symbol: "ₜCV", format }, cash);
    return { name: group, x: t.area, y: reserve.area };
  });
  const figure = { title: reserves.name, xTitle: WORDS.year, yTitle: WORDS.reserve, yFormat: format, series };
  report.close(table, figure, { notes: [LABELS.note] });
}
