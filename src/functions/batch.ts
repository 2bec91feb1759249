import { Policies } from "../engine/contracts/policies";
import { UNFILLED, zeros } from "../engine/numerics/column";
import type { Shape, Spread } from "./parameter";

/** The cells of one group that are not blank, as policies. */
export class Batch {
  policies = new Policies(UNFILLED, UNFILLED, UNFILLED);
  /** Where each policy stands in the result, counted row by row, once `offset` is added. */
  private cells: number[] = [];
  private offset = 0;
  /** In a rate table every place spans the same terms, amounts and durations, so one loading serves them all. */
  private readonly repeats: boolean;
  private loneCorner = -1;

  /** `places` is the result's shape without the sides along which no group differs. A place spans those sides. */
  constructor(
    private readonly terms: Spread<number>,
    private readonly amounts: Spread<number>,
    private readonly durations: Spread<number> | undefined,
    private readonly shape: Shape,
    private readonly places: Shape,
  ) {
    const varyDown = terms.rows * amounts.rows * (durations?.rows ?? 1) > 1;
    const varyAcross = terms.columns * amounts.columns * (durations?.columns ?? 1) > 1;
    this.repeats = !(varyDown && places.rows > 1) && !(varyAcross && places.columns > 1);
  }

  /** Takes the cells that the places from `first` up to `last` span, and tells how many are not blank. */
  load(places: ArrayLike<number>, first: number, last: number): number {
    const lone = this.repeats && last - first === 1;
    const corner = this.cornerOf(places[first]);
    if (!lone || this.loneCorner < 0) {
      this.take(this.spanned(places, first, last));
      this.loneCorner = lone ? corner : -1;
    }
    this.offset = lone ? corner - this.loneCorner : 0;
    return this.policies.size;
  }

  /** Where a policy stands in the result. */
  cellOf(index: number): number {
    return this.offset + this.cells[index];
  }

  /** The row of the result, if the policies are the whole of one and in its order. */
  wholeRow(): number | undefined {
    const { rows, columns } = this.shape;
    if (this.policies.size !== columns || (rows > 1 && this.places.rows === 1)) return undefined;
    const row = this.cellOf(0) / columns;
    return Number.isInteger(row) && this.cellOf(columns - 1) < (row + 1) * columns ? row : undefined;
  }

  private cornerOf(place: number): number {
    return this.places.columns > 1 ? place : place * this.shape.columns;
  }

  private spanned(places: ArrayLike<number>, first: number, last: number): number[] {
    const { shape } = this;
    const rows = this.places.rows > 1 ? 1 : shape.rows;
    const columns = this.places.columns > 1 ? 1 : shape.columns;
    const cells = new Array<number>((last - first) * rows * columns);
    for (let i = first, next = 0; i < last; i++) {
      const corner = this.cornerOf(places[i]);
      for (let row = 0; row < rows; row++)
        for (let column = 0; column < columns; column++) cells[next++] = corner + row * shape.columns + column;
    }
    return cells;
  }

  private take(cells: number[]): void {
    const terms = this.pick(this.terms, cells);
    const amounts = this.pick(this.amounts, cells);
    const durations = this.durations ? this.pick(this.durations, cells) : UNFILLED;
    if (terms.includes(NaN) || amounts.includes(NaN) || durations.includes(NaN))
      return this.take(cells.filter((_, i) => !Number.isNaN(terms[i] + amounts[i] + (durations[i] ?? 0))));
    this.cells = cells;
    this.policies = new Policies(terms, amounts, durations);
  }

  /** An argument's values at these cells, with NaN for a blank. A short loop lets the processor fetch many at once. */
  private pick({ rows, columns, values }: Spread<number>, cells: readonly number[]): number[] {
    const width = this.shape.columns;
    const picked = zeros(cells.length);
    for (let i = 0; i < cells.length; i++) {
      let index = cells[i];
      if (rows === 1) index = columns === 1 ? 0 : index % width;
      else if (columns < width) index = (index / width) | 0;
      const value = values[index];
      picked[i] = typeof value === "number" ? value : NaN;
    }
    return picked;
  }
}
