import { type Grid, isErrorValue } from "../cells/cell";
import { type Language, LANGUAGES, Problem } from "../engine/message";
import { address } from "./address";
import { FORMATS } from "./layout/look";
import { studyMessages } from "./messages";
import type { PlannedStyle, SheetPlan } from "./plan";
import { WORDS } from "./words";

/** A sheet's cells from A1. An error is its text. */
export interface SheetContents {
  readonly values: Grid;
  readonly numberFormats: readonly (readonly string[])[];
}

/** How a sheet looks, without what it holds. */
export type SheetLook = Omit<SheetPlan, "name" | "blocks">;

const NAME_ROOM = 31;

/** The sheet's own number formats, as runs down each column. */
function formatRuns({ numberFormats }: SheetContents): PlannedStyle[] {
  return numberFormats[0].flatMap((_, column) => {
    const runs: PlannedStyle[] = [];
    for (let row = 0, end = 1; row < numberFormats.length; row = end++) {
      const numberFormat = numberFormats[row][column];
      while (numberFormats[end]?.[column] === numberFormat) end++;
      if (numberFormat === FORMATS.general) continue;
      runs.push({ area: { row, column, rows: end - row, columns: 1 }, style: { numberFormat } });
    }
    return runs;
  });
}

/** A copy of a study's sheet with no formulas, for someone without the add-in. */
export function valuesOnly(name: string, contents: SheetContents, look: SheetLook, language: Language): SheetPlan {
  const cells = contents.values.map((line, row) =>
    line.map((cell, column) => {
      if (isErrorValue(cell))
        throw new Problem(studyMessages.errorCell({ cell: address({ row, column }), error: String(cell) }));
      const legend = LANGUAGES.find((written) => cell === WORDS.legend[written]);
      if (legend) return WORDS.valuesLegend[legend];
      return cell === "" ? null : cell;
    }),
  );
  const suffix = ` (${WORDS.values[language]})`;
  return {
    ...look,
    choices: undefined,
    name: name.slice(0, NAME_ROOM - suffix.length) + suffix,
    blocks: [{ row: 0, column: 0, cells }],
    styles: [...look.styles, ...formatRuns(contents)],
  };
}
