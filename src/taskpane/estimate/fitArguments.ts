// A formula has no number formats, no period and no choice of column, and Excel may hand it blanks as 0.
// So each way of writing `rates` is read here as FIT would read it, and the first that gives the pane's series is kept.
import type { Grid } from "../../cells/cell";
import { readSeries } from "../../cells/series/readSeries";
import type { RateUnit, Series, SeriesSurvey } from "../../cells/series/series";
import { absoluteAddress, sheetAddress, type SheetArea } from "../../studies/address";
import type { Area } from "../../studies/plan";
import { attempt } from "../shared/explain";
import type { Selection } from "../shared/followSelection";
import { type Cleaner, cleanersFor } from "../shared/cleaners";
import { type Picking, pickings } from "./pickings";

/** Excel takes 8,192 characters, and the rest of the formula needs some. */
const LONGEST_RATES = 7_900;

export interface FitArguments {
  /** The `rates` argument for a formula on any sheet. */
  readonly rates: string;
  /** The same without the sheet's name. */
  readonly ratesOnOwnSheet: string;
  readonly dt: number;
  readonly unit: RateUnit;
}

const agree = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-14 * Math.abs(b);

/** The unit of the numbers that the cells hold: a cell that shows 5.75% holds a decimal. */
function storedUnit(grid: Grid, { values, positions, unit = "decimal" }: Series): RateUnit {
  for (let index = 0; index < values.length; index++) {
    const cell = grid[positions[index].row][positions[index].column];
    if (typeof cell === "number" && cell !== 0) return agree(cell, values[index]) ? "decimal" : "percent";
  }
  return unit;
}

function readsAs(grid: Grid, series: Series, unit: RateUnit): boolean {
  const { value: read } = attempt(() => readSeries(grid, { argument: "rates", kind: "rates", dt: series.dt, unit }));
  return (
    read?.values.length === series.values.length &&
    read.values.every((value, index) => agree(value, series.values[index])) &&
    // The notes of FIT must not date the rates four years early, as they would with serials from 1904.
    (read.dates ?? []).every((date, index) => Math.abs(date - (series.dates?.[index] ?? NaN)) < 366)
  );
}

function write(picking: Picking, cleaner: Cleaner, origin: SheetArea, address: (area: SheetArea) => string): string {
  const bare = (area: Area): string =>
    address({ ...origin, ...area, row: origin.row + area.row, column: origin.column + area.column });
  return picking.formula({ bare, tidy: (area) => cleaner.wrap(bare(area)) });
}

/** The arguments with which FIT reads exactly `series` in any host; undefined if there are none. */
export function fitArguments(
  { area, values: grid }: Selection,
  series: Series,
  survey: SeriesSurvey,
  whole: boolean,
): FitArguments | undefined {
  const unit = storedUnit(grid, series);
  const cleaners = cleanersFor(grid);
  const tried = new Set<string>();
  for (const picking of pickings(grid, series, survey, whole)) {
    const picked = picking.pick(grid);
    for (const cleaner of cleaners) {
      const rates = write(picking, cleaner, area, sheetAddress);
      if (tried.has(rates) || rates.length > LONGEST_RATES) continue;
      tried.add(rates);
      const cells = picked.map((row) => row.map(cleaner.clean));
      if (!readsAs(cells, series, unit)) continue;
      const hasBlanks = cells.some((row) => row.includes(null));
      if (hasBlanks && !readsAs(blanksAsZeros(cells), series, unit)) continue;
      return { rates, ratesOnOwnSheet: write(picking, cleaner, area, absoluteAddress), dt: series.dt, unit };
    }
  }
  return undefined;
}

function blanksAsZeros(grid: Grid): Grid {
  return grid.map((row) => row.map((cell) => cell ?? 0));
}
