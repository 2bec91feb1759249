const LEVELS = 4;
const TOLERANCE = 1e-13;

/** Enough to close in on a singularity, and a stop to chasing rounding noise. */
const MOST_PIECES = 200;

/**
 * ∫g dF where F has no known density, by Romberg's extrapolation of sums over 1, 2, 4 and 8 steps, halving wherever the
 * last two disagree. `step` gives g ΔF between two points, and must treat its ends alike, so that its error is even.
 */
export function integrateSteps<Point>(
  pointAt: (x: number) => Point,
  step: (from: Point, to: Point) => number,
  from: number,
  to: number,
  scale = 0,
): number {
  const count = 2 ** (LEVELS - 1);
  const pieces = [[from, to]];
  let sum = 0;
  let tolerance: number | undefined;
  // The list grows as it is walked, widest pieces first.
  for (const [a, b] of pieces) {
    const points = Array.from({ length: count + 1 }, (_, i) => pointAt(i === count ? b : a + ((b - a) * i) / count));
    let row: number[] = [];
    for (let stride = count; stride >= 1; stride /= 2) {
      const next = [0];
      for (let i = 0; i < count; i += stride) next[0] += step(points[i], points[i + stride]);
      for (const [order, coarse] of row.entries())
        next.push(next[order] + (next[order] - coarse) / (4 ** (order + 1) - 1));
      row = next;
    }
    const [rough, value] = row.slice(-2);
    tolerance ??= TOLERANCE * Math.max(Math.abs(value), scale);
    if (pieces.length < MOST_PIECES && Math.abs(value - rough) > tolerance)
      pieces.push([a, (a + b) / 2], [(a + b) / 2, b]);
    else sum += value;
  }
  return sum;
}
