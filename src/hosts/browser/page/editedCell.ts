import type { ICellData, Nullable } from "@univerjs/core";
import { BEFORE_CELL_EDIT, type ISheetLocation, SheetInterceptorService } from "@univerjs/sheets";
import type { Spreadsheet } from "../spreadsheet";

type Change = (cell: ICellData, place: ISheetLocation) => ICellData;

/** Has the last word on what the editor and the formula bar show. No interceptor can: Univer's for formulas ends the chain. */
export function changeEditedCell({ injector }: Spreadsheet, change: Change): void {
  const interceptors = injector.get(SheetInterceptorService).writeCellInterceptor;
  const fetch = interceptors.fetchThroughInterceptors.bind(interceptors);
  interceptors.fetchThroughInterceptors = ((point: typeof BEFORE_CELL_EDIT) => {
    const chain = fetch(point);
    if (point !== BEFORE_CELL_EDIT) return chain;
    return (cell: Nullable<ICellData>, place: Parameters<typeof chain>[1]): Nullable<ICellData> => {
      const shown = chain(cell, place);
      return shown && change(shown, place);
    };
  }) as typeof fetch;
}
