import { Problem } from "../../engine/message";
import type { Cell } from "../cell";
import { parseMonth, serialOf } from "../dates";
import { isCounterHeader, isSummaryLabel } from "../layout/marks";
import { isEmpty, type View } from "../layout/view";
import { entryOf, kindOf, yearIn } from "./entry";
import { messages } from "./messages";
import { type Gathered, type Observation, observe } from "./observation";

/** A grid whose months run down a column of `view`, below a row of years. */
export interface MonthGrid {
  readonly view: View;
  readonly monthColumn: number;
  readonly firstYearRow: number;
}

/** A grid has at most a few hundred years, and starts near the corner of its range. */
const LONGEST_SIDE = 2000;
const FURTHEST_START = 40;

function monthIn(cell: Cell): number | undefined {
  const named = typeof cell === "string" ? parseMonth(cell) : undefined;
  const number = typeof cell === "boolean" ? NaN : Number(cell);
  return named ?? (Number.isInteger(number) && number >= 1 && number <= 12 ? number : undefined);
}

/** The year over each column, if the row is a row of years. */
function yearsOf(view: View, row: number, monthColumn: number): (number | undefined)[] | undefined {
  if (monthIn(view.at(row, monthColumn))) return undefined;
  const years = view.row(row).map((cell, column) => (column === monthColumn ? undefined : yearIn(cell)));
  return years.some((year) => year !== undefined) ? years : undefined;
}

const holdsNumber = (view: View, row: number, column: number): boolean =>
  kindOf(entryOf(view.at(row, column))) === "number";

/** Whether months start at this cell: a name and then another, or 1, 2, 3 and on to 12. */
function startsMonths(view: View, row: number, column: number, named: boolean): boolean {
  const isName = (cell: Cell): boolean => typeof cell === "string" && parseMonth(cell) !== undefined;
  if (named) return isName(view.at(row, column)) && [1, 2].some((down) => isName(view.at(row + down, column)));
  for (let month = 1; month <= 12; month++) if (monthIn(view.at(row + month - 1, column)) !== month) return false;
  return Number(view.at(row + 12, column)) !== 13;
}

function gridIn(view: View, named: boolean): MonthGrid | undefined {
  for (let row = 1; row < Math.min(view.rows, FURTHEST_START); row++) {
    for (let column = 0; column < Math.min(view.columns, FURTHEST_START); column++) {
      if (!startsMonths(view, row, column, named)) continue;
      for (let above = row - 1; above >= Math.max(0, row - 3); above--) {
        const years = yearsOf(view, above, column);
        const overValues = years?.filter(
          (year, index) =>
            year !== undefined &&
            index > column &&
            [0, 1, 2, 5, 11].some(
              (down) =>
                holdsNumber(view, row + down, index) &&
                !(Math.abs((yearIn(view.at(row + down, index)) ?? 0) - year) <= 1),
            ),
        );
        if (overValues && overValues.length >= (named ? 1 : 2))
          return { view, monthColumn: column, firstYearRow: above };
      }
      return undefined;
    }
  }
  return undefined;
}

export function findMonthGrid(view: View): MonthGrid | undefined {
  if (Math.min(view.rows, view.columns) < 2 || Math.max(view.rows, view.columns) > LONGEST_SIDE) return undefined;
  const turned = view.turn();
  return gridIn(view, true) ?? gridIn(turned, true) ?? gridIn(view, false) ?? gridIn(turned, false);
}

/** Figures under no year are a running number or a summary. Anything else would be lost in silence. */
function checkYearless(
  { view, monthColumn }: MonthGrid,
  yearRow: number,
  row: number,
  column: number,
  argument: string,
): void {
  if (column <= monthColumn || !holdsNumber(view, row, column)) return;
  const headers = [yearRow, yearRow - 1].map((above) => String(view.at(above, column) ?? ""));
  if (headers.some((header) => isSummaryLabel(header) || isCounterHeader(header))) return;
  throw new Problem(messages.notAYear({ argument, ...view.cite(yearRow, column) }));
}

/** Every cell of a month-by-year grid, or of several such grids one below another, oldest first. */
export function gatherGrid(grid: MonthGrid, argument: string): Gathered {
  const { view, monthColumn, firstYearRow } = grid;
  const observations: Observation[] = [];
  const headings: string[] = [];
  let years: (number | undefined)[] = [];
  let yearRow = firstYearRow;
  let apart = false;
  for (let row = 0; row < view.rows; row++) {
    const label = view.at(row, monthColumn);
    const month = row > firstYearRow ? monthIn(label) : undefined;
    if (month) {
      apart = false;
      years.forEach((year, column) => {
        if (year === undefined) return checkYearless(grid, yearRow, row, column, argument);
        const entry = entryOf(view.at(row, column));
        observations.push(observe(view, view.position(row, column), entry, serialOf(year, month, 1), argument));
      });
      continue;
    }
    const cells = view.row(row);
    if (observations.length === 0) for (const cell of cells) if (typeof cell === "string") headings.push(cell);
    if (row < firstYearRow || cells.some((cell) => typeof cell === "string" && isSummaryLabel(cell) && cell === label))
      continue;
    const newYears = yearsOf(view, row, monthColumn);
    if (newYears) [years, yearRow] = [newYears, row];
    else if (cells.every(isEmpty)) apart = true;
    else if (
      !apart &&
      !isSummaryLabel(String(cells[0])) &&
      years.some((year, column) => year && holdsNumber(view, row, column))
    ) {
      throw new Problem(messages.notAMonth({ argument, ...view.cite(row, monthColumn) }));
    }
  }
  return { observations: observations.sort((a, b) => a.date - b.date), dating: "calendar", headings, notes: [] };
}
