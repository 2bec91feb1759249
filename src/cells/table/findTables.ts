import { Problem } from "../../engine/message";
import { isEmpty, type View } from "../layout/view";
import { refuseBands, refuseSteps, refuseWidths } from "./abridged";
import { findAgeColumns, type FoundAges, SURENESS } from "./ageColumns";
import { type AgeColumn, type AgedRow, agesFor, checkAges, type TableSheet } from "./ages";
import type { Candidate } from "./candidate";
import { type Content, contentOf, isFigure } from "./figure";
import { type Heading, readHeadings } from "./headings";
import { messages } from "./messages";
import { findSelectGrids, selectCandidate } from "./selectGrid";
import { readStrip, type Strip } from "./strip";
import type { TableOptions } from "./table";
import { isWidthHeader, isYearHeader } from "./words";

/** Room for 200 ages by 500 calendar years. */
const MOST_CELLS = 100_000;
const MOST_LINES = 2000;

export interface Found {
  readonly sheet: TableSheet;
  readonly candidates: readonly Candidate[];
}

function sheetOf(view: View, zeroRates: boolean): TableSheet {
  const contents = Array.from({ length: view.columns }, (_, column) => {
    const cells: Content[] = [];
    for (let row = 0; row < view.rows; row++) cells.push(contentOf(view.at(row, column)));
    return cells;
  });
  return { view, contents, zeroRates };
}

function checkSize(view: View, argument: string): void {
  let filled = 0;
  if (view.rows * view.columns > MOST_CELLS && Math.max(view.rows, view.columns) <= MOST_LINES) {
    for (let row = 0; row < view.rows && filled <= MOST_CELLS; row++)
      filled += view.row(row).filter((cell) => !isEmpty(cell)).length;
  }
  if (filled > MOST_CELLS || Math.max(view.rows, view.columns) > MOST_LINES) {
    throw new Problem(messages.tooLarge({ argument, rows: view.rows, columns: view.columns }));
  }
}

/** A row for each age from `first`. One zero that ends the range is a value, as it may close the table; more are blanks. */
function countedAges({ view, contents }: TableSheet, columns: readonly number[], first: number): AgeColumn {
  const holds = (row: number): boolean =>
    columns.some((index) => isFigure(contents[index][row]) || contents[index][row] === "spoilt");
  let [top, bottom] = [0, view.rows - 1];
  while (!holds(top)) top++;
  while (!holds(bottom)) bottom--;
  if (bottom === view.fullHeight - 2 && columns.some((index) => view.at(bottom + 1, index) === 0)) bottom++;
  const rows: AgedRow[] = [];
  for (let row = top; row <= bottom; row++) rows.push({ row, age: first + row - top });
  return { index: -1, header: "", rows };
}

type Oriented = FoundAges & { readonly sheet: TableSheet };

/** Finds the ages, down a column or along a row. */
function orient(view: View, zeroRates = false): Oriented {
  const attempt = (turned: View): Oriented => {
    const sheet = sheetOf(turned, zeroRates);
    const found = findAgeColumns(sheet);
    const beside = sheet.contents.some(
      (column, index) => column.some(isFigure) && !found.ages.some((ages) => ages.index === index),
    );
    // Numbers that fall by one, with nothing beside them, are survivors.
    return beside || found.sureness !== SURENESS.countsDown
      ? { ...found, sheet }
      : { ages: [], counters: [], sureness: SURENESS.none, sheet };
  };
  const length = ({ ages }: Oriented): number => ages[0]?.rows.length ?? 0;
  const upright = attempt(view);
  if (upright.sureness >= SURENESS.countsUp && length(upright) > 2) return upright;
  const turned = attempt(view.turn());
  if (turned.sureness !== upright.sureness) return turned.sureness > upright.sureness ? turned : upright;
  if (upright.sureness === SURENESS.headed) return upright;
  return (turned.sureness > SURENESS.none ? length(turned) > length(upright) : view.columns > view.rows)
    ? turned
    : upright;
}

