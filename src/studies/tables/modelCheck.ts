import { modelLabel, SHORT_RATE_MODELS } from "../../engine/interest/models";
import type { ModelName } from "../../engine/interest/shortRate";
import type { Text, Words } from "../../engine/message";
import { BACKTEST_ROWS, FIT_ROWS, INTERVAL_ROWS, rowOf } from "../../functions/estimateRows";
import type { FitMethod } from "../../functions/fitRates";
import type { Expression } from "../formulas/expression";
import { custom, isNumber, joined, pick, pickAcross, when } from "../formulas/functions";
import type { Reference } from "../formulas/reference";
import { withZerosAsText } from "../inputs/history";
import type { Inputs } from "../inputs/inputs";
import { type Column, counting, OBSERVATION } from "../layout/columns";
import { FORMATS } from "../layout/look";
import type { Line, Report } from "../layout/report";
import { studyMessages } from "../messages";
import type { Study } from "../study";
import { basesOf } from "../variants";
import { ESTIMATOR_NAMES, INPUT_NAMES, titled, WORDS } from "../words";
import type { TableDeclaration } from "./declaration";
import { fixedInputs } from "./fixedInputs";
import { quantityHeading, termOf } from "./valuation";

export const LEVEL_NAME: Text = { en: "Level of the bounds", id: "Tingkat kepercayaan" };

const LABELS = {
  interval: { en: "How far the estimates pin the premium down", id: "Selang premi akibat ketidakpastian estimasi" },
  leastSquares: {
    en: "The estimates are those of least squares, with exact discounting from the latest rate, for the study's first mortality and contract.",
    id: "Estimasinya memakai kuadrat terkecil, dengan diskonto eksak dari suku bunga terakhir, untuk mortalitas dan kontrak pertama pada studi ini.",
  },
  oneLife: {
    en: "Bounds on the premium are worked out only for a policy on one life.",
    id: "Selang premi hanya dihitung untuk polis dengan satu jiwa.",
  },
  backtest: { en: "Errors on rates that were held out", id: "Galat pada suku bunga yang disisihkan" },
  counts: { en: "Number of rates", id: "Banyaknya data" },
  byModel: { en: "The model's forecast", id: "Ramalan model" },
  noChange: { en: "A forecast of no change", id: "Ramalan tanpa perubahan" },
  backtestNote: {
    en: "Each model is fitted without the latest rates, and then forecasts them. It adds something only where its errors are below those of no change.",
    id: "Tiap model diestimasi tanpa suku bunga terbaru, lalu meramalkannya. Model baru berguna jika galatnya lebih kecil daripada ramalan tanpa perubahan.",
  },
  forecast: { en: "Forecasts against the rates held out", id: "Ramalan dan suku bunga yang disisihkan" },
} satisfies Record<string, Text>;

/** The columns of `INTERVAL` after the name. */
const BOUNDS: readonly Text[] = [
  { en: "estimate", id: "estimasi" },
  { en: "lower", id: "batas bawah" },
  { en: "upper", id: "batas atas" },
];

type Score = Exclude<(typeof BACKTEST_ROWS)[number], "notes">;
type ScoreCell = (model: ModelName, score: Score) => Reference;

const SCORES: readonly (readonly [row: Score, group: Text, title: Words, format: string])[] = [
  ["n_fit", LABELS.counts, { en: "Fitted", id: "Diestimasi" }, FORMATS.whole],
  ["n_test", LABELS.counts, { en: "Held out", id: "Disisihkan" }, FORMATS.whole],
  ["mape", LABELS.byModel, "MAPE", FORMATS.percent],
  ["rmse", LABELS.byModel, "RMSE", FORMATS.rate],
  ["inside90", LABELS.byModel, { en: "Inside its 90% band", id: "Di dalam selang 90%" }, FORMATS.percent],
  ["mape_fit", LABELS.byModel, { en: "MAPE within the fit", id: "MAPE pada data estimasi" }, FORMATS.percent],
  ["mape_walk", LABELS.noChange, "MAPE", FORMATS.percent],
  ["rmse_walk", LABELS.noChange, "RMSE", FORMATS.rate],
];

const estimatorOf = (study: Study): FitMethod | undefined =>
  basesOf(study).flatMap(({ interest }) => (interest.kind === "estimate" ? interest.estimator : []))[0];

export const modelCheck: TableDeclaration = {
  name: { en: "Model check", id: "Pemeriksaan model" },
  uses: "policy",
  special: true,
  lacks: (study) => (estimatorOf(study) ? undefined : studyMessages.needsEstimate()),
  requires: () => ["history"],
  write(report, inputs) {
    const positive = inputs.history.values.every((rate) => rate > 0);
    const models = Object.values(SHORT_RATE_MODELS).flatMap(({ name, allowsNegativeRates }) =>
      positive || allowsNegativeRates ? name : [],
    );
    const estimator = estimatorOf(inputs.study) ?? "ols";
    if (inputs.study.ages.length === 1) intervalTable(report, inputs, models);
    forecastTable(report, inputs, models, estimator, backtestTable(report, inputs, models, estimator));
  },
};

