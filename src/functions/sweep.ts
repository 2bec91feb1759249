// Spills a valuation. Cells that differ only in term and amount form a group, which is prepared once.
import { withScratch } from "../engine/contracts/scratch";
import { checkPace } from "../engine/work";
import { END, groupPlaces, type Groups } from "./groups";
import { BLANK, locate, type Shape, type Spread, valueAt } from "./parameter";

type Value = (term: number, amount: number) => number;
type Prepare = (who: unknown, ...rest: unknown[]) => Value;
type Row = (number | "")[];

export class Sweep {
  private readonly terms: Spread<number>;
  private readonly amounts: Spread<number>;
  private readonly others: readonly Spread<unknown>[];
  /** The places that the other arguments tell apart. Along a side where none varies, one place stands for the side. */
  private readonly places: Shape;
  private readonly groups: Groups;
  private readonly result: Row[];
  /** The cell being worked out. */
  private row = 0;
  private column = 0;

  constructor(
    private readonly prepare: Prepare,
    spreads: readonly Spread<unknown>[],
    private readonly shape: Shape,
    private readonly notFinite: () => never,
  ) {
    this.terms = spreads[1] as Spread<number>;
    this.amounts = spreads[2] as Spread<number>;
    this.others = spreads.filter((_, index) => index !== 1 && index !== 2);
    const varying = this.others.filter(({ values }) => values.length > 1);
    this.places = {
      rows: varying.some(({ rows }) => rows > 1) ? shape.rows : 1,
      columns: varying.some(({ columns }) => columns > 1) ? shape.columns : 1,
    };
    this.groups = groupPlaces(varying, this.places);
    this.result = new Array<Row>(shape.rows);
  }

  run(): Row[] {
    const { firsts } = this.groups;
    for (let group = 0; group < firsts.length; group++) {
      this.sweepGroup(firsts[group]);
      checkPace(group + 1, firsts.length);
    }
    return this.result;
  }

  /** Backwards, so that where terms ascend the longest comes first and fills the running sums in one go. */
  private sweepGroup(first: number): void {
    try {
      withScratch(() => this.fill(first, -1));
    } catch (lastError) {
      if (this.shape.rows * this.shape.columns === 1) throw lastError;
      try {
        // The user wants to hear of the first bad cell.
        this.fill(first, 1);
      } catch (error) {
        throw locate(error, this.row, this.column);
      }
    }
  }

  private fill(first: number, step: 1 | -1): void {
    const { shape, places, result, others } = this;
    const width = places.columns;
    const [rows, columns] = [shape.rows / places.rows, shape.columns / width];
    const values = others.map((spread) => valueAt(spread, Math.floor(first / width), first % width));
    const blank = values.includes(BLANK);
    let value: Value | undefined;
    for (let place = first; place !== END; place = this.groups.next[place]) {
      const left = place % width;
      for (let i = 0; i < rows; i++) {
        const row = (this.row = (place - left) / width + (step > 0 ? i : rows - 1 - i));
        const cells = (result[row] ??= new Array(shape.columns));
        // A blank row may arrive as zeros, and must not be refused for its age of 0.
        if (!value && !blank && this.findWork(left, columns)) value = this.prepare(...(values as [unknown]));
        if (value) this.fillRow(cells, step > 0 ? left : left + columns - 1, columns, step, value);
        else cells.fill("", left, left + columns);
      }
    }
  }

  /** Moves to the row's first cell that has a term and an amount, if it has one. */
  private findWork(left: number, count: number): boolean {
    const { terms, amounts, row } = this;
    for (this.column = left; this.column < left + count; this.column++) {
      if (valueAt(terms, row, this.column) !== BLANK && valueAt(amounts, row, this.column) !== BLANK) return true;
    }
    return false;
  }

  private fillRow(cells: Row, start: number, count: number, step: number, value: Value): void {
    const { terms, amounts, row } = this;
    const termValues = terms.values;
    const termsAt = terms.rows > 1 ? row * terms.columns : 0;
    const termStep = terms.columns > 1 ? 1 : 0;
    const amountValues = amounts.values;
    const amountsAt = amounts.rows > 1 ? row * amounts.columns : 0;
    const amountStep = amounts.columns > 1 ? 1 : 0;
    for (let i = 0, column = start; i < count; i++, column += step) {
      const term = termValues[termsAt + column * termStep];
      const amount = amountValues[amountsAt + column * amountStep];
      this.column = column;
      if (typeof term === "number" && typeof amount === "number") {
        const cell = value(term, amount);
        if (!Number.isFinite(cell)) this.notFinite();
        cells[column] = cell;
      } else cells[column] = "";
    }
  }
}
