import { Problem } from "../../engine/message";
import type { SelectRates } from "../../engine/mortality/deathRates";
import { type AgeColumn, checkAges, runsOf, type Sheet } from "./ages";
import type { Candidate } from "./candidate";
import { isFigure } from "./figure";
import type { Heading } from "./headings";
import { messages } from "./messages";
import { contentAt, deathRatesIn, readStrip, type Slot, type Strip } from "./strip";
import { durationIn, isAttainedHeader, isUltimateHeader, looksBack } from "./words";

/** A column for each year since issue, and the ultimate column after them. */
export interface SelectGrid {
  readonly durations: readonly Heading[];
  readonly ultimate?: Heading;
}

const durationOf = ({ own }: Heading): number | undefined => (own.length > 0 ? durationIn(own[0]) : undefined);

/** The runs of columns headed 0, 1, 2, … or 1, 2, 3, … */
export function findSelectGrids(headings: readonly Heading[]): SelectGrid[] {
  const grids: SelectGrid[] = [];
  for (let start = 0; start < headings.length; start++) {
    const first = durationOf(headings[start]);
    if (first === undefined || first > 1) continue;
    let end = start + 1;
    while (end < headings.length && durationOf(headings[end]) === first + end - start) end++;
    const next: Heading | undefined = headings[end];
    const bracketed = headings[start].own[0].includes("[");
    const ultimate =
      next &&
      (next.own.some(isUltimateHeader) || (next.quantity === "qx" && end - start > 1) || (next.quantity && bracketed))
        ? next
        : undefined;
    // With no ultimate column, q1 and q2 are two lives.
    if (ultimate || bracketed || (end - start > 1 && !/^q/i.test(headings[start].own[0])))
      grids.push({ durations: headings.slice(start, end), ultimate });
    start = end - 1;
  }
  return grids;
}

/** Whether each row is one attained age, as in British tables, and not one issue age. The later durations then start lower down. */
function runsByAttainedAge(sheet: Sheet, { durations }: SelectGrid, { header, rows }: AgeColumn): boolean {
  if (durations.some(({ own }) => looksBack(own[0])) || isAttainedHeader(header)) return true;
  const starts = durations.map(({ index }) => rows.findIndex(({ row }) => isFigure(sheet.contents[index][row])));
  return starts.length > 1 && starts.every((start, duration) => start === starts[0] + duration);
}

/** The rows of the grid by issue age, without those at either end that have no first rate. */
function issueRows(sheet: Sheet, { durations }: SelectGrid, ages: AgeColumn, attained: boolean): Slot[][] {
  const rows = ages.rows.map(({ age }, at) =>
    durations.flatMap(({ index }, duration) => {
      const aged = ages.rows[attained ? at + duration : at];
      return aged ? [{ row: aged.row, column: index, age: age + duration }] : [];
    }),
  );
  const starts = rows.map((slots) => !["blank", "zero"].includes(contentAt(sheet, slots[0]) as string));
  return rows.slice(starts.indexOf(true), starts.lastIndexOf(true) + 1);
}

function readSelect(
  sheet: Sheet,
  grid: SelectGrid,
  rows: readonly Slot[][],
  ultimate: Strip,
  argument: string,
): SelectRates {
  const refuseBlank = ({ row, column, age }: Slot): Problem =>
    new Problem(messages.zeroOrBlank({ argument, age, ...sheet.view.cite(row, column) }));
  const strips = rows.map((slots) => {
    // The last select year's survivors are counted in the ultimate column.
    const joining =
      ultimate.quantity === "lx" ? ultimate.slots.filter(({ age }) => age === slots[0].age + slots.length) : [];
    const strip = readStrip(sheet, [...slots, ...joining], grid.durations[0], argument, ultimate);
    if (strip.slots[0] !== slots[0]) throw refuseBlank(slots[0]);
    return strip;
  });
  // Rows get shorter towards the table's last age. A short row above a longer one has lost a rate.
  strips.forEach(({ slots }, at) => {
    if (slots.length < rows[at].length && slots.length < (strips[at + 1]?.slots.length ?? 0))
      throw refuseBlank(rows[at][slots.length]);
  });
  return { firstAge: rows[0][0].age, q: strips.map((strip) => deathRatesIn(sheet, strip, argument)) };
}

