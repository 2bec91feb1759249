import type { Cell } from "../../cells/cell";
import { dateLabel } from "../../cells/dates";
import type { RateUnit, Series } from "../../cells/series/series";
import type { Language } from "../../engine/message";
import { absoluteAddress, sheetAddress, type SheetArea } from "../../studies/address";
import { Expression } from "../../studies/formulas/expression";
import { when } from "../../studies/formulas/functions";
import type { Selection } from "../shared/followSelection";
import { storedUnit } from "./plainRange";

/** A reference for a formula on `sheet`. `content` is what its first cell holds, where that matters. */
export function referenceTo(area: SheetArea, sheet: string, content: Cell = null): Expression {
  return new Expression(() => (area.sheet === sheet ? absoluteAddress(area) : sheetAddress(area)), [[content]]);
}

/** The cell's rate in `unit`. FIT reads a text for itself, and takes 0 for a rate only as a text. */
function rateIn(cell: Expression, rate: number, unit: RateUnit): Expression {
  const [[content]] = cell.value;
  if (content === 0) return when(cell.equals(""), "", when(cell.equals(0), "0", cell));
  if (typeof content !== "number" || storedUnit(content, rate) === unit) return cell;
  return unit === "percent" ? cell.times(100) : cell.over(100);
}

/** A row for each rate, oldest first: its date if it has one, and a reference to the user's cell, scaled to `unit`. */
export function tidyRates(
  { area, values: grid }: Selection,
  { values, positions, dates }: Pick<Series, "values" | "positions" | "dates">,
  { unit, sheet, language }: { readonly unit: RateUnit; readonly sheet: string; readonly language: Language },
): (string | Expression)[][] {
  return positions.map(({ row, column }, index) => {
    const place = { ...area, row: area.row + row, column: area.column + column, rows: 1, columns: 1 };
    const rate = rateIn(referenceTo(place, sheet, grid[row][column]), values[index], unit);
    // As text, a date is the same day in both date systems.
    return dates ? [dateLabel(dates[index])[language], rate] : [rate];
  });
}
