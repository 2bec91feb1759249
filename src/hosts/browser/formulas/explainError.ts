import { Rectangle, type Worksheet } from "@univerjs/core";
import { ERROR_TYPE_SET, type ErrorType, ICalculateFormulaService, LexerTreeBuilder } from "@univerjs/engine-formula";
import type { Text } from "../../../engine/message";
import type { SheetArea } from "../../../studies/address";
import type { Spreadsheet } from "../spreadsheet";
import { toRange } from "../workbook/cells";
import { resolveReference } from "../workbook/references";
import { ERROR_MEANINGS, OTHER_ERROR } from "./formulaMessages";

export interface Place {
  readonly sheet: Worksheet;
  readonly row: number;
  readonly column: number;
}

export interface Explanation {
  /** Such as `#VALUE!`. */
  readonly error: string;
  readonly reason: Text;
  /** The cell where the error starts, which may be the one asked about. */
  readonly origin: SheetArea;
}

/**
 * Why a cell shows an error, if it does. No message is stored, so none can go stale:
 * the formula is calculated again, and so are those that hand it the error.
 */
export async function explainError(spreadsheet: Spreadsheet, start: Place): Promise<Explanation | undefined> {
  await spreadsheet.calculation.settled();
  const error = errorAt(spreadsheet, start);
  if (!error) return undefined;
  const visited = new Set<string>();
  const key = ({ sheet, row, column }: Place): string => `${sheet.getSheetId()} ${row} ${column}`;
  for (let place = formulaCell(spreadsheet, start); ;) {
    visited.add(key(place));
    const formula = spreadsheet.cells(place.sheet).formula(place.row, place.column) ?? "";
    const reason = error === "#VALUE!" && formula ? await firstProblem(spreadsheet, place, formula) : undefined;
    const source = reason ? undefined : sources(spreadsheet, place, formula, error).find((at) => !visited.has(key(at)));
    if (!source) {
      const origin = { sheet: place.sheet.getName(), row: place.row, column: place.column, rows: 1, columns: 1 };
      return { error, reason: reason ?? ERROR_MEANINGS[error] ?? OTHER_ERROR, origin };
    }
    place = source;
  }
}

function errorAt(spreadsheet: Spreadsheet, { sheet, row, column }: Place): string | undefined {
  const value = spreadsheet.cells(sheet).value(row, column) as ErrorType;
  return ERROR_TYPE_SET.has(value) ? value : undefined;
}

/** The cell itself, or the one whose formula spilled into it. */
function formulaCell(spreadsheet: Spreadsheet, place: Place): Place {
  const cells = spreadsheet.cells(place.sheet);
  if (cells.formula(place.row, place.column)) return place;
  const cell = toRange({ row: place.row, column: place.column, rows: 1, columns: 1 });
  const spill = cells.spills().find((range) => Rectangle.contains(range, cell));
  return spill ? { sheet: place.sheet, row: spill.startRow, column: spill.startColumn } : place;
}

/** The first complaint of any of our functions in the formula. */
function firstProblem(spreadsheet: Spreadsheet, place: Place, formula: string): Promise<Text | undefined> {
  const { context, injector, calculation } = spreadsheet;
  const { sheet, row, column } = place;
  return calculation.whenIdle(async () => {
    let first: Text | undefined;
    context.onProblem = (reason): void => void (first ??= reason);
    try {
      const request = { [sheet.getUnitId()]: { [sheet.getSheetId()]: { [row]: { [column]: [formula] } } } };
      await injector.get(ICalculateFormulaService).executeFormulas(request);
    } finally {
      context.onProblem = undefined;
    }
    return first;
  });
}

/** For each reference in the formula, a cell of it that shows the error. */
function sources(spreadsheet: Spreadsheet, home: Place, formula: string, error: string): Place[] {
  const nodes = spreadsheet.injector.get(LexerTreeBuilder).sequenceNodesBuilder(formula) ?? [];
  return nodes.flatMap((node) => {
    const reference = typeof node === "object" && resolveReference(spreadsheet, node.token.trim(), home.sheet);
    if (!reference) return [];
    const cells = spreadsheet.cells(reference.sheet);
    for (const [row, column] of cells.occupied(reference.range)) {
      if (cells.value(row, column) === error)
        return [formulaCell(spreadsheet, { sheet: reference.sheet, row, column })];
    }
    return [];
  });
}
