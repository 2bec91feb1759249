// A formula sees no number formats, no period and no choice of column, and Excel may hand it a blank as 0.
// So FIT on the selection as it stands need not read the rates that the pane does.
import { type Grid, isErrorValue } from "../../cells/cell";
import { readSeries } from "../../cells/series/readSeries";
import type { RateUnit, Series, SeriesOptions } from "../../cells/series/series";
import { attempt, type Message } from "../../engine/message";
import { address } from "../../studies/address";
import type { Selection } from "../shared/followSelection";
import { messages } from "./messages";

export interface PlainRange {
  /** Whether FIT reads the pane's rates from the selection, once it is given `dt` and `unit`. */
  readonly serves: boolean;
  /** The unit to give FIT: that of the selection's numbers where it serves, or else that of the series. */
  readonly unit: RateUnit;
  /** How FIT on the selection, with no other argument, differs from the pane. Absent if it does not. */
  readonly difference?: Message;
}

const agree = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-14 * Math.abs(b);

/** The unit in which a number holds a rate. A cell that shows 5.75% holds a decimal. */
export const storedUnit = (stored: number, rate: number): RateUnit => (agree(stored, rate) ? "decimal" : "percent");

function unitOfNumbers(grid: Grid, { values, positions, unit = "decimal" }: Series): RateUnit {
  const cells = positions.map(({ row, column }) => grid[row][column]);
  const index = cells.findIndex((cell) => typeof cell === "number" && cell !== 0);
  return index < 0 ? unit : storedUnit(Number(cells[index]), values[index]);
}

function isSame(read: Series, series: Series): boolean {
  return (
    read.dt === series.dt &&
    read.values.length === series.values.length &&
    read.values.every((value, index) => agree(value, series.values[index])) &&
    // The notes of FIT must not date the rates four years early, as they would with serials from 1904.
    (read.dates ?? []).every((date, index) => Math.abs(date - (series.dates?.[index] ?? NaN)) < 366)
  );
}

/** What FIT reads in some host instead of `series`: other rates, or an error. Undefined if every host reads `series`. */
function misreading(grid: Grid, series: Series, given: Partial<SeriesOptions>): Series | "error" | undefined {
  if (grid.some((row) => row.some(isErrorValue))) return "error";
  const hasBlanks = grid.some((row) => row.includes(null));
  for (const cells of hasBlanks ? [grid, grid.map((row) => row.map((cell) => cell ?? 0))] : [grid]) {
    const { value: read } = attempt(() => readSeries(cells, { argument: "rates", kind: "rates", ...given }));
    if (!read || !isSame(read, series)) return read ?? "error";
  }
  return undefined;
}

/** Compares FIT on the selection with `series`, the pane's reading of it. */
export function checkPlainRange({ area, values: grid }: Selection, series: Series): PlainRange {
  const unit = unitOfNumbers(grid, series);
  const plain = misreading(grid, series, {});
  if (!plain) return { serves: true, unit };
  const range = address(area);
  const shown = series.values.length;
  const difference =
    plain === "error"
      ? messages.plainFails({ range })
      : plain.values.length === shown
        ? messages.plainReadsOtherwise({ range })
        : messages.plainCounts({ range, count: plain.values.length, shown });
  const serves = !misreading(grid, series, { dt: series.dt, unit });
  return { serves, unit: serves ? unit : (series.unit ?? unit), difference };
}
