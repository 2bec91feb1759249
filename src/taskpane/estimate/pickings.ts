// Ways for a formula to pick a series out of a selection. They use no function newer than Excel 2021.
import type { Grid } from "../../cells/cell";
import { calendarDate } from "../../cells/dates";
import type { Position, Series, SeriesSurvey } from "../../cells/series/series";
import type { Area } from "../../studies/plan";

/** How a formula names an area of the selection: bare, and wrapped to tidy its cells. */
export interface Naming {
  bare(area: Area): string;
  tidy(area: Area): string;
}

export interface Picking {
  formula(name: Naming): string;
  /** What the formula gives, when the selection holds `grid`. */
  pick(grid: Grid): Grid;
}

/** The first and the last, counted from 0. */
type Span = readonly [number, number];

function spanOf(indices: readonly number[]): Span {
  return [indices.reduce((a, b) => Math.min(a, b)), indices.reduce((a, b) => Math.max(a, b))];
}

function areaOf([row, lastRow]: Span, [column, lastColumn]: Span): Area {
  return { row, column, rows: lastRow - row + 1, columns: lastColumn - column + 1 };
}

function cut(grid: Grid, { row, column, rows, columns }: Area): Grid {
  return grid.slice(row, row + rows).map((cells) => cells.slice(column, column + columns));
}

const range = (area: Area): Picking => ({ formula: (name) => name.tidy(area), pick: (grid) => cut(grid, area) });

/** Columns, or rows, that are not neighbours on the sheet: `IF({1,0},dates,rates)` sets them side by side. */
function together(areas: readonly Area[], across: boolean): Picking {
  const only = (index: number): string => areas.map((_, at) => Number(at === index)).join(across ? ";" : ",");
  return {
    formula: (name) =>
      areas.map((area) => name.tidy(area)).reduceRight((rest, part, index) => `IF({${only(index)}},${part},${rest})`),
    pick(grid): Grid {
      const parts = areas.map((area) => cut(grid, area));
      return across ? parts.flat() : parts[0].map((_, row) => parts.map((part) => part[row][0]));
    },
  };
}

function reversed(area: Area, across: boolean): Picking {
  return {
    formula: (name) => `SORTBY(${name.tidy(area)},${across ? "COLUMN" : "ROW"}(${name.bare(area)}),-1)`,
    pick: (grid) => (across ? [[...cut(grid, area)[0]].reverse()] : [...cut(grid, area)].reverse()),
  };
}

function indexed(area: Area, rows: string, columns: string, positions: readonly Position[]): Picking {
  return {
    formula: (name) => `INDEX(${name.tidy(area)},${rows},${columns})`,
    pick: (grid) => positions.map(({ row, column }) => [grid[row][column]]),
  };
}

/** Names every cell, which serves any order but only as many rates as a formula has room for. */
function cellByCell(positions: readonly Position[]): Picking {
  const area = areaOf(spanOf(positions.map(({ row }) => row)), spanOf(positions.map(({ column }) => column)));
  const list = (side: keyof Position, size: number): string =>
    size === 1 ? "1" : `{${positions.map((position) => position[side] - area[side] + 1).join(";")}}`;
  return indexed(area, list("row", area.rows), list("column", area.columns), positions);
}

/** Runs through a month-by-year grid, a month at a time, from the series' first date to its last. */
function* monthByMonth(grid: Grid, [first]: readonly Position[], dates: readonly number[]): Generator<Picking> {
  const [start, end] = [dates[0], dates[dates.length - 1]].map(calendarDate);
  const years = end.year - start.year + 1;
  const skipped = start.month - 1;
  const count = 12 * (years - 1) + end.month - skipped;
  const steps = `SEQUENCE(${count},1,${skipped})`;
  for (const monthsDown of [true, false]) {
    const [monthAt, yearAt] = monthsDown ? [first.row, first.column] : [first.column, first.row];
    const orient = <T>(month: T, year: T): [T, T] => (monthsDown ? [month, year] : [year, month]);
    for (const direction of [1, -1]) {
      const january = monthAt - skipped;
      const area = areaOf(...orient<Span>([january, january + 11], spanOf([yearAt, yearAt + direction * (years - 1)])));
      const positions = Array.from({ length: count }, (_, index) => {
        const step = index + skipped;
        const [row, column] = orient(january + (step % 12), yearAt + direction * Math.floor(step / 12));
        return { row, column };
      });
      if (grid[area.row]?.[area.column] === undefined) continue;
      if (positions.some(({ row, column }) => grid[row]?.[column] === undefined)) continue;
      const year = direction > 0 ? `INT(${steps}/12)+1` : `${years}-INT(${steps}/12)`;
      yield indexed(area, ...orient(`MOD(${steps},12)+1`, year), positions);
    }
  }
}

function* fromList(
  grid: Grid,
  { layout, positions }: Series,
  survey: SeriesSurvey,
  whole: boolean,
): Generator<Picking> {
  const across = layout === "row";
  const area = (along: Span, lines: Span): Area => (across ? areaOf(lines, along) : areaOf(along, lines));
  const line = across ? positions[0].row : positions[0].column;
  const used = spanOf(positions.map(({ row, column }) => (across ? column : row)));
  const everything: Span = [0, (across ? grid[0].length : grid.length) - 1];
  const lines = [...survey.timeColumns, line];
  for (const along of whole ? [everything, used] : [used]) {
    yield range(area(along, spanOf(lines)));
    const separate = lines.map((index) => area(along, [index, index]));
    if (separate.length > 1) yield together(separate, across);
  }
  yield range(area(used, [line, line]));
  yield reversed(area(used, [line, line]), across);
}

/** The ways that might give the series, the easiest to read first. `whole` is false when a period cuts it short. */
export function* pickings(grid: Grid, series: Series, survey: SeriesSurvey, whole: boolean): Generator<Picking> {
  if (whole && survey.candidates.length < 2) yield range(areaOf([0, grid.length - 1], [0, grid[0].length - 1]));
  if (series.layout !== "grid") yield* fromList(grid, series, survey, whole);
  else if (series.dates) yield* monthByMonth(grid, series.positions, series.dates);
  yield cellByCell(series.positions);
}
