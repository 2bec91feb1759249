import { type Shape, type Spread, strides } from "./parameter";

/** Places, counted row by row, sorted into groups. Group g is `places` from `starts[g]` up to `starts[g + 1]`. */
export interface Groups {
  readonly places: ArrayLike<number>;
  readonly starts: ArrayLike<number>;
}

/** A number for each key, from 0, and how many numbers there are. Equal keys have the same number. */
interface Numbering {
  readonly ids: Int32Array;
  readonly count: number;
}

function numbered(keys: ArrayLike<unknown>): Numbering {
  const ids = new Int32Array(keys.length);
  const known = new Map<unknown, number>();
  for (let i = 0; i < keys.length; i++) {
    let id = known.get(keys[i]);
    if (id === undefined) known.set(keys[i], (id = known.size));
    ids[i] = id;
  }
  return { ids, count: known.size };
}

/** Numbers the places so that two are alike only if they were alike before and the spread holds one value at both. */
function refined(before: Numbering | undefined, spread: Spread<unknown>, { rows, columns }: Shape): Numbering {
  const [own, { down, across }] = [numbered(spread.values), strides(spread)];
  if (!before && own.ids.length === rows * columns) return own;
  const pairs = new Float64Array(rows * columns);
  for (let row = 0, place = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, place++)
      pairs[place] = (before?.ids[place] ?? 0) * own.count + own.ids[row * down + column * across];
  }
  const count = (before?.count ?? 1) * own.count;
  return count > pairs.length ? numbered(pairs) : { ids: new Int32Array(pairs), count };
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
export function groupPlaces(spreads: readonly Spread<unknown>[], shape: Shape): Groups {
  const size = shape.rows * shape.columns;
  if (size === 1 || spreads.some(({ values }) => values.length === size && ascends(values))) {
    const starts = counting(size + 1);
    return { places: starts, starts };
  }

  let numbering = refined(undefined, spreads[0], shape);
  for (const spread of spreads.slice(1)) numbering = refined(numbering, spread, shape);
  const { ids, count } = numbering;
  const starts = new Int32Array(count + 1);
  for (let place = 0; place < size; place++) starts[ids[place]]++;
  for (let group = 1; group <= count; group++) starts[group] += starts[group - 1];
  const places = new Int32Array(size);
  for (let place = size - 1; place >= 0; place--) places[--starts[ids[place]]] = place;
  return { places, starts };
}
