import { IUndoRedoService, type Worksheet } from "@univerjs/core";
import { addMergeCellsUtil, SetColWidthCommand, SetRangeValuesCommand } from "@univerjs/sheets";
import type { CellsPlan } from "../../../studies/plan";
import type { Spreadsheet } from "../spreadsheet";
import { toRange } from "./cells";
import { widthInPixels } from "./look";
import { cellMatrix, extent, merges } from "./planToSheet";

/** Univer keeps whatever a new cell does not mention. */
const CLEARED = { v: null, t: null, f: null, si: null, p: null };

/** Writes a plan into an existing sheet, as one step for Undo. */
export function writePlan(spreadsheet: Spreadsheet, sheet: Worksheet, plan: CellsPlan): void {
  const value = cellMatrix(plan, CLEARED);
  const { rows, columns } = extent(plan);
  const step = spreadsheet.injector.get(IUndoRedoService).__tempBatchingUndoRedo(sheet.getUnitId());
  try {
    spreadsheet.makeRoom(sheet, rows, columns);
    if (Object.keys(value).length > 0) {
      spreadsheet.execute(SetRangeValuesCommand, sheet, {
        value,
        range: toRange({ row: 0, column: 0, rows, columns }),
      });
    }
    const merged = merges(plan);
    if (merged.length > 0) addMergeCellsUtil(spreadsheet.injector, sheet.getUnitId(), sheet.getSheetId(), merged);
    for (const [index, characters] of Object.entries(plan.columnWidths ?? {})) {
      const column = Number(index);
      const width = widthInPixels(characters);
      if (width <= sheet.getColumnWidth(column)) continue;
      const ranges = [toRange({ row: 0, column, rows: 1, columns: 1 })];
      spreadsheet.execute(SetColWidthCommand, sheet, { ranges, value: width });
    }
  } finally {
    step.dispose();
  }
}
