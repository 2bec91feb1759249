// Spills a valuation. Cells that differ only in term and amount form a group, which is prepared once.
import { checkPace } from "../engine/work";
import { BLANK, locate, type Shape, type Spread, valueAt } from "./parameter";

type Value = (term: number, amount: number) => number;

const END = -1;

/** Chains the places of `shape` where all the spreads hold the same values: each group's first place, and each place's next. */
function groupPlaces(
  spreads: readonly Spread<unknown>[],
  { rows, columns }: Shape,
): { firsts: number[]; next: number[] } {
  const count = rows * columns;
  let groups = new Array<number>(count).fill(0);
  for (const [index, spread] of spreads.entries()) {
    const valueIds = new Map<unknown, number>();
    const pairIds = new Map<unknown, number>();
    groups = groups.map((group, place) => {
      const id = idOf(valueIds, valueAt(spread, Math.floor(place / columns), place % columns));
      return index === 0 ? id : idOf(pairIds, id * count + group);
    });
  }
  const firsts: number[] = [];
  const lasts: number[] = [];
  const next = new Array<number>(count).fill(END);
  for (let place = 0; place < count; place++) {
    const group = groups[place];
    if (group === firsts.length) firsts.push(place);
    else next[lasts[group]] = place;
    lasts[group] = place;
  }
  return { firsts, next };
}

/** Numbers keys in the order in which they first appear. */
function idOf(ids: Map<unknown, number>, key: unknown): number {
  let id = ids.get(key);
  if (id === undefined) ids.set(key, (id = ids.size));
  return id;
}

export function sweep(
  prepare: (who: unknown, ...rest: unknown[]) => Value,
  spreads: readonly Spread<unknown>[],
  { rows, columns }: Shape,
  notFinite: () => never,
): (number | "")[][] {
  const terms = spreads[1] as Spread<number>;
  const amounts = spreads[2] as Spread<number>;
  const others = spreads.filter((_, index) => index !== 1 && index !== 2);
  const varying = others.filter(({ values }) => values.length > 1);
  // Along a side where only term and amount vary, one place stands for the whole side.
  const byRow = varying.some((spread) => spread.rows > 1);
  const byColumn = varying.some((spread) => spread.columns > 1);
  const width = byColumn ? columns : 1;
  const { firsts, next } = groupPlaces(varying, { rows: byRow ? rows : 1, columns: width });

  const result = new Array<(number | "")[]>(rows);
  let row = 0;
  let column = 0;
  for (let group = 0; group < firsts.length; group++) {
    const first = firsts[group];
    const values = others.map((spread) => valueAt(spread, Math.floor(first / width), first % width));
    const blank = values.includes(BLANK);
    let value: Value | undefined;
    try {
      for (let place = first; place !== END; place = next[place]) {
        const top = Math.floor(place / width);
        const left = place % width;
        // Backwards, so that where terms ascend the longest comes first and fills the running sums in one go.
        for (row = byRow ? top : rows - 1; row >= top; row--) {
          const cells = (result[row] ??= new Array<number | "">(columns));
          for (column = byColumn ? left : columns - 1; column >= left; column--) {
            const term = valueAt(terms, row, column);
            const amount = valueAt(amounts, row, column);
            if (blank || typeof term !== "number" || typeof amount !== "number") cells[column] = "";
            else {
              const cell = (value ??= prepare(...(values as [unknown, ...unknown[]])))(term, amount);
              cells[column] = Number.isFinite(cell) ? cell : notFinite();
            }
          }
        }
      }
    } catch (error) {
      throw rows * columns > 1 ? locate(error, row, column) : error;
    }
    checkPace(group + 1, firsts.length);
  }
  return result;
}
