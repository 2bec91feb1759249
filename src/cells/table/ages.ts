import { LIMITS } from "../../engine/limits";
import { Problem } from "../../engine/message";
import type { Cell } from "../cell";
import { isCounterHeader } from "../layout/marks";
import { isEmpty, listed, type View } from "../layout/view";
import { type Content, isFigure } from "./figure";
import { messages } from "./messages";
import { isAgeHeader, isOtherQuantity, quantityIn } from "./words";

export interface AgedRow {
  readonly row: number;
  readonly age: number;
}

export interface AgeColumn {
  /** -1 for ages counted from `first=`. */
  readonly index: number;
  readonly header: string;
  /** Youngest first, if the column runs one way. */
  readonly rows: readonly AgedRow[];
}

/** A view and what its cells mean, by column and then by row. */
export interface Sheet {
  readonly view: View;
  readonly contents: readonly (readonly Content[])[];
}

/** The age in `40`, `[40]`, `110+` or `40 tahun`. */
function ageIn(cell: Cell, content: Content): number | undefined {
  if (isFigure(content)) return content.value;
  if (content === "zero") return 0;
  const digits =
    typeof cell === "string" && /^\s*\[?(\d{1,3})\]?\s*(?:\+|tahun|th|years?|and over|ke atas)?\s*$/i.exec(cell);
  return digits ? Number(digits[1]) : undefined;
}

const isAge = (age: number): boolean => Number.isInteger(age) && age >= 0 && age <= LIMITS.years;

/** A row of durations or of column numbers: 1, 2, 3. */
function countsAcross({ contents }: Sheet, row: number): boolean {
  const values = contents
    .map((column) => column[row])
    .filter(isFigure)
    .map(({ value }) => value);
  return values.length >= 2 && values.every((value, index) => value === index + 1);
}

/** A 0 is an age, not a blank, when it stands by age 1 or 5 in a row of figures. */
function isAgeZero(sheet: Sheet, row: number, index: number): boolean {
  const others = sheet.contents.filter((_, column) => column !== index).map((column) => column[row]);
  if (countsAcross(sheet, row) && others.filter(isFigure).length > 1 && others.includes("text")) return false;
  return others.some((content) => isFigure(content) || content === "spoilt");
}

function agedRows(sheet: Sheet, index: number): AgedRow[] {
  const { view, contents } = sheet;
  const rows: AgedRow[] = [];
  const zeros: number[] = [];
  contents[index].forEach((content, row) => {
    const age = ageIn(view.at(row, index), content);
    if (content === "zero") zeros.push(row);
    else if (age !== undefined && age <= LIMITS.years) rows.push({ row, age });
  });
  if (rows.length > 1 && rows[1].age !== rows[0].age + 1 && countsAcross(sheet, rows[0].row) && contents.length > 2)
    rows.shift();
  const falling = rows.length > 1 && rows[0].age > rows[1].age && rows[0].age > rows[rows.length - 1].age;
  if (falling) rows.reverse();
  const direction = falling ? 1 : -1;
  const zeroRows = new Set(zeros);
  return rows.flatMap((aged, at) => {
    if (!(aged.age === 1 && rows[at - 1]?.age !== 0) && !(at === 0 && aged.age === 5 && rows[1]?.age === 10))
      return [aged];
    let row = aged.row + direction;
    while (row > 0 && row < view.rows && view.isEmptyRow(row)) row += direction;
    return zeroRows.has(row) && isAgeZero(sheet, row, index) ? [{ row, age: 0 }, aged] : [aged];
  });
}

/** The texts over a column's first figure, nearest first. */
function textsAbove({ view, contents }: Sheet, index: number, top: number): string[] {
  // A title stands alone in its row, or fills it as a merged cell may. It says nothing of the column below it.
  const isTitle = (row: number): boolean => {
    const text = String(view.at(row, index)).trim();
    const alone = view.row(row).every((cell) => isEmpty(cell) || cell === view.at(row, index));
    return alone && text.includes(" ") && !isAgeHeader(text);
  };
  const texts: string[] = [];
  for (let row = top - 1; row >= 0 && texts.length < 2; row--) {
    if (contents[index][row] === "text") texts.push(isTitle(row) ? "" : String(view.at(row, index)).trim());
  }
  return texts;
}

/** How surely a column holds ages: 4 by header, 3 counting up by one, 2 counting down, 1 rising by more, 0 not at all. */
function likeness({ header, rows }: AgeColumn, figures: number): number {
  if (rows.length === 0 || isCounterHeader(header) || /^[tkn]$/i.test(header)) return 0;
  const steps = rows.slice(1).map(({ age }, at) => age - rows[at].age);
  const share = (test: (step: number) => boolean): number => steps.filter(test).length / steps.length;
  if (isAgeHeader(header)) return share((step) => step === 0) === 1 ? 0 : 4;
  const whole = rows.filter(({ age }) => isAge(age)).length >= 0.9 * Math.max(rows.length, figures);
  if (!whole || quantityIn(header) || isOtherQuantity(header)) return 0;
  const falling = rows[0].row > rows[rows.length - 1].row;
  if (share((step) => step === 1) >= 0.6) return falling ? 2 : 3;
  return !falling && share((step) => step > 0) >= 0.8 ? 1 : 0;
}

function ageColumnAt(sheet: Sheet, index: number): AgeColumn {
  const rows = agedRows(sheet, index);
  const texts = rows.length === 0 ? [] : textsAbove(sheet, index, Math.min(rows[0].row, rows[rows.length - 1].row));
  return { index, rows, header: texts.find(isAgeHeader) ?? texts[0] ?? "" };
}

/** The columns of ages, from left to right. A table printed in several blocks has one for each. */
export function findAgeColumns(sheet: Sheet): { ages: AgeColumn[]; counters: number[]; sureness: number } {
  const rated = sheet.contents.map((contents, index) => {
    const column = ageColumnAt(sheet, index);
    return { column, rating: likeness(column, contents.filter(isFigure).length) };
  });
  const sureness = rated.reduce((most, { rating }) => Math.max(most, rating), 0);
  const likely = rated.filter(({ rating }) => rating > 0 && rating >= Math.min(sureness, 3));
  // Of two such columns side by side, the one without an age's header, or else the one that starts at 1, numbers the rows.
  const ages = likely.filter(({ column, rating }) =>
    likely.every((other) => {
      if (Math.abs(other.column.index - column.index) !== 1) return true;
      return rating === other.rating
        ? rating === 4 ||
            column.rows[0].age !== 1 ||
            (other.column.rows[0].age === 1 && column.index > other.column.index)
        : rating > other.rating;
    }),
  );
  const counters = rated.filter(
    ({ column, rating }) =>
      rating >= 3 || isCounterHeader(column.header) || isAgeHeader(column.header) || /^[tkn]$/i.test(column.header),
  );
  return { ages: ages.map(({ column }) => column), counters: counters.map(({ column }) => column.index), sureness };
}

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
