// Which points of a long series to draw. A pane is a few hundred pixels wide.
const BUCKETS = 600;

const everyIndex = (y: ArrayLike<number>): number[] => Array.from(y, (_, index) => index);

/** The indices of the lowest and the highest value from `start` up to `end`. */
function extremes(y: ArrayLike<number>, start: number, end: number): number[] {
  let [lowest, highest] = [start, start];
  for (let index = start; index < end; index++) {
    if (y[index] < y[lowest]) lowest = index;
    if (y[index] > y[highest]) highest = index;
  }
  return [lowest, highest];
}

/** For a line: its ends and the extremes of each stretch, so that no spike is lost. */
export function outline(y: ArrayLike<number>): number[] {
  if (y.length <= 2 * BUCKETS) return everyIndex(y);
  const edge = (bucket: number): number => Math.floor((bucket * y.length) / BUCKETS);
  const kept = Array.from({ length: BUCKETS }, (_, bucket) => extremes(y, edge(bucket), edge(bucket + 1)));
  return [...new Set([0, ...kept.flat(), y.length - 1])].sort((a, b) => a - b);
}

/** For a cloud of points: an even sample, which keeps its spread, and the two extremes. */
export function sample(y: ArrayLike<number>): number[] {
  const stride = Math.ceil(y.length / (3 * BUCKETS));
  if (stride <= 1) return everyIndex(y);
  return [...everyIndex(y).filter((index) => index % stride === 0), ...extremes(y, 0, y.length)];
}
