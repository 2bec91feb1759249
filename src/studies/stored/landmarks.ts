// Users insert rows and reword headers. A landmark is a row's own texts, by which that row is found again.
import type { Cell, Grid } from "../../cells/cell";
import { Problem } from "../../engine/message";
import { studyMessages } from "../messages";
import type { StudyOutline } from "../outline";

export interface Landmark {
  /** The first of the rows that move with it. */
  readonly from: number;
  readonly row: number;
  /** From column A. Null stands for anything. */
  readonly texts: readonly (string | null)[];
}

/** The name and symbol of each input, and the titles of each table's columns, from the top down. */
export function landmarksOf({ results, inputs, tables }: StudyOutline, values: Grid): Landmark[] {
  const at = (from: number, row: number, columns: number): Landmark => {
    const texts = values[row].slice(0, columns).map((cell) => (typeof cell === "string" ? cell : null));
    return { from, row, texts };
  };
  return [
    ...inputs.flatMap(({ rows }) => rows.map(({ cells }) => at(cells.row, cells.row, cells.column))),
    ...[results ?? [], tables]
      .flat()
      .map(({ captionRow, symbolRow, data }) => at(captionRow, symbolRow - 1, data.columns)),
  ].sort((a, b) => a.row - b.row);
}

type Texts = Landmark["texts"];

const isSame = (texts: Texts, cells: readonly Cell[]): boolean =>
  texts.every((text, column) => text === null || cells[column] === text);

/** Some texts are new, but none is gone or has changed its column. */
const isReworded = (texts: Texts, cells: readonly Cell[]): boolean =>
  texts.some((text, column) => text !== null && cells[column] === text) &&
  texts.every((text, column) => {
    const cell = cells[column];
    return text === null || cell === text || (typeof cell === "string" && cell !== "" && !texts.includes(cell));
  });

/** Gives the present place of a row as it was built. Throws `Problem` if a landmark is lost. */
export function follow(landmarks: readonly Landmark[], values: Grid, firstColumn: number): (row: number) => number {
  const lines = values.map((line) => line.slice(firstColumn));
  let shift = 0;
  let previous = -1;
  const shifts = landmarks.map(({ row, texts }) => {
    const expected = Math.max(row + shift, previous + 1);
    const search = (fits: typeof isSame): number =>
      fits(texts, lines[expected] ?? []) ? expected : lines.findIndex((line, at) => at > previous && fits(texts, line));
    const same = search(isSame);
    const found = same < 0 ? search(isReworded) : same;
    if (found < 0) throw new Problem(studyMessages.moved({ part: texts.filter(Boolean).slice(0, 3).join(", ") }));
    previous = found;
    return (shift = found - row);
  });
  return (row) => row + (shifts[landmarks.filter(({ from }) => from <= row).length - 1] ?? 0);
}
