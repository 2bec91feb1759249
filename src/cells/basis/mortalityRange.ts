import { LIMITS } from "../../engine/limits";
import type { Mortality } from "../../engine/mortality/mortality";
import { tableMortality } from "../../engine/mortality/table";
import { type Cell, type Grid, isBlank } from "../cell";
import { parseNumber } from "../number";
import { readTable } from "../table/readTable";
import { isMortalityText } from "./mortalityText";

/** True when each cell stands for a basis of its own, and false when the range as a whole is a table. */
export function holdsBases(grid: Grid): boolean {
  let [texts, otherTexts, omegas] = [false, false, false];
  for (const row of grid) {
    for (const cell of row) {
      if (isBlank(cell) || cell === 0) continue;
      if (typeof cell === "number") {
        if (cell <= 1 || cell > LIMITS.age) return false;
        omegas = true;
      } else if (isMortalityText(cell)) texts = true;
      else if (typeof cell === "string" && parseNumber(cell)) return false;
      else otherTexts = true;
    }
  }
  return !omegas || (texts && !otherTexts);
}

const REMEMBERED_TABLES = 8;
const LARGEST_REMEMBERED = 20_000;

interface Remembered {
  readonly columns: number;
  readonly cells: readonly Cell[];
  /** The same cells unboxed, with NaN for what is no number. */
  readonly numbers: Float64Array;
  readonly mortality: Mortality;
}

/** A sheet passes one table to thousands of formulas, and comparing its cells costs far less than reading them. */
const recent: Remembered[] = [];

function sameCells({ columns, cells, numbers }: Remembered, grid: Grid): boolean {
  if (columns !== grid[0].length || cells.length !== grid.length * columns) return false;
  for (let row = 0, index = 0; row < grid.length; row++) {
    const line = grid[row];
    for (let column = 0; column < columns; column++, index++) {
      const cell = line[column];
      if (typeof cell === "number" ? cell !== numbers[index] : cell !== cells[index]) return false;
    }
  }
  return true;
}

export function rememberedTable(grid: Grid): Mortality | undefined {
  return recent.find((entry) => sameCells(entry, grid))?.mortality;
}

export function readTableRange(argument: string, grid: Grid): Mortality {
  const mortality = tableMortality(readTable(grid, { argument }).rates);
  if (grid.length * grid[0].length <= LARGEST_REMEMBERED) {
    const cells = grid.flat();
    const numbers = Float64Array.from(cells, (cell) => (typeof cell === "number" ? cell : NaN));
    recent.unshift({ columns: grid[0].length, cells, numbers, mortality });
    recent.splice(REMEMBERED_TABLES);
  }
  return mortality;
}
