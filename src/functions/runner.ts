import type { Cell, Grid } from "../cells/cell";
import { LIMITS } from "../engine/limits";
import { type Language, Problem } from "../engine/message";
import type { Declaration, ResultCell } from "./declaration";
import { BLANK, locate, type Parameter, single, type Spread } from "./parameter";
import { runnerMessages } from "./runnerMessages";

/** An argument as a host passes it. Null means omitted; `[[null]]` is a reference to an empty cell. */
export type Argument = Cell | Grid | undefined;

export type Result = Exclude<Cell, null>[][];

/** Calls a worksheet function. Returns a rectangle of finite values, or throws a `Problem`. */
export function run(declaration: Declaration, given: readonly Argument[], language: Language): Result {
  const spreads = declaration.parameters.map((parameter, index) => readArgument(parameter, given[index]));
  const finish = (cell: ResultCell): Result[0][0] => finishCell(cell, declaration, language);
  if ("start" in declaration) {
    const shape = commonShape(declaration.parameters, spreads);
    return spill(declaration.start(...spreads), spreads, shape, finish);
  }
  const ranged = spreads.findIndex((spread) => spread.values.length > 1);
  if (ranged >= 0) throw new Problem(runnerMessages.singleValue({ name: declaration.parameters[ranged].name }));
  const rows = declaration.compute(...spreads.map((spread) => spread.values[0]));
  for (const row of rows) {
    for (let column = 0; column < row.length; column++) {
      if (!Number.isFinite(row[column])) row[column] = finish(row[column]);
    }
  }
  return rows as Result;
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

interface Shape {
  readonly rows: number;
  readonly columns: number;
}

/** Equal sizes pair up and a size of 1 repeats, as in Excel's own functions. */
function commonShape(parameters: readonly Parameter<unknown>[], spreads: readonly Spread<unknown>[]): Shape {
  const describe = ({ rows, columns }: Shape): string => `${rows} × ${columns}`;
  const extent = (side: keyof Shape): number => {
    const longest = spreads.findIndex((spread) => spread[side] > 1);
    if (longest < 0) return 1;
    const size = spreads[longest][side];
    const clash = spreads.findIndex((spread) => spread[side] > 1 && spread[side] !== size);
    if (clash < 0) return size;
    throw new Problem(
      runnerMessages.shapes({
        first: parameters[longest].name,
        firstShape: describe(spreads[longest]),
        second: parameters[clash].name,
        secondShape: describe(spreads[clash]),
      }),
    );
  };
  const shape = { rows: extent("rows"), columns: extent("columns") };
  const cells = shape.rows * shape.columns;
  if (cells <= LIMITS.resultCells) return shape;
  const names = parameters.filter((_, index) => spreads[index].values.length > 1).map(({ name }) => name);
  throw new Problem(runnerMessages.tooManyCells({ names: names.join(" × "), cells, limit: LIMITS.resultCells }));
}

function spill(
  compute: (...values: unknown[]) => ResultCell,
  spreads: readonly Spread<unknown>[],
  { rows, columns }: Shape,
  finish: (cell: ResultCell) => Result[0][0],
): Result {
  const result: Result = [];
  let row = 0;
  let column = 0;
  try {
    for (; row < rows; row++) {
      const cells: Result[0] = [];
      for (column = 0; column < columns; column++) {
        const values = spreads.map((s) => s.values[(s.rows > 1 ? row * s.columns : 0) + (s.columns > 1 ? column : 0)]);
        cells.push(values.includes(BLANK) ? "" : finish(compute(...values)));
      }
      result.push(cells);
    }
  } catch (error) {
    throw rows * columns > 1 ? locate(error, row, column) : error;
  }
  return result;
}

/** Excel shows NaN and Infinity as 0, so neither may leave here. */
function finishCell(cell: ResultCell, { parameters }: Declaration, language: Language): Result[0][0] {
  if (typeof cell === "object") return cell[language];
  if (typeof cell === "number" && !Number.isFinite(cell)) {
    throw new Problem(runnerMessages.notFinite({ names: parameters.map(({ name }) => name).join(", ") }));
  }
  if (typeof cell === "string" && cell.length > LIMITS.textLength) {
    const { name } = parameters[0];
    throw new Problem(runnerMessages.textTooLong({ name, length: cell.length, limit: LIMITS.textLength }));
  }
  return cell;
}