/** A table printed in blocks has the same header again, beside ages that go on from the last. */
function plainCandidates(
  sheet: TableSheet,
  headings: readonly Heading[],
  ages: readonly AgeColumn[],
  argument: string,
): Candidate[] {
  const tables: { heading: Heading; blocks: { column: number; ages: AgeColumn }[] }[] = [];
  for (const heading of headings) {
    const block = { column: heading.index, ages: agesFor(sheet.view, ages, heading.index, argument) };
    const before =
      ages.length > 1 &&
      tables.find(({ heading: other, blocks }) => {
        const last = blocks[blocks.length - 1];
        const alike =
          other.header === heading.header && last.column - last.ages.index === block.column - block.ages.index;
        return alike && last.ages.rows[last.ages.rows.length - 1].age + 1 === block.ages.rows[0].age;
      });
    if (before) before.blocks.push(block);
    else tables.push({ heading, blocks: [block] });
  }
  return tables.map(({ heading, blocks }) => ({
    heading,
    lastRow: blocks.at(-1)?.ages.rows.at(-1),
    columns: blocks.map(({ column }) => column),
    strip: (): Strip => {
      for (const block of blocks) checkAges(sheet.view, block.ages, argument);
      const slots = blocks.flatMap(({ column, ages: { rows } }) => rows.map((aged) => ({ ...aged, column })));
      return readStrip(sheet, slots, heading, argument);
    },
  }));
}

/** A calendar year, a code or the width of the age interval: so headed, or one number of 1 or more all the way down. */
function labelsRows({ contents }: TableSheet, { index, own, quantity }: Heading, body: readonly number[]): boolean {
  if (quantity !== undefined && quantity !== "central") return false;
  const values = body
    .map((row) => contents[index][row] ?? "blank")
    .flatMap((cell) => (isFigure(cell) ? cell.value : []));
  const isConstant = values.length > 1 && values.every((value) => value >= 1 && value === values[0]);
  return own.slice(0, 1).some((text) => isYearHeader(text) || isWidthHeader(text)) || isConstant;
}

/** Everything in a range that may be a table, from left to right. */
export function findTables(view: View, { argument, first, zeroRates }: TableOptions): Found {
  checkSize(view, argument);
  const oriented = orient(view, zeroRates);
  const { sheet, counters, ages: written } = oriented;
  refuseBands(sheet, oriented, argument);
  refuseSteps(sheet, written, argument);
  if (written.length === 0) refuseWidths(sheet, argument);
  const filled = sheet.contents.flatMap((contents, index) =>
    contents.some(isFigure) && !counters.includes(index) && !written.some((column) => column.index === index)
      ? [index]
      : [],
  );
  if (filled.length === 0) throw new Problem(messages.noRates({ argument }));
  if (written.length === 0 && first === undefined) throw new Problem(messages.noAges({ argument }));
  const ages = written.length > 0 ? written : [countedAges(sheet, filled, first ?? 0)];
  const youngest = ages.reduce((least, { rows }) => Math.min(least, rows[0].age), Infinity);
  if (first !== undefined && first !== youngest)
    throw new Problem(messages.firstDisagrees({ argument, first, youngest }));

  const body = [...new Set(ages.flatMap(({ rows }) => rows.map(({ row }) => row)))].sort((a, b) => a - b);
  const columns = filled.filter((index) => body.some((row) => isFigure(sheet.contents[index][row] ?? "blank")));
  const headings = readHeadings(sheet, columns, body[0], body[body.length - 1]);
  const selects = findSelectGrids(headings).map((grid) => selectCandidate(sheet, grid, ages, argument));
  const taken = new Set(selects.flatMap((candidate) => candidate.columns));
  const plain = plainCandidates(
    sheet,
    headings.filter((heading) => !taken.has(heading.index) && !labelsRows(sheet, heading, body)),
    ages,
    argument,
  );
  return { sheet, candidates: [...selects, ...plain].sort((a, b) => a.heading.index - b.heading.index) };
}
