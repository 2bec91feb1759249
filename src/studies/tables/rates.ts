import { Problem, type Text } from "../../engine/message";
import { lift } from "../formulas/expression";
import { custom, ln, sqrt } from "../formulas/functions";
import type { Inputs } from "../inputs/inputs";
import { type InterestInputs, modelArguments } from "../inputs/interest";
import { counting, OBSERVATION, YEAR } from "../layout/columns";
import { FORMATS } from "../layout/look";
import type { Report } from "../layout/report";
import { studyMessages } from "../messages";
import { distinct, isModel } from "../variants";
import { WORDS } from "../words";
import type { TableDeclaration } from "./declaration";
import { yearsCovered } from "./years";

const LABELS = {
  expected: { en: "Expected rate", id: "Ekspektasi suku bunga" },
  sd: { en: "Standard deviation", id: "Simpangan baku" },
  chart: { en: "Rates by year", id: "Suku bunga menurut tahun" },
  forceNote: {
    en: "δ(t) = ln(v(t) / v(t+1)) is the average force of interest over the year that starts at t.",
    id: "δ(t) = ln(v(t) / v(t+1)) adalah rata-rata laju bunga selama tahun yang dimulai pada t.",
  },
  observedTitle: {
    en: "One year's step from each observed rate",
    id: "Langkah satu tahun dari tiap suku bunga teramati",
  },
  next: { en: "A year later", id: "Setahun kemudian" },
} satisfies Record<string, Text>;

const MOST_YEARS = 50;

const interestsOf = (inputs: Inputs): InterestInputs[] =>
  distinct(
    inputs.variants.map((variant) => variant.interest),
    (inputs) => inputs.interest,
  );

export const rates: TableDeclaration = {
  name: { en: "Rates and discount factors", id: "Suku bunga dan faktor diskonto" },
  uses: "rates",
  requires: ({ ratesBy }) => (ratesBy === "observation" ? ["history"] : []),
  write: (report, inputs) => (inputs.study.ratesBy === "year" ? yearsTable : observedStepsTable)(report, inputs),
};

function yearsTable(report: Report, inputs: Inputs): void {
  const interests = interestsOf(inputs);
  const years = Math.min(yearsCovered(inputs), MOST_YEARS);
  const table = report.table("rates", rates.name, { rows: years + 1, grouped: true });
  const t = table.add(YEAR, counting(0, years + 1));
  const series = interests.map(({ interest, name: group, parameters, basis }) => {
    const now = custom("INTEREST.DISCOUNT", [t, basis]);
    const growth = now.over(custom("INTEREST.DISCOUNT", [t.plus(1), basis]));
    const exact = isModel(interest) && interest.discounting === "exact";
    const rate = table.add(
      {
        group,
        title: exact ? LABELS.expected : WORDS.rate,
        symbol: exact ? "E[r(t)]" : isModel(interest) ? "r(t)" : "i(t)",
        format: FORMATS.rate,
      },
      isModel(interest)
        ? custom(`${interest.model}.RATE`, [t, ...modelArguments(parameters), interest.discounting])
        : growth.minus(1),
    );
    if (exact) {
      const variance = custom(`${interest.model}.VAR`, [t, ...modelArguments(parameters)]);
      table.add({ group, title: LABELS.sd, symbol: "√Var[r(t)]", format: FORMATS.rate }, sqrt(variance));
    }
    table.add({ group, title: WORDS.discount, symbol: "v(t)", format: FORMATS.factor }, now);
    table.add({ group, title: WORDS.force, symbol: "δ(t)", format: FORMATS.rate }, ln(growth));
    return { name: group, x: t.area, y: rate.area };
  });
  const figure = { title: LABELS.chart, xTitle: WORDS.year, yTitle: WORDS.rate };
  report.close(table, { ...figure, yFormat: FORMATS.percent, series }, { notes: [LABELS.forceNote] });
}

/** For each observed rate taken as r0: the rate a year on, and 1/(1+r) at that rate. */
function observedStepsTable(report: Report, inputs: Inputs): void {
  const { history } = inputs;
  const models = interestsOf(inputs).flatMap(({ interest, ...rest }) =>
    isModel(interest) ? [{ interest, ...rest }] : [],
  );
  if (models.length === 0) throw new Problem(studyMessages.needsModel());
  const table = report.table("observedSteps", LABELS.observedTitle, { rows: history.values.length, grouped: true });
  const t = table.add(OBSERVATION, counting(1, history.values.length));
  const observed = table.add({ title: WORDS.observed, symbol: "r₀", format: FORMATS.rate }, history.column);
  const series = models.map(({ interest, name: group, parameters }) => {
    const step = custom(`${interest.model}.RATE`, [
      1,
      ...modelArguments({ ...parameters, r0: observed }),
      interest.discounting,
    ]);
    const symbol = interest.discounting === "exact" ? "E[r(1)]" : "r(1)";
    const next = table.add({ group, title: LABELS.next, symbol, format: FORMATS.rate }, step);
    table.add({ group, title: WORDS.discount, symbol: "1/(1+r)", format: FORMATS.factor }, lift(1).over(next.plus(1)));
    return { name: group, x: t.area, y: next.area };
  });
  report.close(table, {
    title: LABELS.observedTitle,
    xTitle: WORDS.observation,
    yTitle: WORDS.rate,
    yFormat: FORMATS.percent,
    series: [{ name: WORDS.observed, x: t.area, y: observed.area }, ...series],
  });
}
