// Spills a valuation. Cells that differ only in term and amount form a group, which is prepared once.
import type { Terms } from "../engine/contracts/premiumRow";
import { Problem } from "../engine/message";
import { checkPace } from "../engine/work";
import type { Pricing } from "./declaration";
import { END, groupPlaces, type Groups } from "./groups";
import { BLANK, locate, type Shape, type Spread, valueAt } from "./parameter";

type Prepare = (who: unknown, ...rest: unknown[]) => Pricing;
type Row = (number | "")[];

function finiteTerms(values: Spread<number>["values"]): Terms | undefined {
  const years: number[] = [];
  let longest = 0;
  for (const value of values) {
    if (value === BLANK || value === 0 || value === Infinity) return undefined;
    years.push(value);
    longest = Math.max(longest, value);
  }
  return { years, longest };
}

export class Sweep {
  private readonly terms: Spread<number>;
  private readonly amounts: Spread<number>;
  private readonly others: readonly Spread<unknown>[];
  /** The present values of the other arguments, and which of them are ranges. */
  private readonly values: unknown[];
  private readonly varying: readonly number[];
  /** The places that the other arguments tell apart. Along a side where none varies, one place stands for the side. */
  private readonly places: Shape;
  private readonly groups: Groups;
  /** The terms, when they are one row of numbers and nothing else varies along it. */
  private readonly termsAcross: Terms | undefined;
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
    this.values = this.others.map(({ values }) => values[0]);
    const varying = this.others.filter(({ values }) => values.length > 1);
    this.varying = varying.map((spread) => this.others.indexOf(spread));
    this.places = {
      rows: varying.some(({ rows }) => rows > 1) ? shape.rows : 1,
      columns: varying.some(({ columns }) => columns > 1) ? shape.columns : 1,
    };
    this.groups = groupPlaces(varying, this.places);
    const across = this.terms.rows === 1 && this.amounts.columns === 1 && this.places.columns === 1;
    this.termsAcross = across ? finiteTerms(this.terms.values) : undefined;
    this.result = new Array<Row>(shape.rows);
  }

  run(): Row[] {
    const { firsts } = this.groups;
    for (let group = 0; group < firsts.length; group++) {
      try {
        this.fill(firsts[group]);
      } catch (error) {
        throw this.shape.rows * this.shape.columns > 1 ? locate(error, this.row, this.column) : error;
      }
      checkPace(group + 1, firsts.length);
    }
    return this.result;
  }

  private fill(first: number): void {
    const { shape, places, result, values } = this;
    const width = places.columns;
    const rows = places.rows > 1 ? 1 : shape.rows;
    const columns = width > 1 ? 1 : shape.columns;
    const blank = this.moveTo(first);
    let pricing: Pricing | undefined;
    for (let place = first; place !== END; place = this.groups.next[place]) {
      const left = place % width;
      for (let i = 0; i < rows; i++) {
        const row = (this.row = (place - left) / width + i);
        // A blank row may arrive as zeros, and must not be refused for its age of 0.
        if (!pricing && !blank && this.findWork(left, columns)) pricing = this.prepare(...(values as [unknown]));
        if (pricing && this.fillAtOnce(pricing)) continue;
        const cells = (result[row] ??= new Array(shape.columns));
        if (pricing) this.fillRow(cells, left, columns, pricing);
        else cells.fill("", left, left + columns);
      }
    }
  }

  /** Sets `values` to those of a place, and tells whether any is blank. */
  private moveTo(place: number): boolean {
    const { varying, others, values } = this;
    const column = place % this.places.columns;
    const row = (place - column) / this.places.columns;
    let blank = false;
    for (const index of varying) if ((values[index] = valueAt(others[index], row, column)) === BLANK) blank = true;
    return blank;
  }

  /** Moves to the row's first cell that has a term and an amount, if it has one. */
  private findWork(left: number, count: number): boolean {
    const { terms, amounts, row } = this;
    for (this.column = left; this.column < left + count; this.column++) {
      if (valueAt(terms, row, this.column) !== BLANK && valueAt(amounts, row, this.column) !== BLANK) return true;
    }
    return false;
  }

  private fillAtOnce(pricing: Pricing): boolean {
    const amount = valueAt(this.amounts, this.row, 0);
    if (!this.termsAcross || amount === BLANK) return false;
    try {
      const cells = pricing.row?.(this.termsAcross, amount);
      if (cells) this.result[this.row] = cells;
      return cells !== undefined;
    } catch (error) {
      // Cell by cell, the problem comes up again at the first cell that has it.
      if (error instanceof Problem) return false;
      throw error;
    }
  }

  private fillRow(cells: Row, left: number, count: number, pricing: Pricing): void {
    const { terms, amounts, row } = this;
    for (let column = left; column < left + count; column++) {
      this.column = column;
      const term = valueAt(terms, row, column);
      const amount = valueAt(amounts, row, column);
      if (term === BLANK || amount === BLANK) cells[column] = "";
      else if (!Number.isFinite((cells[column] = pricing.cell(term, amount)))) this.notFinite();
    }
  }
}
