import { zeros } from "../engine/contracts/column";
import type { Valuation } from "../engine/contracts/valuation";
import type { Measure } from "./declaration";
import { BLANK, type Shape, type Spread, strides } from "./parameter";

/** Each cell of a batch is four numbers in a row: its place in the result, its term, its amount and its duration. */
const CELL_SIZE = 4;

/** The cells of one group that are not blank. */
export class Batch {
  /** How many cells there are, and the longest of their terms. */
  size = 0;
  longest = 0;
  private readonly cells: number[];
  /** Added to each cell's place. */
  private offset = 0;
  /** In a rate table every place spans the same terms, amounts and durations, so one loading serves them all. */
  private readonly repeats: boolean;
  private loneCorner = -1;
  private hasPartYears: boolean | undefined = undefined;

  constructor(
    private readonly terms: Spread<number>,
    private readonly amounts: Spread<number>,
    private readonly durations: Spread<number>,
    private readonly shape: Shape,
    private readonly places: Shape,
    mostPlaces: number,
  ) {
    this.cells = zeros((CELL_SIZE * mostPlaces * shape.rows * shape.columns) / (places.rows * places.columns));
    this.repeats = [terms, amounts, durations].every(
      ({ rows, columns }) => (rows === 1 || places.rows === 1) && (columns === 1 || places.columns === 1),
    );
  }

  /** Takes the cells that the places from `first` up to `last` span, and tells how many there are. */
  load(places: readonly number[], first: number, last: number): number {
    const lone = this.repeats && last - first === 1;
    const corner = this.places.columns > 1 ? places[first] : places[first] * this.shape.columns;
    if (!lone || this.loneCorner < 0) {
      this.gather(places, first, last);
      this.loneCorner = lone ? corner : -1;
    }
    this.offset = lone ? corner - this.loneCorner : 0;
    return this.size;
  }

  /** Where a cell stands in the result. */
  placeOf(cell: number): number {
    return this.offset + this.cells[CELL_SIZE * cell];
  }

  /** Puts the values of the cells from `first` up to `last` into the results, and gives their sum. */
  value(measure: Measure["value"], valuation: Valuation, results: number[], first: number, last: number): number {
    const { cells, offset } = this;
    let sum = 0;
    for (let i = CELL_SIZE * first; i < CELL_SIZE * last; i += CELL_SIZE)
      sum += results[(offset + cells[i]) | 0] = measure(valuation, cells[i + 1], cells[i + 2], cells[i + 3]);
    return sum;
  }

  private gather(places: readonly number[], first: number, last: number): void {
    const { cells, terms, amounts, durations, shape } = this;
    const { down: termDown, across: termAcross } = strides(terms);
    const { down: amountDown, across: amountAcross } = strides(amounts);
    const { down: durationDown, across: durationAcross } = strides(durations);
    const width = this.places.columns;
    const rows = this.places.rows > 1 ? 1 : shape.rows;
    const columns = width > 1 ? 1 : shape.columns;
    let next = 0;
    let longest = 0;
    for (let i = first; i < last; i++) {
      const left = width > 1 ? places[i] % width : 0;
      const top = width > 1 ? (places[i] - left) / width : places[i];
      for (let row = top; row < top + rows; row++) {
        for (let column = left; column < left + columns; column++) {
          const term = terms.values[row * termDown + column * termAcross];
          const amount = amounts.values[row * amountDown + column * amountAcross];
          const duration = durations.values[row * durationDown + column * durationAcross];
          if (term === BLANK || amount === BLANK || duration === BLANK) continue;
          if (term > longest) longest = term;
          cells[next++] = row * shape.columns + column;
          cells[next++] = term;
          cells[next++] = amount;
          cells[next++] = duration;
        }
      }
    }
    this.longest = longest;
    this.size = next / CELL_SIZE;
  }

  /** How many durations need a pass of their own: each part-year, and the whole years unless they are `shared`. */
  ownDurations(shared: boolean): number {
    if (shared && !(this.hasPartYears ??= this.durations.values.some((each) => each !== BLANK && each % 1 > 0)))
      return 0;
    const whole = new Set<number>();
    let parts = 0;
    for (let cell = 1; cell <= this.size; cell++) {
      const duration = this.cells[CELL_SIZE * cell - 1];
      if (duration % 1 > 0) parts++;
      else if (!shared) whole.add(duration);
    }
    return parts + whole.size;
  }
}
