import type { Grid } from "../../cells/cell";
import { absoluteAddress, address } from "../address";
import type { Area } from "../plan";
import { Expression } from "./expression";

/** Cells of the sheet being built. */
export class Reference extends Expression {
  constructor(
    readonly area: Area,
    value: Grid,
  ) {
    super(() => (area.rows * area.columns === 1 ? absoluteAddress(area) : address(area)), value);
  }

  /** `length` rows, from the one at `first`. */
  rows(first: number, length: number): Reference {
    const area = { ...this.area, row: this.area.row + first, rows: length };
    return new Reference(area, this.value.slice(first, first + length));
  }

  cell(row: number): Reference {
    return this.rows(row, 1);
  }

  column(index: number): Reference {
    const area = { ...this.area, column: this.area.column + index, columns: 1 };
    return new Reference(
      area,
      this.value.map((row) => [row[index]]),
    );
  }

  /** The rectangle from here to the last of the neighbours that follow, down or across. */
  static spanning(neighbours: readonly Reference[]): Reference {
    const [{ area, value }] = neighbours;
    if (neighbours.every((next) => next.area.column === area.column)) {
      const stacked = neighbours.flatMap((next) => next.value);
      return new Reference({ ...area, rows: stacked.length }, stacked);
    }
    const beside = value.map((_, row) => neighbours.flatMap((next) => next.value[row]));
    return new Reference({ ...area, columns: beside[0].length }, beside);
  }
}

/** Cells whose value is known before their place is. */
export class Forward extends Expression {
  private target?: Reference;

  constructor(value: Grid) {
    super(() => this.placed.text(), value);
  }

  get placed(): Reference {
    if (!this.target) throw new Error("A formula refers to cells that were never placed.");
    return this.target;
  }

  settle(target: Reference): void {
    this.target = target;
  }
}
