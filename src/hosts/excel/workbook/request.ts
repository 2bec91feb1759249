import { type Message, Problem } from "../../../engine/message";
import type { Area } from "../../../studies/plan";
import { excelMessages } from "../messages";

const EXPLAINED: Readonly<Record<string, () => Message>> = {
  InvalidOperationInCellEditMode: excelMessages.editing,
  InvalidSelection: excelMessages.notOneRange,
  AccessDenied: excelMessages.locked,
  ItemNotFound: excelMessages.gone,
};

/** A request that Excel turned down, with Excel's code for the reason. */
export class Refusal extends Problem {
  constructor(
    readonly code: string,
    detail: string,
  ) {
    super(EXPLAINED[code]?.() ?? excelMessages.refused({ detail }));
  }
}

type Batch<T> = (context: Excel.RequestContext) => Promise<T>;

/** `Excel.run`, with Excel's errors worded for the user. */
export async function request<T>(batch: Batch<T>, options: Excel.RunOptions = {}): Promise<T> {
  try {
    return await Excel.run(options, batch);
  } catch (error) {
    throw error instanceof OfficeExtension.Error ? new Refusal(error.code, error.message) : error;
  }
}

/** For what the pane does unasked: it waits while the user edits a cell, where `request` would fail. */
export function patientRequest<T>(batch: Batch<T>): Promise<T> {
  return request(batch, { delayForCellEdit: true });
}

export function rangeAt(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

/** Asks for the properties that `areaOf` reads. */
export function loadPosition(range: Excel.Range): void {
  range.load("rowIndex, columnIndex, rowCount, columnCount");
}

export function areaOf(range: Excel.Range): Area {
  return { row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}
