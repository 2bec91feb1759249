// A row of a select grid is one issue age (q[x], q[x]+1, …), or, as in British tables, one attained age (q[x], q[x-1]+1, …).
// These are the signs by which a grid that does not say so shows which it is.
import type { DeathRates, SelectRates } from "../../engine/mortality/deathRates";

export type RowAges = "issue" | "attained";

/**
 * Whether each duration starts, or ends, a row below the one before, as only a grid by attained age does.
 * `filled` has a list of rows for each duration.
 */
export function stepsDown(filled: readonly (readonly boolean[])[], edge: "indexOf" | "lastIndexOf"): boolean {
  const rows = filled.map((column) => column[edge](true));
  return rows.length > 1 && rows[0] >= 0 && rows.every((row, duration) => row === rows[0] + duration);
}

/** Printed rates may be out of order by their rounding. */
const ROUNDING = 1.005;

/**
 * Of two lives of one age, the one selected later has the lower death rate. This gives the reading that keeps that
 * order where the other plainly breaks it. `grid` holds the rows as they are printed.
 */
export function rowAgesByOrder(grid: SelectRates, ultimate: DeathRates): RowAges | undefined {
  const breaches = (step: number): number =>
    grid.q.flatMap((row, at) =>
      row.filter((rate, duration) => {
        const attainedAge = grid.firstAge + at + step * duration;
        const earlier = grid.q[at - step]?.[duration + 1];
        return rate > ROUNDING * (duration + 1 < row.length ? earlier : ultimate.q[attainedAge - ultimate.firstAge]);
      }),
    ).length;
  const [byIssue, byAttained] = [breaches(1), breaches(0)];
  if (byIssue > 1 + 4 * byAttained) return "attained";
  return byAttained > 1 + 4 * byIssue ? "issue" : undefined;
}
