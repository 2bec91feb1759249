import { getIntersectRange, Range, Rectangle } from "@univerjs/core";
import { ISheetClipboardService } from "@univerjs/preset-sheets-core";
import type { Spreadsheet } from "../spreadsheet";

/** Univer copies only the cells that it stores, and it stores none for a spill. Lend it some while it copies. */
export function copySpills(spreadsheet: Spreadsheet): void {
  let takeBack: (() => void)[] = [];
  spreadsheet.injector.get(ISheetClipboardService).addClipboardHook({
    id: "aktuaria.spills",
    onBeforeCopy(_unitId, sheetId, copied) {
      const sheet = spreadsheet.book.getSheetBySheetId(sheetId);
      if (!sheet) return;
      const stored = sheet.getCellMatrix();
      for (const spill of spreadsheet.cells(sheet).spills()) {
        const part = getIntersectRange(spill, copied);
        if (!part) continue;
        // A formula that is copied too will spill again, and values would stand in its way.
        const withFormula = Rectangle.contains(part, {
          ...spill,
          endRow: spill.startRow,
          endColumn: spill.startColumn,
        });
        Range.foreach(part, (row, column) => {
          const before = stored.getValue(row, column);
          stored.setValue(row, column, {
            ...(withFormula ? {} : spreadsheet.cells(sheet).spilledCell(row, column)),
            ...before,
          });
          takeBack.push(() => (before ? stored.setValue(row, column, before) : stored.realDeleteValue(row, column)));
        });
      }
    },
    onAfterCopy() {
      for (const undo of takeBack.reverse()) undo();
      takeBack = [];
    },
  });
}
