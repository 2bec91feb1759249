import { BLANK, type Shape, type Spread, strides } from "./parameter";

/** A spread of numbers, unboxed, with NaN for a blank. */
class Numbers {
  readonly values: Float64Array;
  readonly down: number;
  readonly across: number;

  constructor(spread: Spread<number>) {
    const { values } = spread;
    this.values = new Float64Array(values.length);
    for (let i = 0; i < values.length; i++) this.values[i] = values[i] === BLANK ? NaN : (values[i] as number);
    ({ down: this.down, across: this.across } = strides(spread));
  }
}

/** The cells of one group that are not blank: each one's place in the result, term, amount and duration. */
export class Batch {
  size = 0;
  readonly cells: Int32Array;
  readonly terms: Float64Array;
  readonly amounts: Float64Array;
  readonly durations: Float64Array;
  longest = 0;
  /** Added to each of `cells`. */
  offset = 0;
  /** In a rate table every place spans the same terms, amounts and durations, so one loading serves them all. */
  private readonly repeats: boolean;
  private loneCorner: number | undefined = undefined;
  private readonly sources: readonly Numbers[];

  constructor(
    terms: Spread<number>,
    amounts: Spread<number>,
    durations: Spread<number>,
    private readonly shape: Shape,
    private readonly places: Shape,
    mostPlaces: number,
  ) {
    const room = (mostPlaces * shape.rows * shape.columns) / (places.rows * places.columns);
    this.cells = new Int32Array(room);
    [this.terms, this.amounts, this.durations] = [
      new Float64Array(room),
      new Float64Array(room),
      new Float64Array(room),
    ];
    this.sources = [new Numbers(terms), new Numbers(amounts), new Numbers(durations)];
    this.repeats = this.sources.every(
      ({ down, across }) => (!down || places.rows === 1) && (!across || places.columns === 1),
    );
  }

  /** Takes the cells that the places from `first` up to `last` span, and tells how many there are. */
  load(places: readonly number[], first: number, last: number): number {
    const lone = this.repeats && last - first === 1;
    const corner = this.places.columns > 1 ? places[first] : places[first] * this.shape.columns;
    if (!lone || this.loneCorner === undefined) {
      this.gather(places, first, last);
      this.loneCorner = lone ? corner : undefined;
    }
    this.offset = corner - (this.loneCorner ?? corner);
    return this.size;
  }

  private gather(places: readonly number[], first: number, last: number): void {
    const { cells, terms, amounts, durations, shape } = this;
    const { values: allTerms, down: termDown, across: termAcross } = this.sources[0];
    const { values: allAmounts, down: amountDown, across: amountAcross } = this.sources[1];
    const { values: allDurations, down: durationDown, across: durationAcross } = this.sources[2];
    const width = this.places.columns;
    const rows = this.places.rows > 1 ? 1 : shape.rows;
    const columns = width > 1 ? 1 : shape.columns;
    let size = 0;
    let longest = 0;
    for (let i = first; i < last; i++) {
      const left = width > 1 ? places[i] % width : 0;
      const top = width > 1 ? (places[i] - left) / width : places[i];
      for (let row = top; row < top + rows; row++) {
        for (let column = left; column < left + columns; column++) {
          const years = allTerms[row * termDown + column * termAcross];
          const sum = allAmounts[row * amountDown + column * amountAcross];
          const time = allDurations[row * durationDown + column * durationAcross];
          if (Number.isNaN(years + sum + time)) continue;
          if (years > longest) longest = years;
          cells[size] = row * shape.columns + column;
          terms[size] = years;
          amounts[size] = sum;
          durations[size++] = time;
        }
      }
    }
    this.longest = longest;
    this.size = size;
  }

  /** How many durations need a pass of their own: each part-year, and the whole years unless they are `shared`. */
  ownDurations(shared: boolean): number {
    const { durations, size } = this;
    const whole = shared ? undefined : new Set<number>();
    let parts = 0;
    for (let i = 0; i < size; i++) {
      if (Number.isInteger(durations[i])) whole?.add(durations[i]);
      else parts++;
    }
    return parts + (whole?.size ?? 0);
  }
}
