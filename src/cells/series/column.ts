import { isCounterHeader } from "../layout/marks";
import { toldApart, type View } from "../layout/view";
import { type Entry, entryNumber, entryOf, kindOf } from "./entry";
import type { Candidate } from "./series";

/** A column's cells, read once, and a count of what they hold. */
export interface Column {
  readonly index: number;
  readonly entries: readonly Entry[];
  /** The row where its data starts. A lone number with text below it belongs to the titles. */
  readonly top: number;
  /** The nearest text above `top`. */
  readonly header: string;
  /** The numbers other than 0 in its longest stretch without text. */
  readonly figures: readonly number[];
  readonly numbers: number;
  readonly dates: number;
  readonly months: number;
  readonly texts: number;
}

export const QUARTER_HEADER = /^(?:quarter|qtr|q|triwulan|tw|kuartal)\b/i;

export function readColumn(view: View, index: number): Column {
  const entries: Entry[] = [];
  let [numbers, dates, months, texts] = [0, 0, 0, 0];
  let figures: number[] = [];
  let stretch: number[] = [];
  let [firstData, stretchStart, top] = [-1, -1, -1];
  let quarters = false;
  for (let row = 0; row < view.rows; row++) {
    const cell = view.at(row, index);
    // Under such a header, I to IV are quarters.
    const numeral = quarters && typeof cell === "string" && /^(?:I{1,3}|IV)$/.test(cell.trim());
    const repeated = row > 0 && typeof cell === "string" && cell === view.at(row - 1, index);
    const entry = repeated ? entries[row - 1] : entryOf(numeral ? `Q${cell}` : cell);
    entries.push(entry);
    const kind = kindOf(entry);
    if (kind === "blank" || kind === "missing") continue;
    if (kind === "text") {
      texts++;
      quarters ||= firstData < 0 && QUARTER_HEADER.test(String(cell));
      stretchStart = -1;
      if (stretch.length > 0) stretch = [];
      continue;
    }
    if (kind === "date") dates++;
    else if (kind === "month") months++;
    else numbers++;
    if (kind === "number" && stretch.push(entryNumber(entry)) > figures.length) figures = stretch;
    if (firstData < 0) firstData = row;
    if (stretchStart < 0) stretchStart = row;
    else if (top < 0) top = stretchStart;
  }
  if (top < 0) top = Math.max(firstData, 0);
  let headerRow = top - 1;
  while (headerRow >= 0 && kindOf(entries[headerRow]) !== "text") headerRow--;
  const header = headerRow < 0 ? "" : String(view.at(headerRow, index)).trim();
  return { index, entries, top, header, figures, numbers, dates, months, texts };
}

/** The columns under their headers. Where those are alike, the other texts above them tell them apart. */
export function namedCandidates(view: View, columns: readonly Column[]): Candidate[] {
  const alike = new Set(columns.map(({ header }) => header)).size < columns.length;
  const textsAbove = columns.map(({ index, entries, top }) =>
    entries.slice(0, top).flatMap((entry, row) => (kindOf(entry) === "text" ? String(view.at(row, index)).trim() : [])),
  );
  const shared = new Set(textsAbove[0]?.filter((text) => textsAbove.every((texts) => texts.includes(text))));
  const names = columns.map(
    ({ header }, at) => (alike && textsAbove[at].filter((text) => !shared.has(text)).join(", ")) || header,
  );
  return toldApart(names).map((header, at) => ({ index: columns[at].index, header }));
}

export function dataCount(column: Column): number {
  return column.numbers + column.dates + column.months;
}

/** The share of the steps from one figure to the next that pass a test. */
export function shareOfSteps(figures: readonly number[], test: (step: number) => boolean): number {
  let passed = 0;
  for (let i = 1; i < figures.length; i++) if (test(figures[i] - figures[i - 1])) passed++;
  return figures.length < 2 ? 0 : passed / (figures.length - 1);
}

/** 1, 2, 3, … in either direction, allowing for a few deleted rows. */
export function isCounter({ figures, header }: Column): boolean {
  if (!figures.every(Number.isInteger)) return false;
  if (isCounterHeader(header)) return true;
  return (
    Math.max(
      shareOfSteps(figures, (step) => step === 1),
      shareOfSteps(figures, (step) => step === -1),
    ) >= 0.8
  );
}
