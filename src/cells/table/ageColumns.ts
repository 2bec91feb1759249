import { LIMITS } from "../../engine/limits";
import { isCounterHeader } from "../layout/marks";
import { isEmpty } from "../layout/view";
import { type AgeColumn, type AgedRow, isAge, type TableSheet } from "./ages";
import { ageInText, type AgeText } from "./ageTexts";
import { isFigure } from "./figure";
import { headerText, isAgeHeader, isOtherQuantity, quantityIn } from "./words";

/** How surely a column holds ages. */
export const SURENESS = { none: 0, risesInSteps: 1, countsDown: 2, countsUp: 3, headed: 4 };

export interface FoundAges {
  /** From left to right. A table printed in several blocks has a column for each. */
  readonly ages: readonly AgeColumn[];
  /** The columns that count rows, years or ages, and so hold no rates. */
  readonly counters: readonly number[];
  readonly sureness: number;
}

interface Rated {
  readonly column: AgeColumn;
  readonly sureness: number;
}

const countsRows = (header: string): boolean => isCounterHeader(header) || /^[tkn]$/i.test(header);

/** A row of durations or of column numbers: 1, 2, 3. */
function countsAcross({ contents }: TableSheet, row: number): boolean {
  const values = contents
    .map((column) => column[row])
    .filter(isFigure)
    .map(({ value }) => value);
  return values.length >= 2 && values.every((value, index) => value === index + 1);
}

/** A 0 is an age, not a blank, when it stands by age 1 or 5 in a row of figures. */
function isAgeZero(sheet: TableSheet, row: number, index: number): boolean {
  const others = sheet.contents.filter((_, column) => column !== index).map((column) => column[row]);
  if (countsAcross(sheet, row) && others.filter(isFigure).length > 1 && others.includes("text")) return false;
  return others.some((content) => isFigure(content) || content === "spoilt");
}

/** A column's ages other than 0, youngest first. */
function positiveAges(sheet: TableSheet, index: number): AgedRow[] {
  const { view, contents } = sheet;
  const rows = contents[index].flatMap((content, row) => {
    const written: AgeText | undefined = isFigure(content) ? { age: content.value } : ageInText(view.at(row, index));
    if (!written || written.span === "band" || written.age > LIMITS.years) return [];
    return [{ row, age: written.age, open: written.span === "open" }];
  });
  if (rows.length < 2) return rows;
  const numbersColumns = rows[1].age !== rows[0].age + 1 && contents.length > 2 && countsAcross(sheet, rows[0].row);
  return numbersColumns
    ? rows.slice(1)
    : rows[0].age > Math.max(rows[1].age, rows[rows.length - 1].age)
      ? rows.reverse()
      : rows;
}

function agedRows(sheet: TableSheet, index: number): AgedRow[] {
  const { view, contents } = sheet;
  const rows = positiveAges(sheet, index);
  const towardsZero = rows[0]?.row > rows[1]?.row ? 1 : -1;
  return rows.flatMap((aged, at) => {
    const followsZero = aged.age === 1 ? rows[at - 1]?.age !== 0 : at === 0 && aged.age === 5 && rows[1]?.age === 10;
    if (!followsZero) return [aged];
    let row = aged.row + towardsZero;
    while (row > 0 && row < view.rows && view.isEmptyRow(row)) row += towardsZero;
    return contents[index][row] === "zero" && isAgeZero(sheet, row, index) ? [{ row, age: 0 }, aged] : [aged];
  });
}

/** The texts over a column's first figure, nearest first. */
function textsAbove({ view, contents }: TableSheet, index: number, top: number): string[] {
  // A title stands alone in its row, or fills it as a merged cell may. It says nothing of the column below it.
  const isTitle = (row: number): boolean => {
    const text = headerText(view.at(row, index));
    const alone = view.row(row).every((cell) => isEmpty(cell) || cell === view.at(row, index));
    return alone && text.includes(" ") && !isAgeHeader(text);
  };
  const texts: string[] = [];
  for (let row = top - 1; row >= 0 && texts.length < 2; row--) {
    if (contents[index][row] === "text") texts.push(isTitle(row) ? "" : headerText(view.at(row, index)));
  }
  return texts;
}

function surenessOf({ header, rows }: AgeColumn, figures: number): number {
  if (rows.length === 0 || countsRows(header)) return SURENESS.none;
  const steps = rows.slice(1).map(({ age }, at) => age - rows[at].age);
  const share = (test: (step: number) => boolean): number => steps.filter(test).length / steps.length;
  if (isAgeHeader(header)) return share((step) => step === 0) === 1 ? SURENESS.none : SURENESS.headed;
  const whole = rows.filter(({ age }) => isAge(age)).length >= 0.9 * Math.max(rows.length, figures);
  if (!whole || quantityIn(header) || isOtherQuantity(header)) return SURENESS.none;
  const falling = rows[0].row > rows[rows.length - 1].row;
  if (share((step) => step === 1) >= 0.6) return falling ? SURENESS.countsDown : SURENESS.countsUp;
  return !falling && share((step) => step > 0) >= 0.8 ? SURENESS.risesInSteps : SURENESS.none;
}

function ageColumnAt(sheet: TableSheet, index: number): AgeColumn {
  const rows = agedRows(sheet, index);
  const texts = rows.length === 0 ? [] : textsAbove(sheet, index, Math.min(rows[0].row, rows[rows.length - 1].row));
  return { index, rows, header: texts.find(isAgeHeader) ?? texts[0] ?? "" };
}

/** Of two likely columns side by side, the less sure one, or else the one that starts at 1, only numbers the rows. */
function numbersRowsOf({ column, sureness }: Rated, other: Rated): boolean {
  if (Math.abs(other.column.index - column.index) !== 1) return false;
  if (sureness !== other.sureness) return sureness < other.sureness;
  if (sureness === SURENESS.headed || column.rows[0].age !== 1) return false;
  return other.column.rows[0].age !== 1 || column.index < other.column.index;
}

export function findAgeColumns(sheet: TableSheet): FoundAges {
  const rated = sheet.contents.map((contents, index): Rated => {
    const column = ageColumnAt(sheet, index);
    return { column, sureness: surenessOf(column, contents.filter(isFigure).length) };
  });
  const best = rated.reduce((most, { sureness }) => Math.max(most, sureness), SURENESS.none);
  const likely = rated.filter(
    ({ sureness }) => sureness > SURENESS.none && sureness >= Math.min(best, SURENESS.countsUp),
  );
  const ages = likely.filter((one) => !likely.some((other) => numbersRowsOf(one, other)));
  const counters = rated.filter(
    ({ column: { header }, sureness }) => sureness >= SURENESS.countsUp || countsRows(header) || isAgeHeader(header),
  );
  return {
    ages: ages.map(({ column }) => column),
    counters: counters.map(({ column }) => column.index),
    sureness: best,
  };
}
