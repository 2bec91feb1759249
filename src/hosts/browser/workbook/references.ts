import type { IRange, Worksheet } from "@univerjs/core";
import { deserializeRangeWithSheet, IDefinedNamesService, isReferenceString } from "@univerjs/engine-formula";
import { freshSheetName } from "../../../studies/sheetName";
import type { Spreadsheet } from "../spreadsheet";

export interface SheetRange {
  readonly sheet: Worksheet;
  readonly range: IRange;
}

/** The cells that an address such as `'BI rate'!B:B`, or a defined name, stands for on the sheet `home`. */
export function resolveReference(spreadsheet: Spreadsheet, text: string, home: Worksheet): SheetRange | undefined {
  const { book, injector } = spreadsheet;
  const named = injector.get(IDefinedNamesService).getValueByName(book.getUnitId(), text);
  const address = named ? named.formulaOrRefString.replace(/^=/, "") : text;
  if (!isReferenceString(address)) return undefined;
  const { sheetName, range } = deserializeRangeWithSheet(address);
  const sheet = sheetName ? findSheet(spreadsheet, sheetName) : home;
  if (!sheet) return undefined;
  const or = (index: number, whole: number): number => (Number.isNaN(index) ? whole : index);
  return {
    sheet,
    range: {
      startRow: or(range.startRow, 0),
      startColumn: or(range.startColumn, 0),
      endRow: or(range.endRow, sheet.getRowCount() - 1),
      endColumn: or(range.endColumn, sheet.getColumnCount() - 1),
    },
  };
}

export function findSheet({ book }: Spreadsheet, name: string): Worksheet | undefined {
  return book.getSheets().find((sheet) => sheet.getName().toLowerCase() === name.toLowerCase());
}

/** Univer misreads a reference to a sheet whose name has `!` or starts with `@`, and may even give 0 for it. */
export function isReferable(sheetName: string): boolean {
  return !/!|^@/.test(sheetName);
}

export function sheetNames({ book }: Spreadsheet): string[] {
  return book.getSheets().map((sheet) => sheet.getName());
}

export function freshReferableName(wish: string, taken: readonly string[]): string {
  return freshSheetName(isReferable(freshSheetName(wish, [])) ? wish : wish.replace(/[!@]/g, ""), taken);
}
