import { modelLabel } from "../../engine/interest/models";
import type { ModelName } from "../../engine/interest/shortRate";
import { Problem, type Text } from "../../engine/message";
import { FIT_ROWS, rowOf } from "../../functions/estimateRows";
import type { Expression } from "../formulas/expression";
import { pick } from "../formulas/functions";
import type { Inputs } from "../inputs/inputs";
import { FORMATS } from "../layout/look";
import type { Report } from "../layout/report";
import { studyMessages } from "../messages";
import { MOST, type Study } from "../study";
import { basesOf, distinct } from "../variants";
import { ESTIMATOR_NAMES, WORDS } from "../words";
import type { TableDeclaration } from "./declaration";
import { startHistoryTable } from "./history";
import { type Drift, drift, printedSigma, REGRESSIONS, residualSigma, STEP_TEXTS, type Worksheet } from "./regression";

const LABELS = {
  next: { en: "Next rate", id: "Suku bunga berikutnya" },
  term: { en: "Regression term", id: "Suku regresi" },
  residual: { en: "Squared residual", id: "Kuadrat galat" },
  printed: { en: "Thesis term, squared", id: "Kuadrat suku skripsi" },
  sums: {
    en: "The sums run over the m steps from one rate to the next, so they leave out the last r(t).",
    id: "Penjumlahan mencakup m langkah dari satu suku bunga ke suku bunga berikutnya, sehingga r(t) terakhir tidak ikut.",
  },
  results: { en: "Parameters worked from the sums", id: "Parameter yang dihitung dari jumlah kolom" },
  worked: { en: "From the sums", id: "Dari jumlah kolom" },
  likelihood: {
    en: "Maximum likelihood has no such working, so this is least squares. The study prices with the likelihood estimates in the inputs.",
    id: "Kemungkinan maksimum tidak memiliki langkah hitung seperti ini, jadi tabel ini memakai kuadrat terkecil. Premi dihitung dengan estimasi kemungkinan maksimum pada masukan.",
  },
} satisfies Record<string, Text>;

interface Estimate {
  readonly model: ModelName;
  readonly estimator: "ols" | "thesis";
}

interface Worked extends Estimate {
  readonly drift: Drift;
  readonly sigma: Expression;
}

/** The estimates of a study that a worksheet can show. */
function estimatesOf(study: Study): Estimate[] {
  return distinct(
    basesOf(study).flatMap(({ interest }): Estimate[] => {
      if (interest.kind !== "estimate") return [];
      return [{ model: interest.model, estimator: interest.estimator === "thesis" ? "thesis" : "ols" }];
    }),
  );
}

/** The theses use CIR's regression for both models. */
const regressionOf = ({ model, estimator }: Estimate): ModelName => (estimator === "thesis" ? "CIR" : model);

export const worksheet: TableDeclaration = {
  name: { en: "Estimation worksheet", id: "Lembar kerja estimasi" },
  uses: "rates",
  lacks: (study) => (estimatesOf(study).length === 0 ? studyMessages.needsEstimate() : undefined),
  write: worksheetTables,
};

/** The regression in the sheet's own functions, then its results with `FIT` beside them. */
function worksheetTables(report: Report, inputs: Inputs): void {
  const { history } = inputs;
  if (history.values.length > MOST.rates)
    throw new Problem(studyMessages.longHistory({ rates: history.values.length, most: MOST.rates }));
  const { table, rates, figure, notes } = startHistoryTable(report, "worksheet", worksheet.name, history);
  const steps = history.values.length - 1;

  const now = rates.rows(0, steps);
  const next = table.add({ title: LABELS.next, symbol: "r(t+1)", format: FORMATS.rate }, rates.rows(1, steps));
  const working: Worksheet = {
    now,
    next,
    sumNow: table.total(now),
    sumNext: table.total(next),
    dt: history.dt,
    summed: (kind, symbol, column) => {
      const format = kind === "residual" ? FORMATS.scientific : FORMATS.factor;
      return table.total(table.add({ title: LABELS[kind], symbol, format }, column));
    },
  };
  const drifts: Partial<Record<ModelName, Drift>> = {};
  let printed: Expression | undefined;
  const worked = estimatesOf(inputs.study).map((estimate): Worked => {
    const model = regressionOf(estimate);
    const found = (drifts[model] ??= drift(model, working));
    const sigma =
      estimate.estimator === "ols" ? residualSigma(model, found, working) : (printed ??= printedSigma(found, working));
    return { ...estimate, drift: found, sigma };
  });
  report.close(table, figure, { notes: [LABELS.sums, ...notes] });
  resultsTable(report, inputs, worked);
}

function resultsTable(report: Report, inputs: Inputs, worked: readonly Worked[]): void {
  const { history } = inputs;
  const { sheet } = report;
  const table = report.table("estimates", LABELS.results, { rows: 4, grouped: true });
  table.add({ title: WORDS.parameter, format: FORMATS.general, role: "key" }, ["κ", "θ", "σ", "κ Δt"]);
  for (const { model, estimator, drift, sigma } of worked) {
    const { kappa, theta } = drift;
    const heading = {
      group: `${modelLabel(model)}, ${sheet.say(ESTIMATOR_NAMES[estimator])}`,
      format: FORMATS.probability,
    };
    const entries = [kappa.formula, theta.formula, sigma, kappa.cell.times(history.dt)];
    const column = table.add({ ...heading, title: LABELS.worked }, entries);
    kappa.cell.settle(column.cell(0));
    theta.cell.settle(column.cell(1));
    history.worked.set(`${model} ${estimator}`, {
      kappa: column.cell(0),
      theta: column.cell(1),
      sigma: column.cell(2),
    });
    const rows = (["kappa", "theta", "sigma"] as const).map((name) => rowOf(FIT_ROWS, name));
    const fit = pick(history.fit(model, estimator, sheet.language), rows, [2]);
    table.add({ ...heading, title: WORDS.check, symbol: `${model}.FIT` }, fit);
  }
  const formulas = distinct([
    ...worked.map((estimate) => REGRESSIONS[regressionOf(estimate)].kappaText),
    STEP_TEXTS.theta,
    ...worked.map(({ model, estimator }) =>
      estimator === "ols" ? `${STEP_TEXTS.residual};  ${REGRESSIONS[model].sigmaText}` : STEP_TEXTS.printed,
    ),
  ]);
  const byLikelihood = inputs.variants.some(
    ({ interest: { interest } }) => interest.kind === "estimate" && interest.estimator === "mle",
  );
  report.close(table, undefined, {
    remarks: formulas,
    notes: byLikelihood ? [LABELS.likelihood] : [],
  });
}
