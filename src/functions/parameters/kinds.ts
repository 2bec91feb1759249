import { type Cell, isBlank, isSingle } from "../../cells/cell";
import { type Bounds, numberReader, readChoice } from "../../cells/value";
import { Problem, type Text } from "../../engine/message";
import { eachCell, type Parameter, wholeRange } from "../parameter";
import { runnerMessages } from "../runnerMessages";

export function numberParameter(name: string, bounds: Bounds, help: Text): Parameter<number> {
  return eachCell(name, help, numberReader(name, bounds));
}

export function choiceParameter<const T extends string>(name: string, choices: readonly T[], help: Text): Parameter<T> {
  return eachCell(name, help, (cell) => readChoice(name, cell, choices));
}

/** A parameter that is one cell, even in a function that spills. */
export function oneCell<T>(name: string, help: Text, read: (cell: Cell) => T): Parameter<T> {
  return wholeRange(name, help, (grid) => {
    if (!isSingle(grid)) throw new Problem(runnerMessages.singleValue({ name }));
    if (isBlank(grid[0][0])) throw new Problem(runnerMessages.emptyCell({ name }));
    return read(grid[0][0]);
  });
}
