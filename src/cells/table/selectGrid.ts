import { Problem } from "../../engine/message";
import type { DeathRates, SelectRates } from "../../engine/mortality/deathRates";
import { type AgeColumn, checkAges, runsOf, type TableSheet } from "./ages";
import type { Candidate, SelectReading } from "./candidate";
import { isFigure } from "./figure";
import type { Heading } from "./headings";
import { messages } from "./messages";
import { type RowAges, rowAgesByOrder, stepsDown } from "./rowAges";
import { contentAt, deathRatesIn, readStrip, type Slot, type Strip } from "./strip";
import { durationIn, isAttainedHeader, isIssueHeader, isUltimateHeader, looksBack } from "./words";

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

/** What a grid's headers and its top say that its rows are, and whether its foot suggests attained ages. */
function signsOf(
  sheet: TableSheet,
  { durations }: SelectGrid,
  ages: AgeColumn,
): { stated?: RowAges; footSteps: boolean } {
  const filled = durations.map(({ index }) => ages.rows.map(({ row }) => isFigure(sheet.contents[index][row])));
  const headers = durations.map(({ own }) => own[0]);
  const attained = headers.some(looksBack) || isAttainedHeader(ages.header) || stepsDown(filled, "indexOf");
  const issue = isIssueHeader(ages.header) || headers.some((header) => /\[x\] ?\+/i.test(header));
  return { stated: attained ? "attained" : issue ? "issue" : undefined, footSteps: stepsDown(filled, "lastIndexOf") };
}

/** The rows of the grid by issue age, without those at either end that have no first rate. */
function issueRows(sheet: TableSheet, { durations }: SelectGrid, ages: AgeColumn, attained: boolean): Slot[][] {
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
  sheet: TableSheet,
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
function exceedsUltimate({ firstAge, q }: SelectRates, ultimate: DeathRates): boolean {
  const ratios = q.map(
    (row, at) => row[row.length - 1] / ultimate.q[firstAge + at + row.length - 1 - ultimate.firstAge],
  );
  return ratios.filter((ratio) => ratio > 1.01).length > ratios.filter((ratio) => ratio <= 1.01).length;
}

/** A grid by attained age may stop before its last issue ages are through selection. Those are left out. */
function wholeRows({ firstAge, q }: SelectRates, years: number, ultimate: DeathRates): SelectRates {
  const end = ultimate.firstAge + ultimate.q.length;
  const cut = q.findIndex((row, at) => row.length < Math.min(years, end - firstAge - at) && row.at(-1) !== 1);
  return cut > 0 ? { firstAge, q: q.slice(0, cut) } : { firstAge, q };
}

/** Where the ultimate rates are: their column and its ages, and whether those ages are inferred. */
function placeUltimate(
  sheet: TableSheet,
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
  const rows = issue.rows.map(({ row, age, open }) => ({ row, age: age + offset, open: open && offset === 0 }));
  return { heading: ultimate, ages: { ...issue, rows }, inferred: !written && !attained };
}

export function selectCandidate(
  sheet: TableSheet,
  grid: SelectGrid,
  ages: readonly AgeColumn[],
  argument: string,
): Candidate {
  const { view } = sheet;
  const [first] = grid.durations;
  const column = ages.filter(({ index }) => index < first.index).reverse();
  const all = column.find(({ header }) => !isAttainedHeader(header)) ?? column[0] ?? ages[0];
  const issue = grid.ultimate ? all : { ...all, rows: runsOf(all)[0] };
  const { stated, footSteps } = signsOf(sheet, grid, issue);
  const attained = stated ? stated === "attained" : footSteps;
  const ultimate = placeUltimate(sheet, grid, all, ages, attained);
  const header = first.header.slice(0, -first.own[0].length).trim();
  return {
    heading: { ...first, header, path: [...first.path, ...(grid.ultimate?.path ?? [])] },
    lastRow: ultimate?.ages.rows.at(-1),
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
    select: (strip): SelectReading => {
      const rows = issueRows(sheet, grid, issue, attained);
      if (rows.length === 0) throw new Problem(messages.noRates({ argument }));
      const rates = readSelect(sheet, grid, rows, strip, argument);
      const later = { firstAge: strip.slots[0].age, q: deathRatesIn(sheet, strip, argument) };
      const years = grid.durations.length;
      if (attained) return { rates: wholeRows(rates, years, later), rowAges: "attained", doubtful: false };
      if (ultimate?.inferred && exceedsUltimate(rates, later)) {
        const name = view.columnName(ultimate.heading.index, ultimate.heading.header);
        throw new Problem(messages.ultimateAges({ argument, column: name, years }));
      }
      const byOrder = ultimate?.inferred || strip.quantity === "lx" ? undefined : rowAgesByOrder(rates, later);
      const doubtful = footSteps || byOrder === "attained";
      if (doubtful && !stated) throw new Problem(messages.looksAttained({ argument }));
      return { rates, rowAges: "issue", doubtful };
    },
  };
}
