import { Problem } from "../../engine/message";
import { type Grid, isBlank } from "../cell";
import { type Bounds, readNumber } from "../value";
import { basisMessages } from "./messages";

/** A curve's values from a row or a column, under an optional header. */
export function readCurveValues(grid: Grid, bounds: Bounds): number[] {
  if (grid.length > 1 && grid[0].length > 1) throw new Problem(basisMessages.curveShape());
  const cells = grid.flat();
  while (cells.length > 1 && isBlank(cells[cells.length - 1])) cells.pop();
  const [head] = cells;
  if (cells.length > 1 && typeof head === "string" && /^\s*\p{L}/u.test(head)) cells.shift();
  if (cells[cells.length - 1] === 0 && cells.some((cell) => cell !== 0))
    throw new Problem(basisMessages.curveEndsInZero());
  return cells.map((cell, index) => {
    if (isBlank(cell)) throw new Problem(basisMessages.curveGap({ year: index + 1 }));
    return readNumber("values", cell, bounds);
  });
}
