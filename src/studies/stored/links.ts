// A link ties a yellow cell to the parts of the study that it stands for, so that the study can be read back.
import type { Cell } from "../../cells/cell";
import type { Area } from "../plan";
import type { Comparison, Study } from "../study";
import { basesOf } from "../variants";

/** The way into a study: `["comparisons", 0, "interest", "rate"]`. */
export type Path = readonly (string | number)[];

export interface Link {
  readonly cells: Area;
  readonly paths: readonly Path[];
  /** What the cells held when they were built, unless the study itself has that. */
  readonly built?: readonly Cell[];
}

/** The same path within the study's own basis and each comparison, where that one passes the test. */
export function pathsWhere(study: Study, test: (basis: Comparison) => boolean, ...rest: Path): Path[] {
  const others = study.comparisons.flatMap((other, index) => (test(other) ? [["comparisons", index, ...rest]] : []));
  return test(basesOf(study)[0]) ? [rest, ...others] : others;
}
