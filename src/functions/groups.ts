import { type Shape, type Spread, strides } from "./parameter";

/** Places, counted row by row, sorted into groups. Group g is `places` from `starts[g]` up to `starts[g + 1]`. */
export interface Groups {
  readonly places: readonly number[];
  readonly starts: readonly number[];
}

/** Numbers the keys in the order in which they first appear, and tells how many differ. */
function numbered(keys: readonly unknown[]): { ids: number[]; count: number } {
  const ids = new Array<number>(keys.length);
  const known = new Map<unknown, number>();
  for (let i = 0; i < keys.length; i++) {
    let id = known.get(keys[i]);
    if (id === undefined) known.set(keys[i], (id = known.size));
    ids[i] = id;
  }
  return { ids, count: known.size };
}

/** Ages down the side of a table: no two are alike, so there is nothing to look up. */
function ascends(values: readonly unknown[]): boolean {
  for (let i = 0, last = -Infinity; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== "number" || value <= last) return false;
    last = value;
  }
  return true;
}

/** 0, 1, …, length − 1. */
function counting(length: number): number[] {
  const numbers = new Array<number>(length);
  for (let i = 0; i < length; i++) numbers[i] = i;
  return numbers;
}

/** Groups the places of `shape` at which all the spreads hold the same values. */
export function groupPlaces(spreads: readonly Spread<unknown>[], { rows, columns }: Shape): Groups {
  const size = rows * columns;
  if (size === 1 || spreads.some(({ values }) => values.length === size && ascends(values))) {
    const starts = counting(size + 1);
    return { places: starts, starts };
  }

  let { ids, count } = { ids: new Array<number>(size).fill(0), count: 1 };
  for (const spread of spreads) {
    const [own, { down, across }] = [numbered(spread.values), strides(spread)];
    for (let row = 0, place = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++, place++)
        ids[place] = ids[place] * own.count + own.ids[row * down + column * across];
    }
    count *= own.count;
    if (count > size) ({ ids, count } = numbered(ids));
  }

  const starts = new Array<number>(count + 1).fill(0);
  for (let place = 0; place < size; place++) starts[ids[place]]++;
  for (let group = 1; group <= count; group++) starts[group] += starts[group - 1];
  const places = new Array<number>(size);
  for (let place = size - 1; place >= 0; place--) places[--starts[ids[place]]] = place;
  return { places, starts };
}
