import {
  ArrayValueObject,
  type BaseValueObject,
  BooleanValueObject,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/engine-formula";
import type { Cell } from "../../../cells/cell";
import type { Argument, Result } from "../../../functions/runner";

/** The first error in a value or an array. */
export function errorIn(value: BaseValueObject): BaseValueObject | undefined {
  if (!(value instanceof ArrayValueObject)) return value.isError() ? value : undefined;
  for (const row of value.getArrayValue()) {
    for (const cell of row ?? []) if (cell?.isError()) return cell;
  }
  return undefined;
}

/** A skipped argument arrives as a bare null, and a reference to an empty cell as an array of one. */
export function toArgument(value: BaseValueObject): Argument {
  if (!(value instanceof ArrayValueObject)) return value.isLambda() ? [] : toCell(value);
  return Array.from({ length: value.getRowCount() }, (_row, row) =>
    Array.from({ length: value.getColumnCount() }, (_column, column) => toCell(value.get(row, column))),
  );
}

function toCell(value: ReturnType<ArrayValueObject["get"]>): Cell {
  return !value || value.isNull() ? null : value.getValue();
}

export function fromResult(result: Result): BaseValueObject {
  const rowCount = result.length;
  const columnCount = result[0].length;
  if (rowCount * columnCount === 1) return fromCell(result[0][0]);
  const calculateValueList = result.map((row) => row.map(fromCell));
  const nowhere = { unitId: "", sheetId: "", row: -1, column: -1 };
  return ArrayValueObject.create({ calculateValueList, rowCount, columnCount, ...nowhere });
}

/** Univer's own factory would turn texts such as "0" and "TRUE" into other types. */
function fromCell(cell: Result[0][0]): BaseValueObject {
  if (typeof cell === "number") return NumberValueObject.create(cell);
  return typeof cell === "string" ? StringValueObject.create(cell) : BooleanValueObject.create(cell);
}
