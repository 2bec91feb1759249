import { CellValueType, type ICellData, InterceptorEffectEnum, isDefaultFormat } from "@univerjs/core";
import { ISheetClipboardService } from "@univerjs/preset-sheets-core";
import { BEFORE_CELL_EDIT, INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/sheets";
import type { Spreadsheet } from "../spreadsheet";
import { roundToFit } from "../workbook/generalFormat";

const DIGIT_PIXELS_A_POINT = 0.742;
const PADDING = 12;
const UNIVER_FONT_SIZE = 11;

type ShortenedCell = ICellData & { whole?: number };

/** Shows 1234941.49 where Univer, short of room for every decimal, would show 1.2349E+06. */
export function fitNumbersToColumns({ injector }: Spreadsheet): void {
  const interceptors = injector.get(SheetInterceptorService);
  let copying = false;
  interceptors.intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    displayOnly: true,
    effect: InterceptorEffectEnum.Value,
    priority: 1,
    handler(cell, { worksheet, row, col }, next) {
      if (copying || cell?.t !== CellValueType.NUMBER || typeof cell.v !== "number") return next(cell);
      const style = worksheet.getComposedCellStyleByCellData(row, col, cell);
      if (!isDefaultFormat(style.n?.pattern)) return next(cell);
      const room = (worksheet.getColumnWidth(col) - PADDING) / ((style.fs ?? UNIVER_FONT_SIZE) * DIGIT_PIXELS_A_POINT);
      const shortened: ShortenedCell = { ...cell, v: roundToFit(cell.v, Math.floor(room)), whole: cell.v };
      return next(shortened);
    },
  });

  // The editor and the clipboard start from what is shown, and must not lose digits.
  interceptors.writeCellInterceptor.intercept(BEFORE_CELL_EDIT, {
    priority: Number.MAX_SAFE_INTEGER,
    handler(cell, _place, next) {
      const whole = (cell as ShortenedCell | undefined)?.whole;
      return next(whole === undefined ? cell : { ...cell, v: whole });
    },
  });
  injector.get(ISheetClipboardService).addClipboardHook({
    id: "aktuaria.digits",
    onBeforeCopy: () => void (copying = true),
    onAfterCopy: () => void (copying = false),
  });
}
