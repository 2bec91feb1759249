import type { Cell, Grid } from "../../cells/cell";
import { formulaString } from "../../functions/formulaText";
import type { PlannedCell } from "../plan";

export type Operand = Expression | number | string;

/** How tightly a formula's outermost operator binds. */
export const BINDING = { comparison: 0, joining: 1, sum: 2, product: 3, power: 4, whole: 5 } as const;

/**
 * A formula together with the value that a sheet will calculate for it. The values are never written:
 * they size the spills and the columns, fill the preview, and find bad inputs before a sheet exists.
 */
export class Expression {
  constructor(
    /** Asked for last of all, so that a formula may refer to a cell further down. */
    readonly text: () => string,
    readonly value: Grid,
    readonly binding: number = BINDING.whole,
  ) {}

  /** The first cell, as a number. */
  get number(): number {
    return Number(this.value[0][0]);
  }

  plus(other: Operand): Expression {
    return this.infix("+", BINDING.sum, other, (a, b) => Number(a) + Number(b));
  }

  minus(other: Operand): Expression {
    return this.infix("-", BINDING.sum, other, (a, b) => Number(a) - Number(b));
  }

  times(other: Operand): Expression {
    return this.infix("*", BINDING.product, other, (a, b) => Number(a) * Number(b));
  }

  over(other: Operand): Expression {
    return this.infix("/", BINDING.product, other, (a, b) => Number(a) / Number(b));
  }

  squared(): Expression {
    return this.toThe(2);
  }

  toThe(other: Operand): Expression {
    return this.infix("^", BINDING.power, other, (a, b) => Number(a) ** Number(b));
  }

  equals(other: Operand): Expression {
    return this.infix("=", BINDING.comparison, other, (a, b) => a === b);
  }

  exceeds(other: Operand): Expression {
    return this.infix(">", BINDING.comparison, other, (a, b) => Number(a) > Number(b));
  }

  below(other: Operand): Expression {
    return this.infix("<", BINDING.comparison, other, (a, b) => Number(a) < Number(b));
  }

  private infix(sign: string, binding: number, other: Operand, apply: (a: Cell, b: Cell) => Cell): Expression {
    const right = lift(other);
    const text = (): string => within(this, binding) + sign + within(right, binding + 1);
    return new Expression(text, cellByCell([this, right], apply), binding);
  }
}

/** An operand's text, in brackets if it binds less tightly than its surroundings. */
export function within(operand: Expression, binding: number): string {
  return operand.binding < binding ? `(${operand.text()})` : operand.text();
}

export function lift(operand: Operand): Expression {
  if (operand instanceof Expression) return operand;
  const text = typeof operand === "number" ? String(operand) : formulaString(operand);
  return new Expression(() => text, [[operand]]);
}

/** Combines ranges as a sheet does: a single row or column is repeated to fit. */
export function cellByCell(operands: readonly Expression[], apply: (...cells: Cell[]) => Cell): Grid {
  const grids = operands.map((operand) => operand.value);
  const rows = Math.max(...grids.map((grid) => grid.length));
  const columns = Math.max(...grids.map((grid) => grid[0].length));
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) =>
      apply(...grids.map((grid) => grid[grid.length > 1 ? row : 0][grid[0].length > 1 ? column : 0])),
    ),
  );
}

/** What a plan holds for a cell: a constant as it is, and an expression as its formula. */
export const planned = (entry: PlannedCell | Expression): PlannedCell =>
  entry instanceof Expression ? { formula: `=${entry.text()}` } : entry;
