import type { Grid } from "../../../cells/cell";
import { attempt } from "../../../engine/message";
import type { ChartPlan } from "../../../studies/plan";
import { findStudy } from "../../../studies/stored/findStudy";
import { unstoredLook } from "./unstoredLayouts";

/** The charts of any sheet, from its values from A1. It has none if its tables cannot be found. */
export function chartsOf(sheet: string, values: Grid): readonly ChartPlan[] {
  const { value: found, problem } = attempt(() => findStudy(values));
  if (problem) return [];
  return found?.tables.flatMap(({ chart }) => chart ?? []) ?? unstoredLook(sheet, values)?.charts ?? [];
}
