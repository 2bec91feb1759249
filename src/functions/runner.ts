import type { Cell, Grid } from "../cells/cell";
import { LIMITS } from "../engine/limits";
import { type Language, Problem } from "../engine/message";
import { checkWork } from "../engine/work";
import type { AnySpilling, Declaration, ResultCell } from "./declaration";
import {
  BLANK,
  checkCellCount,
  locate,
  type Parameter,
  type Shape,
  single,
  type Spread,
  valueAt,
  type ValuesOf,
} from "./parameter";
import { runnerMessages } from "./runnerMessages";
import { Sweep } from "./sweep";

/** An argument as a host passes it. Null means omitted; `[[null]]` is a reference to an empty cell. */
export type Argument = Cell | Grid | undefined;

export type Result = Exclude<Cell, null>[][];

type Finish = (cell: ResultCell) => Exclude<Cell, null>;

/** Calls a worksheet function. Returns a rectangle of finite values, or throws a `Problem`. */
export function run(declaration: Declaration, given: readonly Argument[], language: Language): Result {
  const { parameters } = declaration;
  // Excel shows NaN and Infinity as 0, so neither may leave here.
  const notFinite = (): never => {
    throw new Problem(runnerMessages.notFinite({ names: parameters.map(({ name }) => name).join(", ") }));
  };
  const finish: Finish = (cell) => {
    if (typeof cell === "number") return Number.isFinite(cell) ? cell : notFinite();
    return typeof cell === "object" ? cell[language] : cell;
  };
  if ("block" in declaration) return finishBlock(declaration.block(...singleValues(parameters, given)), finish);
  const spreads = parameters.map((parameter, index) => readArgument(parameter, given[index]));
  const shape = commonShape(parameters, spreads);
  if ("measure" in declaration) return new Sweep(declaration, spreads, shape, notFinite).run();
  return spill(declaration, spreads, shape, finish);
}

function readArgument(parameter: Parameter<unknown>, argument: Argument): Spread<unknown> {
  if (argument === null || argument === undefined) {
    if (parameter.fallback) return single(parameter.fallback.value);
    throw new Problem(runnerMessages.missing(parameter));
  }
  const grid = typeof argument === "object" ? argument : [[argument]];
  if (!grid[0]?.length) throw new Problem(runnerMessages.notARange(parameter));
  return parameter.read(grid);
}

/** Reads arguments that must each be one value, as a function that returns a block does. */
export function singleValues<const P extends readonly Parameter<unknown>[]>(
  parameters: P,
  given: readonly Argument[],
): ValuesOf<P> {
  return parameters.map((parameter, index) => {
    const { values } = readArgument(parameter, given[index]);
    if (values.length > 1) throw new Problem(runnerMessages.singleValue(parameter));
    return values[0];
  }) as ValuesOf<P>;
}

function finishBlock(rows: ResultCell[][], finish: Finish): Result {
  for (const row of rows) {
    for (let column = 0; column < row.length; column++) {
      if (!Number.isFinite(row[column])) row[column] = finish(row[column]);
    }
  }
  return rows as Result;
}

const differ = (a: number, b: number): boolean => a > 1 && b > 1 && a !== b;
const size = ({ rows, columns }: Shape): string => `${rows} × ${columns}`;

/** Equal sizes pair up and a size of 1 repeats, as in Excel's own functions. */
function commonShape(parameters: readonly Parameter<unknown>[], spreads: readonly Spread<unknown>[]): Shape {
  const shape = { rows: 1, columns: 1 };
  for (let i = 0; i < spreads.length; i++) {
    const { rows, columns } = spreads[i];
    if (differ(rows, shape.rows) || differ(columns, shape.columns)) throw clash(parameters, spreads);
    if (rows > 1) shape.rows = rows;
    if (columns > 1) shape.columns = columns;
  }
  const cells = shape.rows * shape.columns;
  if (cells > LIMITS.resultCells) {
    const ranges = parameters.filter((_, i) => spreads[i].values.length > 1);
    checkCellCount(ranges.map(({ name }) => name).join(" × "), cells);
  }
  return shape;
}

/** Names the first two arguments whose sizes do not pair up. */
function clash(parameters: readonly Parameter<unknown>[], spreads: readonly Shape[]): Problem {
  const rival = ({ rows, columns }: Shape): number =>
    spreads.findIndex((other) => differ(rows, other.rows) || differ(columns, other.columns));
  const first = spreads.findIndex((spread) => rival(spread) >= 0);
  const second = rival(spreads[first]);
  const sizes = [spreads[first], spreads[second]].map(size);
  return new Problem(runnerMessages.shapes({ first: parameters[first].name, second: parameters[second].name, sizes }));
}

/** Visits each cell of the result with its arguments' values, or with none when one of them is blank. */
function forEachCell(
  spreads: readonly Spread<unknown>[],
  { rows, columns }: Shape,
  visit: (values: unknown[] | undefined, row: number, column: number) => void,
): void {
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const values = spreads.map((spread) => valueAt(spread, row, column));
      try {
        visit(values.includes(BLANK) ? undefined : values, row, column);
      } catch (error) {
        throw rows * columns > 1 ? locate(error, row, column) : error;
      }
    }
  }
}

function checkSpill({ work, sharedBy }: AnySpilling, spreads: readonly Spread<unknown>[], shape: Shape): void {
  if (!work) return;
  const counted = new Map<unknown, number>();
  let planned = 0;
  forEachCell(spreads, shape, (values) => {
    const steps = values ? work(...values) : 0;
    const key = values && steps > 0 ? sharedBy?.(...values) : undefined;
    const more = Math.max(0, steps - (counted.get(key) ?? 0));
    if (key !== undefined && more > 0) counted.set(key, steps);
    checkWork((planned += more));
  });
}

function spill(declaration: AnySpilling, spreads: readonly Spread<unknown>[], shape: Shape, finish: Finish): Result {
  checkSpill(declaration, spreads, shape);
  const result: Result = Array.from({ length: shape.rows }, () => new Array(shape.columns));
  forEachCell(spreads, shape, (values, row, column) => {
    result[row][column] = values ? finish(declaration.cell(...values)) : "";
  });
  return result;
}