const notesOf = (model: ModelName, block: Expression, row: number): Expression =>
  joined(`${modelLabel(model)}: `, pick(block, [row], [2]));

function intervalTable(report: Report, inputs: Inputs, models: readonly ModelName[]): void {
  const { sheet } = report;
  const { block, history, ages, benefit } = inputs;
  const [variant] = inputs.variants;
  sheet.row++;
  block.section(modelCheck.name);
  const level = block.input({ name: LEVEL_NAME, format: FORMATS.percent }, inputs.study.level, ["level"]);
  block.close();
  const { rates, dt, unit } = history.source;
  const contract = [ages, termOf(inputs, variant), benefit];
  const rest = [rates, variant.mortality.basis.cell(0), variant.policyText, level, dt, unit];
  const intervals = models.map((model) => custom(`${model}.INTERVAL`, [...contract, ...rest], sheet.language));
  const table = report.table("interval", LABELS.interval, {
    rows: models.length * BOUNDS.length,
    given: fixedInputs(inputs),
  });
  const labels = models.flatMap((model) => BOUNDS.map((bound) => `${modelLabel(model)}, ${sheet.say(bound)}`));
  table.addLabels(WORDS.model, labels);
  const names = INTERVAL_ROWS.filter((name) => name !== "notes");
  const headings = names.map((name): Column =>
    name === "kappa" || name === "sigma"
      ? { title: INPUT_NAMES[name].name, symbol: INPUT_NAMES[name].symbol, format: FORMATS.factor }
      : { ...quantityHeading(name, inputs, variant), group: undefined },
  );
  const rows = names.map((name) => rowOf(INTERVAL_ROWS, name));
  const blocks = intervals.map((interval) => pickAcross(interval, rows, [2, 3, 4]));
  table.addStacked(headings, blocks);
  const live = models.map((model, index) => notesOf(model, intervals[index], rowOf(INTERVAL_ROWS, "notes")));
  report.close(table, undefined, { notes: [LABELS.leastSquares], live });
}

/** Returns a way to the cell of a model's score. */
function backtestTable(report: Report, inputs: Inputs, models: readonly ModelName[], estimator: FitMethod): ScoreCell {
  const { sheet } = report;
  const { rates, dt, unit } = inputs.history.source;
  const tests = models.map((model) => custom(`${model}.BACKTEST`, [rates, dt, estimator, unit], sheet.language));
  const title = titled(LABELS.backtest, ESTIMATOR_NAMES[estimator]);
  const table = report.table("backtest", title, { rows: models.length, grouped: true });
  table.addLabels(WORDS.model, models.map(modelLabel));
  const rows = SCORES.map(([name]) => rowOf(BACKTEST_ROWS, name));
  const scores = table.addStacked(
    SCORES.map(([, group, title, format]) => ({ group, title, format })),
    tests.map((test) => pickAcross(test, rows, [2])),
  );
  const notes = [LABELS.backtestNote, ...(inputs.study.ages.length > 1 ? [LABELS.oneLife] : [])];
  const live = models.map((model, index) => notesOf(model, tests[index], rowOf(BACKTEST_ROWS, "notes")));
  report.close(table, undefined, { notes, live });
  return (model, score) => scores.cell(models.indexOf(model)).column(SCORES.findIndex(([name]) => name === score));
}

/** From the last rate that was fitted. A model that the fitted rates do not give has no column. */
function forecastTable(
  report: Report,
  { history }: Inputs,
  models: readonly ModelName[],
  estimator: FitMethod,
  score: ScoreCell,
): void {
  const listed = history.column.placed;
  const fitted = score(models[0], "n_fit").number;
  const rows = listed.area.rows - fitted + 1;
  const table = report.table("forecast", LABELS.forecast, { rows });
  const t = table.add(OBSERVATION, counting(fitted, rows));
  const last = listed.cell(fitted - 1);
  const line = (name: Words, symbol: string, column: Expression | Expression[]): Line => ({
    name,
    x: t.area,
    y: table.add({ title: name, symbol, format: FORMATS.rate }, column).area,
  });
  const series = [
    line(WORDS.observed, "r(t)", listed.rows(fitted - 1, rows)),
    line(LABELS.noChange, `r(${fitted})`, Array<Expression>(rows).fill(last)),
  ];
  for (const model of models) {
    const exists = isNumber(score(model, "rmse"));
    if (!exists.value[0][0]) continue;
    const fit = custom(`${model}.FIT`, [withZerosAsText(listed.rows(0, fitted)), history.dt, estimator, "decimal"]);
    const estimates = (["kappa", "theta", "sigma"] as const).map((name) => pick(fit, [rowOf(FIT_ROWS, name)], [2]));
    const mean = custom(`${model}.RATE`, [t.minus(t.cell(0)).times(history.dt), ...estimates, withZerosAsText(last)]);
    series.push(line(modelLabel(model), "E[r(t)]", when(exists, mean, "")));
  }
  const [xTitle, yTitle] = [WORDS.observation, WORDS.rate];
  report.close(table, { title: LABELS.forecast, xTitle, yTitle, yFormat: FORMATS.percent, series });
}