/** Selection lowers mortality. Where it seems to raise it, the ultimate column is not at the ages we took it for. */
function exceedsUltimate({ firstAge, q }: SelectRates, ultimate: readonly number[], ultimateAge: number): boolean {
  const ratios = q.map((row, at) => row[row.length - 1] / ultimate[firstAge + at + row.length - 1 - ultimateAge]);
  return ratios.filter((ratio) => ratio > 1.01).length > ratios.filter((ratio) => ratio <= 1.01).length;
}

/** Where the ultimate rates are: their column and its ages, and whether those ages are inferred. */
function placeUltimate(
  sheet: Sheet,
  grid: SelectGrid,
  issue: AgeColumn,
  ages: readonly AgeColumn[],
  attained: boolean,
): { heading: Heading; ages: AgeColumn; inferred?: boolean } | undefined {
  const { durations, ultimate } = grid;
  if (!ultimate) {
    // The Society of Actuaries puts them below the grid, in its first column.
    const rows = runsOf(issue).slice(1).flat();
    const alone = rows.every(({ row }) =>
      durations.slice(1).every(({ index }) => !isFigure(sheet.contents[index][row])),
    );
    return rows.length > 0 && alone ? { heading: durations[0], ages: { ...issue, rows } } : undefined;
  }
  const beside = ages.filter((column) => column !== issue && column.index > durations[0].index);
  const own =
    beside.find(({ index }) => index < ultimate.index) ??
    beside.find(({ header }) => isAttainedHeader(header)) ??
    beside.find(({ index, rows }) => index === ultimate.index + 1 && rows[0].age !== issue.rows[0].age);
  if (own) return { heading: ultimate, ages: own };
  const written = /x(?: ?\+ ?(\d+))?[)}]?$/i.exec(ultimate.own[0] ?? "");
  const offset = written ? Number(written[1] ?? 0) : attained ? 0 : durations.length;
  const rows = issue.rows.map(({ row, age }) => ({ row, age: age + offset }));
  return { heading: ultimate, ages: { ...issue, rows }, inferred: !written && !attained };
}

export function selectCandidate(
  sheet: Sheet,
  grid: SelectGrid,
  ages: readonly AgeColumn[],
  argument: string,
): Candidate {
  const { view } = sheet;
  const [first] = grid.durations;
  const column = ages.filter(({ index }) => index < first.index).reverse();
  const all = column.find(({ header }) => !isAttainedHeader(header)) ?? column[0] ?? ages[0];
  const issue = grid.ultimate ? all : { ...all, rows: runsOf(all)[0] };
  const attained = runsByAttainedAge(sheet, grid, issue);
  const ultimate = placeUltimate(sheet, grid, all, ages, attained);
  const header = first.header.slice(0, -first.own[0].length).trim();
  return {
    heading: { ...first, header, path: [...first.path, ...(grid.ultimate?.path ?? [])] },
    columns: [...grid.durations, grid.ultimate ?? first].map(({ index }) => index),
    strip: (): Strip => {
      if (!ultimate)
        throw new Problem(messages.noUltimate({ argument, column: view.columnName(first.index, first.header) }));
      checkAges(view, issue, argument);
      checkAges(view, ultimate.ages, argument);
      const { heading } = ultimate;
      const slots = ultimate.ages.rows.map((aged) => ({ ...aged, column: heading.index }));
      return readStrip(
        sheet,
        slots,
        { ...heading, quantity: heading.quantity ?? first.quantity, scale: heading.scale ?? first.scale },
        argument,
      );
    },
    select: (strip): SelectRates => {
      const rows = issueRows(sheet, grid, issue, attained);
      if (rows.length === 0) throw new Problem(messages.noRates({ argument }));
      const select = readSelect(sheet, grid, rows, strip, argument);
      if (ultimate?.inferred && exceedsUltimate(select, deathRatesIn(sheet, strip, argument), strip.slots[0].age)) {
        const name = view.columnName(ultimate.heading.index, ultimate.heading.header);
        throw new Problem(messages.ultimateAges({ argument, column: name, years: grid.durations.length }));
      }
      return select;
    },
  };
}
