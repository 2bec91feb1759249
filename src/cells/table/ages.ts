import { LIMITS } from "../../engine/limits";
import { Problem } from "../../engine/message";
import { listed, type View } from "../layout/view";
import type { Content } from "./figure";
import { messages } from "./messages";

export interface AgedRow {
  readonly row: number;
  readonly age: number;
  /** Whether the row is for this age and all above it: `85+`. */
  readonly open?: boolean;
}

export interface AgeColumn {
  /** -1 for ages counted from `first=`. */
  readonly index: number;
  readonly header: string;
  /** Youngest first, if the column runs one way. */
  readonly rows: readonly AgedRow[];
}

/** A view and what its cells mean, by column and then by row. */
export interface TableSheet {
  readonly view: View;
  readonly contents: readonly (readonly Content[])[];
  readonly zeroRates: boolean;
}

export const isAge = (age: number): boolean => Number.isInteger(age) && age >= 0 && age <= LIMITS.years;

/** Splits a column's rows wherever the ages start again. */
export function runsOf({ rows }: AgeColumn): AgedRow[][] {
  const runs: AgedRow[][] = [];
  rows.forEach((aged, at) => {
    if (at === 0 || aged.age <= rows[at - 1].age) runs.push([]);
    runs[runs.length - 1].push(aged);
  });
  return runs;
}

/** Refuses ages that are not whole and consecutive. */
export function checkAges(view: View, { index, rows }: AgeColumn, argument: string): void {
  rows.forEach(({ row, age }, at) => {
    if (!isAge(age))
      throw new Problem(messages.notAnAge({ argument, ...view.cite(row, Math.max(index, 0)), most: LIMITS.years }));
    const previous = rows[at - 1]?.age ?? age - 1;
    if (age === previous + 1) return;
    const where = { argument, place: view.place(row, index), age, previous };
    throw new Problem(age > previous ? messages.ageGap(where) : messages.agesStartAgain(where));
  });
}

/** The ages that a column of values goes by: the nearest on its left, or else on its right. */
export function agesFor(view: View, ages: readonly AgeColumn[], column: number, argument: string): AgeColumn {
  const left = ages.filter(({ index }) => index < column);
  const found = left.at(-1) ?? ages[0];
  const rival = left.length === 2 && left[0].index === found.index - 1 && left[0].rows[0].age !== found.rows[0].age;
  if (!rival) return found;
  const names = listed(left.map(({ index, header }) => view.columnName(index, header)));
  throw new Problem(messages.severalAgeColumns({ argument, names }));
}
