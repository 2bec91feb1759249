const BUCKETS = 600;

/** The indices worth drawing. Of a long series, the ends and each stretch's lowest and highest, so no spike is lost. */
export function thin(y: ArrayLike<number>): number[] {
  if (y.length <= 2 * BUCKETS) return Array.from(y, (_, index) => index);
  const kept = new Set([0, y.length - 1]);
  for (let bucket = 0; bucket < BUCKETS; bucket++) {
    const start = Math.floor((bucket * y.length) / BUCKETS);
    const end = Math.floor(((bucket + 1) * y.length) / BUCKETS);
    let lowest = start;
    let highest = start;
    for (let index = start; index < end; index++) {
      if (y[index] < y[lowest]) lowest = index;
      if (y[index] > y[highest]) highest = index;
    }
    kept.add(lowest).add(highest);
  }
  return [...kept].sort((a, b) => a - b);
}
