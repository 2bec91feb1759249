import {
  CellValueType,
  type ICellData,
  type IRange,
  type IStyleData,
  type Nullable,
  type Worksheet,
} from "@univerjs/core";
import type { FormulaDataModel } from "@univerjs/engine-formula";
import type { Cell } from "../../../cells/cell";
import type { Area } from "../../../studies/plan";

/** A drop-down list is kept in the cell's style, so that it moves with the cell and outlives its content. */
export type ChoiceStyle = IStyleData & { readonly choices?: readonly string[] };

export function toRange({ row, column, rows, columns }: Area): IRange {
  return { startRow: row, startColumn: column, endRow: row + rows - 1, endColumn: column + columns - 1 };
}

export function toArea({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return { row: startRow, column: startColumn, rows: endRow - startRow + 1, columns: endColumn - startColumn + 1 };
}

/** A sheet's cells, with what has spilled into them. `Worksheet.getCell` would round and format. */
export class SheetCells {
  constructor(
    readonly sheet: Worksheet,
    private readonly formulas: FormulaDataModel,
  ) {}

  /** The calculated value. An error is its text. */
  value(row: number, column: number): Cell {
    return valueOf(this.spilledCell(row, column) ?? this.sheet.getCellRaw(row, column));
  }

  spilledCell(row: number, column: number): ICellData | undefined {
    return this.spilled()[row]?.[column] ?? undefined;
  }

  formula(row: number, column: number): string | undefined {
    const { sheet } = this;
    return this.formulas.getFormulaStringByCell(row, column, sheet.getSheetId(), sheet.getUnitId()) ?? undefined;
  }

  numberFormat(row: number, column: number): string {
    return this.sheet.getComposedCellStyle(row, column).n?.pattern || "General";
  }

  choices(row: number, column: number): readonly string[] | undefined {
    const style: ChoiceStyle = this.sheet.getComposedCellStyle(row, column);
    return style.choices;
  }

  /** The area that each spilling formula fills, or would fill if it had room. */
  spills(): IRange[] {
    const ranges = this.formulas.getArrayFormulaRange()[this.sheet.getUnitId()]?.[this.sheet.getSheetId()];
    return Object.values(ranges ?? {}).flatMap((row) => Object.values<IRange>(row));
  }

  /** The row and column of each cell with a value, a formula or part of a spill, in no order. */
  *occupied(within?: IRange): Generator<[number, number]> {
    for (const matrix of [this.sheet.getCellMatrix().getMatrix(), this.spilled()]) {
      for (const rowKey in matrix) {
        const row = Number(rowKey);
        if (within && (row < within.startRow || row > within.endRow)) continue;
        for (const columnKey in matrix[row]) {
          const column = Number(columnKey);
          if (within && (column < within.startColumn || column > within.endColumn)) continue;
          const cell = matrix[row][column];
          if (cell && (cell.f || cell.si || valueOf(cell) !== null)) yield [row, column];
        }
      }
    }
  }

  used(): IRange | undefined {
    let range: IRange | undefined;
    for (const [row, column] of this.occupied()) {
      range ??= { startRow: row, endRow: row, startColumn: column, endColumn: column };
      range.startRow = Math.min(range.startRow, row);
      range.endRow = Math.max(range.endRow, row);
      range.startColumn = Math.min(range.startColumn, column);
      range.endColumn = Math.max(range.endColumn, column);
    }
    return range;
  }

  private spilled(): Record<number, Record<number, Nullable<ICellData>> | undefined> {
    return this.formulas.getArrayFormulaCellData()[this.sheet.getUnitId()]?.[this.sheet.getSheetId()] ?? {};
  }
}

export function valueOf(cell: Nullable<ICellData>): Cell {
  if (!cell) return null;
  if (cell.p?.body) return cell.p.body.dataStream.replace(/\r\n$/, "").replaceAll("\r", "\n");
  if (cell.v === null || cell.v === undefined) return null;
  return cell.t === CellValueType.BOOLEAN ? Boolean(Number(cell.v)) : cell.v;
}
