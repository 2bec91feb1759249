import { LIMITS } from "../../engine/limits";
import type { Mortality } from "../../engine/mortality/mortality";
import { tableMortality } from "../../engine/mortality/table";
import { type Grid, isBlank } from "../cell";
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

/** A sheet passes one table to thousands of formulas, and comparing its cells costs far less than reading them. */
const recent: { readonly grid: Grid; readonly mortality: Mortality }[] = [];

function sameCells(a: Grid, b: Grid): boolean {
  const columns = a[0].length;
  if (a.length !== b.length || columns !== b[0].length) return false;
  for (let row = 0; row < a.length; row++) {
    const [left, right] = [a[row], b[row]];
    for (let column = 0; column < columns; column++) if (left[column] !== right[column]) return false;
  }
  return true;
}

export function rememberedTable(grid: Grid): Mortality | undefined {
  return recent.find((entry) => sameCells(entry.grid, grid))?.mortality;
}

export function readTableRange(argument: string, grid: Grid): Mortality {
  const mortality = tableMortality(readTable(grid, { argument }).rates);
  if (grid.length * grid[0].length <= LARGEST_REMEMBERED) {
    recent.unshift({ grid: grid.map((row) => [...row]), mortality });
    recent.splice(REMEMBERED_TABLES);
  }
  return mortality;
}
