// An abridged table gives a rate for several years of age at once. Read as yearly rates, it would be far too high.
import { Problem } from "../../engine/message";
import { type FoundAges, SURENESS } from "./ageColumns";
import type { AgeColumn, TableSheet } from "./ages";
import { ageInText } from "./ageTexts";
import { isFigure } from "./figure";
import { messages } from "./messages";
import { headerText, isWidthHeader } from "./words";

/** Refuses bands such as `5-9`, unless they only label the rows beside a headed column of single ages. */
export function refuseBands({ view, contents }: TableSheet, { ages, sureness }: FoundAges, argument: string): void {
  const hasFigure = (row: number): boolean => contents.some((cells) => isFigure(cells[row]));
  const bands = contents.flatMap((cells, column) =>
    cells.flatMap((_, row) =>
      ageInText(view.at(row, column))?.span === "band" && hasFigure(row) ? { row, column } : [],
    ),
  );
  const amongAges = bands.find(({ column }) => ages.some(({ index }) => index === column));
  const band = amongAges ?? (bands.length > 1 && sureness < SURENESS.headed ? bands[0] : undefined);
  if (band) throw new Problem(messages.abridged({ argument, ...view.cite(band.row, band.column) }));
}

/** The first age after a long step, if the column keeps taking that step: 0, 1, 5, 10, 15. */
function longStep({ rows }: AgeColumn): number | undefined {
  const steps = rows.map(({ age }, at) => age - rows[at - 1]?.age);
  return rows.find((_, at) => steps[at] > 1 && steps[at] === steps[at + 1])?.row;
}

/** Refuses ages in steps. The ages 0 and 1 may stand apart from the rest, and their rate at 1 is then for four years. */
export function refuseSteps({ view }: TableSheet, ages: readonly AgeColumn[], argument: string): void {
  if (ages.some((column) => longStep(column) === undefined && column.rows.length > 2)) return;
  for (const column of ages) {
    const row = longStep(column);
    if (row !== undefined) throw new Problem(messages.abridged({ argument, ...view.cite(row, column.index) }));
  }
}

/** For a range without ages: refuses a column of interval widths that holds the five years of an abridged table. */
export function refuseWidths({ view, contents }: TableSheet, argument: string): void {
  contents.forEach((cells, column) => {
    const header = cells.findIndex((cell, row) => cell === "text" && isWidthHeader(headerText(view.at(row, column))));
    // Twice, since a column headed n may also count the rows.
    const [row, again] = cells.flatMap((cell, at) => (at > header && isFigure(cell) && cell.value === 5 ? at : []));
    if (header >= 0 && again) throw new Problem(messages.abridged({ argument, ...view.cite(row, column) }));
  });
}
