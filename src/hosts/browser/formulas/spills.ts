import type { IRange, IUnitRange, Worksheet } from "@univerjs/core";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../../cells/sheetSize";
import type { Cell } from "../../../cells/cell";
import type { SheetCells } from "../workbook/cells";
import type { Calculation } from "./calculation";

/** Only spills that feed each other in a circle, or random ones, go on changing. */
const MOST_ROUNDS = 30;
/** `A:A` and `1:1` grow with the sheet, so a spill of them never comes to fit. */
const WHOLE_LINES = /\b[A-Z]{1,3}:\$?[A-Z]{1,3}\b|\b\d+:\$?\d+\b/i;

interface Spill {
  readonly cells: SheetCells;
  readonly range: IRange;
  readonly values: readonly Cell[];
}

/**
 * Does for spills what Univer leaves undone. It does not recalculate one spill when the inside of another changes,
 * so a premium table would keep the old theta of a FIT block; and it gives #SPILL! at the edge of the sheet.
 */
export function followSpills(
  calculation: Calculation,
  sheets: () => SheetCells[],
  makeRoom: (sheet: Worksheet, rows: number, columns: number) => void,
): void {
  let known = new Map<string, Spill>();
  let rounds = 0;
  const givenRoom = new Set<string>();

  calculation.ended.subscribe(() => {
    const before = known;
    known = currentSpills(sheets());
    const dirtyRanges: IUnitRange[] = [];
    const mark = ({ sheet }: SheetCells, ranges: IRange[]): void => {
      for (const range of ranges) dirtyRanges.push({ unitId: sheet.getUnitId(), sheetId: sheet.getSheetId(), range });
    };
    for (const key of new Set([...before.keys(), ...known.keys()])) {
      const [old, now] = [before.get(key), known.get(key)];
      if (old && now && isSame(old, now)) continue;
      for (const spill of [old, now]) if (spill) mark(spill.cells, beyondCorner(spill.range));
      if (now && !givenRoom.has(key) && canBeGivenRoom(now.cells, now.range)) {
        givenRoom.add(key);
        makeRoom(now.cells.sheet, now.range.endRow + 1, now.range.endColumn + 1);
        mark(now.cells, [now.range]);
      }
    }
    if (dirtyRanges.length > 0 && ++rounds < MOST_ROUNDS) return calculation.request({ dirtyRanges });
    rounds = 0;
    givenRoom.clear();
  });
}

function currentSpills(sheets: SheetCells[]): Map<string, Spill> {
  const spills = new Map<string, Spill>();
  for (const cells of sheets) {
    for (const range of cells.spills()) {
      const values: Cell[] = [];
      for (let row = range.startRow; row <= range.endRow; row++) {
        for (let column = range.startColumn; column <= range.endColumn; column++) values.push(cells.value(row, column));
      }
      const key = [cells.sheet.getUnitId(), cells.sheet.getSheetId(), range.startRow, range.startColumn].join();
      spills.set(key, { cells, range: { ...range }, values });
    }
  }
  return spills;
}

function isSame(a: Spill, b: Spill): boolean {
  const sameShape = a.range.endRow === b.range.endRow && a.range.endColumn === b.range.endColumn;
  return sameShape && a.values.every((value, index) => value === b.values[index]);
}

/** All of a spill but its formula's own cell, which would be calculated again. */
function beyondCorner(range: IRange): IRange[] {
  return [
    { ...range, endRow: range.startRow, startColumn: range.startColumn + 1 },
    { ...range, startRow: range.startRow + 1 },
  ].filter(({ startRow, endRow, startColumn, endColumn }) => startRow <= endRow && startColumn <= endColumn);
}

function canBeGivenRoom(cells: SheetCells, { startRow, startColumn, endRow, endColumn }: IRange): boolean {
  if (endRow < cells.sheet.getRowCount() && endColumn < cells.sheet.getColumnCount()) return false;
  return (
    endRow < SHEET_ROWS && endColumn < SHEET_COLUMNS && !WHOLE_LINES.test(cells.formula(startRow, startColumn) ?? "")
  );
}
