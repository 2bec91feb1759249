import { zeros } from "../engine/numerics/column";
import type { Batch } from "./batch";
import type { Shape } from "./parameter";

/** The values of a sweep, which arrive group by group. A cell that gets none is blank. */
export class Results {
  /** The rows that arrived whole, and row by row the other cells, where NaN stands for a blank. */
  private readonly grid: (number | "")[][];
  private cells: Float64Array | undefined = undefined;

  constructor(private readonly shape: Shape) {
    this.grid = new Array(shape.rows);
  }

  put(values: number[], batch: Batch): void {
    const row = batch.wholeRow();
    if (row !== undefined) this.grid[row] = values;
    else {
      const cells = (this.cells ??= new Float64Array(this.shape.rows * this.shape.columns).fill(NaN));
      for (let i = 0; i < values.length; i++) cells[batch.cellOf(i)] = values[i];
    }
  }

  rows(): (number | "")[][] {
    const { grid, cells } = this;
    const { rows, columns } = this.shape;
    for (let row = 0; row < rows; row++) {
      if (grid[row]) continue;
      if (!cells) grid[row] = new Array(columns).fill("");
      else if (columns === 1) grid[row] = Number.isNaN(cells[row]) ? [""] : [cells[row]];
      else {
        const line = zeros(columns);
        for (let column = 0; column < columns; column++) line[column] = cells[row * columns + column];
        grid[row] = line.includes(NaN) ? line.map((value) => (Number.isNaN(value) ? "" : value)) : line;
      }
    }
    return grid;
  }
}
