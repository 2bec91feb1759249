import { CellValueType, InterceptorEffectEnum, isDefaultFormat, numfmt, type Worksheet } from "@univerjs/core";
import {
  IEditorBridgeService,
  IRenderManagerService,
  ISheetClipboardService,
  IStatusBarService,
  SheetSkeletonManagerService,
  SheetsNumfmtCellContentController,
} from "@univerjs/preset-sheets-core";
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/sheets";
import type { Spreadsheet } from "../spreadsheet";
import { localFormat } from "../typing/entry";
import { generalText } from "../workbook/generalFormat";
import { language } from "./settings";

const DIGIT_PIXELS_A_POINT = 0.742;
const PADDING = 12;
const UNIVER_FONT_SIZE = 11;
/** Before a number format, these fix the language that it is shown in. */
const LOCALE_CODES = { en: "[$-409]", id: "[$-421]" };

/** Shows and copies numbers and dates in the page's language, and fits those with no format to their columns. */
export function showNumbers(spreadsheet: Spreadsheet): void {
  const { injector } = spreadsheet;
  let copying = false;
  injector.get(ISheetClipboardService).addClipboardHook({
    id: "aktuaria.digits",
    onBeforeCopy: () => void (copying = true),
    onAfterCopy: () => void (copying = false),
  });

  // This comes after Univer's own formatting.
  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    displayOnly: true,
    effect: InterceptorEffectEnum.Value,
    priority: 1,
    handler(cell, { worksheet, row, col }, next) {
      const value = cell?.t === CellValueType.NUMBER ? spreadsheet.cells(worksheet).value(row, col) : undefined;
      if (typeof value !== "number") return next(cell);
      const { n, fs } = worksheet.getComposedCellStyleByCellData(row, col, cell);
      if (!n || isDefaultFormat(n.pattern)) {
        const room = (widthAt(worksheet, row, col) - PADDING) / ((fs ?? UNIVER_FONT_SIZE) * DIGIT_PIXELS_A_POINT);
        return next({ ...cell, v: generalText(value, copying ? Infinity : Math.floor(room), language.value) });
      }
      const format = localFormat(n.pattern, language.value);
      if (format === n.pattern) return next(cell);
      return next({ ...cell, v: numfmt.format(format, value, { locale: language.value, throws: false }) });
    },
  });

  const sums = injector.get(IStatusBarService);
  const showSums = sums.setState.bind(sums);
  sums.setState = (state): void => {
    const pattern = LOCALE_CODES[language.value] + localFormat(state?.pattern ?? "General", language.value);
    showSums(state && { ...state, pattern });
  };

  language.subscribe((tongue) => {
    injector.get(SheetsNumfmtCellContentController).setNumfmtLocal(tongue);
    const grid = injector.get(IRenderManagerService).getRenderUnitById(spreadsheet.book.getUnitId());
    grid?.with(SheetSkeletonManagerService).reCalculate();
    grid?.mainComponent?.makeDirty();
    injector.get(IEditorBridgeService).refreshEditCellState();
  });
}

function widthAt(sheet: Worksheet, row: number, column: number): number {
  const { startColumn, endColumn } = sheet.getMergedCell(row, column) ?? { startColumn: column, endColumn: column };
  let width = 0;
  for (let index = startColumn; index <= endColumn; index++) width += sheet.getColumnWidth(index);
  return width;
}
