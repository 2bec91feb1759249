// A study's description is text in a hidden row of its own sheet, so it goes wherever the sheet goes.
// The row's first cell is the marker with the version. Pieces of JSON follow it, each between two bars.
import type { Grid } from "../../cells/cell";
import { Problem } from "../../engine/message";
import { studyMessages } from "../messages";
import type { StudyOutline } from "../outline";
import type { History, Study } from "../study";
import { withTables } from "../userTables";
import { landmarksOf } from "./landmarks";
import type { Link } from "./links";
import { DESCRIPTION, type Description } from "./schema";

export const DESCRIPTION_ROW = 1;

const MARKER = "aktuaria.study.";
const VERSION = "1";
/** Excel takes up to 8,192 characters in an entry. */
const PIECE = /.{1,8000}/g;
/** More of a user's own rates than this would make the row wider than the tables. */
const MOST_KEPT = 3000;

/** What other cells hold is not kept, and neither is any piece of formula. */
function keptHistory(history: History): History {
  if (history.kind !== "sheet") return history;
  const observations = history.values.length > MOST_KEPT ? { values: [], cells: [], dates: undefined } : {};
  return { ...history, ...observations, rates: undefined, contents: [] };
}

function kept(study: Study): Study {
  const withoutCells = withTables(study, (table) => (table.kind === "named" ? { ...table, cells: [] } : table));
  return { ...withoutCells, history: keptHistory(study.history) };
}

/** The cells of the hidden row. `values` are the sheet's, from A1. */
export function descriptionOf(outline: StudyOutline, links: readonly Link[], values: Grid): string[] {
  const landmarks = landmarksOf(outline, values);
  const description: Description = { outline: { ...outline, study: kept(outline.study) }, links, landmarks };
  // A piece must not end in half of a character, or hold a line break.
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16)}`;
  const pieces =
    JSON.stringify(description)
      .replace(/[\ud800-\udfff\u2028\u2029]/g, escape)
      .match(PIECE) ?? [];
  return [MARKER + VERSION, ...pieces.map((piece) => `|${piece}|`)];
}

/** Where a sheet's description starts, if it has one. Rows and columns may have been inserted before it. */
export function markerIn(values: Grid): { row: number; column: number } | undefined {
  for (const [row, line] of values.entries()) {
    const column = line.findIndex((cell) => typeof cell === "string" && /^aktuaria\.study\.\d+$/.test(cell));
    if (column >= 0) return { row, column };
  }
  return undefined;
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** The description whose marker stands at that place. Throws `Problem` if it cannot be used. */
export function readDescription(values: Grid, { row, column }: { row: number; column: number }): Description {
  const [marker, ...rest] = values[row].slice(column);
  if (marker !== MARKER + VERSION) throw new Problem(studyMessages.laterVersion());
  const pieces = rest.flatMap((cell) => (typeof cell === "string" && cell.startsWith("|") ? cell.slice(1, -1) : []));
  const { data } = DESCRIPTION.safeParse(parsed(pieces.join("")));
  if (!data) throw new Problem(studyMessages.damaged({ row: row + 1 }));
  return data;
}
