import { type Expression, lift } from "../formulas/expression";
import { count, sqrt } from "../formulas/functions";
import { Forward, type Reference } from "../formulas/reference";
import type { RateModel } from "../study";

/** The worksheet so far, and the way to add to it. */
export interface Working {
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
export interface Result {
  readonly formula: Expression;
  readonly cell: Forward;
}

export interface Drift {
  readonly kappa: Result;
  readonly theta: Result;
}

const result = (formula: Expression): Result => ({ formula, cell: new Forward(formula.value) });

/** The steps of each regression, as the notes under the results give them. */
export const WORKING_FORMULAS = {
  CIR: "κ = [m (Σ r(t+1)/r(t) − m) − Σ 1/r(t) (Σ r(t+1) − Σ r(t))] / [(Σ r(t) Σ 1/r(t) − m²) Δt]",
  VASICEK: "κ = [1 − (m Σ r(t) r(t+1) − Σ r(t) Σ r(t+1)) / (m Σ r(t)² − (Σ r(t))²)] / Δt",
  theta: "θ = (Σ r(t+1) − Σ r(t)) / (m κ Δt) + Σ r(t) / m",
  residual: "e = r(t+1) − r(t) − κ (θ − r(t)) Δt",
  sigma: { CIR: "σ² = Σ (e²/r(t)) / ((m − 2) Δt)", VASICEK: "σ² = Σ e² / ((m − 2) Δt)" },
  printed: "u = (r(t+1) − r(t) − θ + κ r(t)) / √r(t);  σ² = Σ u² / (m − 1)",
} as const;

/** kappa and theta by least squares on the Euler step, from the normal equations. */
export function drift(model: RateModel, working: Working): Drift {
  const { now, next, sumNow, sumNext, dt, summed } = working;
  const m = count(next);
  const rise = sumNext.minus(sumNow);
  let perStep: Expression;
  if (model === "CIR") {
    const inverses = summed("term", "1/r(t)", lift(1).over(now));
    const ratios = summed("term", "r(t+1)/r(t)", next.over(now));
    perStep = m.times(ratios.minus(m)).minus(inverses.times(rise)).over(sumNow.times(inverses).minus(m.squared()));
  } else {
    const squares = summed("term", "r(t)²", now.squared());
    const products = summed("term", "r(t) r(t+1)", now.times(next));
    perStep = lift(1).minus(
      m.times(products).minus(sumNow.times(sumNext)).over(m.times(squares).minus(sumNow.squared())),
    );
  }
  const kappa = result(perStep.over(dt));
  return { kappa, theta: result(rise.over(m.times(kappa.cell).times(dt)).plus(sumNow.over(m))) };
}

/** sigma from the regression's residuals. */
export function residualSigma(
  model: RateModel,
  { kappa, theta }: Drift,
  { now, next, dt, summed }: Working,
): Expression {
  const squared = next
    .minus(now)
    .minus(kappa.cell.times(theta.cell.minus(now)).times(dt))
    .squared();
  const total = model === "CIR" ? summed("residual", "e²/r(t)", squared.over(now)) : summed("residual", "e²", squared);
  return sqrt(total.over(count(next).minus(2).times(dt)));
}

/** sigma as the theses print it. */
export function printedSigma({ kappa, theta }: Drift, { now, next, summed }: Working): Expression {
  const term = next.minus(now).minus(theta.cell).plus(kappa.cell.times(now));
  return sqrt(summed("printed", "u²", term.squared().over(now)).over(count(next).minus(1)));
}
