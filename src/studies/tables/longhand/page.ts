// The working's tables have a formula in each cell, as a student would build them.
import type { Text } from "../../../engine/message";
import { type Expression, lift, type Operand } from "../../formulas/expression";
import { Reference } from "../../formulas/reference";
import { type Column, counting, YEAR } from "../../layout/columns";
import type { Report } from "../../layout/report";
import { areaAt } from "../../layout/sheet";
import type { Table } from "../../layout/table";
import { cellsOf } from "./functions";

/** Writes a value into the table of parameters, and returns its cell. */
export type Define = (column: Column, value: Expression) => Expression;

/** The interest or a life, once its parameters are defined. */
export interface Part {
  /** Adds its columns, and returns the last: v(t) or survival. */
  addColumns(years: YearTable): Expression[];
  /** What the inputs must satisfy for those columns to be right. */
  readonly conditions: readonly Expression[];
  readonly formula: string;
  readonly note?: Text;
}

/** A table with a row for each t from 0. */
export class YearTable {
  readonly table: Table;
  readonly times: Reference;

  constructor(
    report: Report,
    title: Text,
    readonly rows: number,
    given?: Expression,
  ) {
    this.table = report.table("longhand", title, { rows, given });
    this.times = this.table.add(YEAR, counting(0, rows));
  }

  /** Adds a column of so many rows. Each cell may refer to the one above it. */
  add(column: Column, cell: (t: Expression, row: number, above?: Expression) => Operand, rows = this.rows): Reference {
    const { table } = this;
    let above: Expression | undefined;
    const entries = cellsOf(this.times.rows(0, rows)).map((t, row) => {
      const entry = cell(t, row, above);
      [above] = cellsOf(new Reference(areaAt(table.firstRow + row, table.nextColumn), lift(entry).value));
      return entry;
    });
    return table.add(column, entries);
  }

  /** The same, for a column whose cells are referred to one by one. */
  cells(...column: Parameters<YearTable["add"]>): Expression[] {
    return cellsOf(this.add(...column));
  }
}
