import { type Cell, type Grid, isBlank, isSingle } from "../cells/cell";
import { listWork, within } from "../cells/settings";
import { LIMITS } from "../engine/limits";
import { Problem, type Text } from "../engine/message";
import { checkWork, isTooMuchWork } from "../engine/work";
import { runnerMessages } from "./runnerMessages";

/** Stands for a blank cell of a spilled range, which gives a blank result. */
export const BLANK = Symbol("blank");

export interface Shape {
  readonly rows: number;
  readonly columns: number;
}

/** An argument once read: its values row by row. One that does not spill is 1 × 1. */
export interface Spread<T> extends Shape {
  readonly values: readonly (T | typeof BLANK)[];
}

export interface Parameter<T> {
  readonly name: string;
  readonly help: Text;
  /** The value when the argument is omitted. A required parameter has none. */
  readonly fallback?: { readonly value: T };
  read(grid: Grid): Spread<T>;
}

export type ValuesOf<P extends readonly Parameter<unknown>[]> = {
  -readonly [Index in keyof P]: P[Index] extends Parameter<infer T> ? T : never;
};

export function single<T>(value: T): Spread<T> {
  return { rows: 1, columns: 1, values: [value] };
}

/** How far a step down and a step across the result move through a spread's values. */
export function strides({ rows, columns }: Shape): { down: number; across: number } {
  return { down: rows > 1 ? columns : 0, across: columns > 1 ? 1 : 0 };
}

/** A spread's value for a cell of the result. A single row or column repeats. */
export function valueAt<T>({ rows, columns, values }: Spread<T>, row: number, column: number): T | typeof BLANK {
  return values[(rows > 1 ? row * columns : 0) + (columns > 1 ? column : 0)];
}

export function checkCellCount(names: string, cells: number): void {
  if (cells > LIMITS.resultCells)
    throw new Problem(runnerMessages.tooManyCells({ names, cells, limit: LIMITS.resultCells }));
}

/** Adds a cell's position, counted from 0, to the problem that it caused. */
export function locate(error: unknown, row: number, column: number, name?: string): unknown {
  if (!(error instanceof Problem) || isTooMuchWork(error)) return error;
  return new Problem(runnerMessages.located({ cause: error.reason, row: row + 1, column: column + 1, name }));
}

/** Reads a range cell by cell. `read` is told whether the cell stands in a range, where 0 may mean blank. */
export function spreadCells<T>(
  name: string,
  grid: Grid,
  read: (cell: Cell, inRange: boolean) => T | typeof BLANK,
  results = grid.length * grid[0].length,
): Spread<T> {
  if (isSingle(grid)) {
    if (isBlank(grid[0][0])) throw new Problem(runnerMessages.emptyCell({ name }));
    return { rows: 1, columns: 1, values: [read(grid[0][0], false)] };
  }
  const rows = grid.length;
  const columns = grid[0].length;
  checkCellCount(name, results);
  const values = new Array<T | typeof BLANK>(rows * columns);
  let index = 0;
  try {
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++, index++) {
        const cell = grid[row][column];
        values[index] = isBlank(cell) ? BLANK : read(cell, true);
      }
    }
  } catch (error) {
    throw locate(error, Math.floor(index / columns), index % columns, name);
  }
  return { rows, columns, values };
}

/** Reads a range of bases. Equal cells give one object, so that they share their work. */
export function spreadBases<T>(name: string, grid: Grid, read: (cell: Cell) => T): Spread<T> {
  if (isSingle(grid)) return spreadCells(name, grid, read);
  const texts = new Set<string>();
  for (const row of grid) for (const cell of row) if (typeof cell === "string") texts.add(cell);
  checkWork([...texts].reduce((sum, text) => sum + listWork(text), 0));
  const known = new Map<Cell, T>();
  return spreadCells(name, grid, (cell) => known.get(cell) ?? (known.set(cell, read(cell)).get(cell) as T));
}

/** A parameter that spills: each cell is a value of its own. */
export function eachCell<T>(
  name: string,
  help: Text,
  read: (cell: Cell, inRange: boolean) => T | typeof BLANK,
): Parameter<T> {
  return { name, help, read: (grid) => spreadCells(name, grid, read) };
}

/** A parameter whose whole range is one value, such as a series or a table. */
export function wholeRange<T>(name: string, help: Text, read: (grid: Grid) => T): Parameter<T> {
  return { name, help, read: (grid) => single(read(grid)) };
}

/** A second argument of a kind, which problems name as their place. */
export function renamed<T>(parameter: Parameter<T>, name: string, help: Text): Parameter<T> {
  return { name, help, read: (grid) => within(name, () => parameter.read(grid)) };
}

/** Lets an argument be omitted, and then stand for `value`, or for undefined. */
export function optional<T>(parameter: Parameter<T>): Parameter<NoInfer<T> | undefined>;
export function optional<T>(parameter: Parameter<T>, value: NoInfer<T>): Parameter<NoInfer<T>>;
export function optional<T>(parameter: Parameter<T>, value?: T): Parameter<T | undefined> {
  return { ...parameter, fallback: { value } };
}
