import type { IRange, IUnitRange, Worksheet } from "@univerjs/core";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../../cells/sheetSize";
import type { Cell } from "../../../cells/cell";
import type { Spreadsheet } from "../spreadsheet";
import type { SheetCells } from "../workbook/cells";
import { makeRoom } from "../workbook/room";

/** Only spills that feed each other in a circle, or random ones, go on changing. */
const MOST_ROUNDS = 30;
/** `A:A` and `1:1` grow with the sheet, so a spill of them never comes to fit. */
const WHOLE_LINES = /\b[A-Z]{1,3}:\$?[A-Z]{1,3}\b|\b\d+:\$?\d+\b/i;

interface Spill {
  readonly sheet: Worksheet;
  readonly range: IRange;
  readonly values: readonly Cell[];
}

/**
 * Does for spills what Univer leaves undone. It does not recalculate one spill when the inside of another changes,
 * so a premium table would keep the old theta of a FIT block; and it gives #SPILL! at the edge of the sheet.
 */
export function followSpills(spreadsheet: Spreadsheet): void {
  let known = new Map<string, Spill>();
  let rounds = 0;
  const givenRoom = new Set<string>();

  spreadsheet.calculation.ended.subscribe(() => {
    const before = known;
    known = currentSpills(spreadsheet);
    const dirtyRanges: IUnitRange[] = [];
    const mark = (sheet: Worksheet, ranges: IRange[]): void => {
      for (const range of ranges) dirtyRanges.push({ unitId: sheet.getUnitId(), sheetId: sheet.getSheetId(), range });
    };
    for (const key of new Set([...before.keys(), ...known.keys()])) {
      const [old, now] = [before.get(key), known.get(key)];
      if (old && now && isSame(old, now)) continue;
      for (const spill of [old, now]) if (spill) mark(spill.sheet, beyondCorner(spill.range));
      if (now && !givenRoom.has(key) && canBeGivenRoom(spreadsheet.cells(now.sheet), now.range)) {
        givenRoom.add(key);
        makeRoom(spreadsheet, now.sheet, now.range.endRow + 1, now.range.endColumn + 1);
        mark(now.sheet, [now.range]);
      }
    }
    if (dirtyRanges.length > 0 && ++rounds < MOST_ROUNDS) return spreadsheet.calculation.request({ dirtyRanges });
    rounds = 0;
    givenRoom.clear();
  });
}

function currentSpills(spreadsheet: Spreadsheet): Map<string, Spill> {
  const spills = new Map<string, Spill>();
  for (const sheet of spreadsheet.book.getSheets()) {
    const cells = spreadsheet.cells(sheet);
    for (const range of cells.spills()) {
      const values: Cell[] = [];
      for (let row = range.startRow; row <= range.endRow; row++) {
        for (let column = range.startColumn; column <= range.endColumn; column++) values.push(cells.value(row, column));
      }
      const key = [sheet.getUnitId(), sheet.getSheetId(), range.startRow, range.startColumn].join();
      spills.set(key, { sheet, range: { ...range }, values });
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
