import { type Shape, type Spread, valueAt } from "./parameter";

export const END = -1;

/** Places, counted row by row, chained into groups: each group's first place, and each place's next. */
export interface Groups {
  readonly firsts: readonly number[];
  readonly next: readonly number[];
}

/** Numbers keys in the order in which they first appear. */
function idOf(ids: Map<unknown, number>, key: unknown): number {
  let id = ids.get(key);
  if (id === undefined) ids.set(key, (id = ids.size));
  return id;
}

/** Ages down the side of a table: no two are alike, so there is nothing to look up. */
function ascends({ values }: Spread<unknown>): boolean {
  return values.every(
    (value, index) => typeof value === "number" && (index === 0 || value > Number(values[index - 1])),
  );
}

function groupIds(spreads: readonly Spread<unknown>[], { rows, columns }: Shape): number[] {
  const count = rows * columns;
  const ids = new Array<number>(count);
  for (let place = 0; place < count; place++) ids[place] = place;
  if (spreads.some((spread) => spread.values.length === count && ascends(spread))) return ids;
  for (const [index, spread] of spreads.entries()) {
    const [valueIds, pairIds] = [new Map<unknown, number>(), new Map<unknown, number>()];
    for (let place = 0; place < count; place++) {
      const id = idOf(valueIds, valueAt(spread, Math.floor(place / columns), place % columns));
      ids[place] = index === 0 ? id : idOf(pairIds, id * count + ids[place]);
    }
  }
  return ids;
}

/** Groups the places of `shape` at which all the spreads hold the same values. */
export function groupPlaces(spreads: readonly Spread<unknown>[], shape: Shape): Groups {
  const ids = groupIds(spreads, shape);
  const firsts: number[] = [];
  const lasts: number[] = [];
  const next = new Array<number>(ids.length);
  for (let place = 0; place < ids.length; place++) {
    const group = ids[place];
    if (group === firsts.length) firsts.push(place);
    else next[lasts[group]] = place;
    lasts[group] = place;
    next[place] = END;
  }
  return { firsts, next };
}
