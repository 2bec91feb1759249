import { findRoot } from "../../engine/numerics/root";
import type { Expression } from "./expression";
import { applied } from "./functions";

/** Σ flow(t) vᵗ from t = 0. Blanks count as 0. */
const valueAt = (flows: Expression, v: number): number =>
  flows.value.reduceRight((later, [flow]) => Number(flow) + v * later, 0);

/** As in a sheet, the first flow is a year away. */
export function npv(rate: Expression, flows: Expression): Expression {
  const v = 1 / (1 + rate.number);
  return applied("NPV", [rate, flows], [[v * valueAt(flows, v)]]);
}

/** For flows that change sign once. The search runs over 1 / (2 + rate), from a rate of −90% upwards. */
export function irr(flows: Expression): Expression {
  const share = findRoot((x) => valueAt(flows, x / (1 - x)), 1e-6, 1 / 1.1);
  return applied("IRR", [flows], [[1 / share - 2]]);
}
