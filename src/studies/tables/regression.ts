import type { ModelName } from "../../engine/interest/shortRate";
import { type Expression, lift } from "../formulas/expression";
import { count, sqrt } from "../formulas/functions";
import { Forward, type Reference } from "../formulas/reference";

/** The worksheet so far, and the way to add to it. */
export interface Worksheet {
  /** r(t) and r(t+1), for t = 1 … m. */
  readonly now: Reference;
  readonly next: Reference;
  readonly sumNow: Expression;
  readonly sumNext: Expression;
  readonly dt: Expression;
  /** Adds a column and returns its sum. */
  summed(kind: "term" | "residual" | "printed", symbol: string, column: Expression): Expression;
}

/** A formula for the table of results, and the cell there that other formulas refer to. */
export interface WorkedValue {
  readonly formula: Expression;
  readonly cell: Forward;
}

export interface Drift {
  readonly kappa: WorkedValue;
  readonly theta: WorkedValue;
}

const result = (formula: Expression): WorkedValue => ({ formula, cell: new Forward(formula.value) });

/** A rate model's regression in spreadsheet formulas. The texts are the notes under the results. */
interface Regression {
  readonly kappaText: string;
  readonly sigmaText: string;
  /** kappa dt, from the normal equations of m steps. */
  perStep(worksheet: Worksheet, m: Expression): Expression;
  /** The symbol and the column of the squared residuals, each divided by the variance of its noise. */
  weighted(squared: Expression, now: Expression): [string, Expression];
}

export const REGRESSIONS: Readonly<Record<ModelName, Regression>> = {
  CIR: {
    kappaText: "κ = [m (Σ r(t+1)/r(t) − m) − Σ 1/r(t) (Σ r(t+1) − Σ r(t))] / [(Σ r(t) Σ 1/r(t) − m²) Δt]",
    sigmaText: "σ² = Σ (e²/r(t)) / ((m − 2) Δt)",
    perStep({ now, next, sumNow, sumNext, summed }, m) {
      const inverses = summed("term", "1/r(t)", lift(1).over(now));
      const ratios = summed("term", "r(t+1)/r(t)", next.over(now));
      const rise = sumNext.minus(sumNow);
      return m.times(ratios.minus(m)).minus(inverses.times(rise)).over(sumNow.times(inverses).minus(m.squared()));
    },
    weighted: (squared, now) => ["e²/r(t)", squared.over(now)],
  },
  VASICEK: {
    kappaText: "κ = [1 − (m Σ r(t) r(t+1) − Σ r(t) Σ r(t+1)) / (m Σ r(t)² − (Σ r(t))²)] / Δt",
    sigmaText: "σ² = Σ e² / ((m − 2) Δt)",
    perStep({ now, next, sumNow, sumNext, summed }, m) {
      const squares = summed("term", "r(t)²", now.squared());
      const products = summed("term", "r(t) r(t+1)", now.times(next));
      return lift(1).minus(
        m.times(products).minus(sumNow.times(sumNext)).over(m.times(squares).minus(sumNow.squared())),
      );
    },
    weighted: (squared) => ["e²", squared],
  },
};

/** The steps that are the same in every model. */
export const STEP_TEXTS = {
  theta: "θ = (Σ r(t+1) − Σ r(t)) / (m κ Δt) + Σ r(t) / m",
  residual: "e = r(t+1) − r(t) − κ (θ − r(t)) Δt",
  printed: "u = (r(t+1) − r(t) − θ + κ r(t)) / √r(t);  σ² = Σ u² / (m − 1)",
} as const;

/** kappa and theta by least squares on the Euler step. */
export function drift(model: ModelName, worksheet: Worksheet): Drift {
  const { next, sumNow, sumNext, dt } = worksheet;
  const m = count(next);
  const kappa = result(REGRESSIONS[model].perStep(worksheet, m).over(dt));
  return { kappa, theta: result(sumNext.minus(sumNow).over(m.times(kappa.cell).times(dt)).plus(sumNow.over(m))) };
}

/** sigma from the regression's residuals. */
export function residualSigma(
  model: ModelName,
  { kappa, theta }: Drift,
  { now, next, dt, summed }: Worksheet,
): Expression {
  const residual = next.minus(now).minus(kappa.cell.times(theta.cell.minus(now)).times(dt));
  const total = summed("residual", ...REGRESSIONS[model].weighted(residual.squared(), now));
  return sqrt(total.over(count(next).minus(2).times(dt)));
}

/** sigma as the theses print it. */
export function printedSigma({ kappa, theta }: Drift, { now, next, summed }: Worksheet): Expression {
  const term = next.minus(now).minus(theta.cell).plus(kappa.cell.times(now));
  return sqrt(summed("printed", "u²", term.squared().over(now)).over(count(next).minus(1)));
}
