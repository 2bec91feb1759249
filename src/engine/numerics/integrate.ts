interface Rule {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
}

/** Gauss-Legendre on 0..1. The nodes are the roots of the Legendre polynomial, by Newton's method. */
function gaussLegendre(points: number): Rule {
  const nodes: number[] = [];
  const weights: number[] = [];
  for (let i = 0; i < points; i++) {
    let x = Math.cos((Math.PI * (i + 0.75)) / (points + 0.5));
    let slope = 0;
    for (let step = 0; step < 8; step++) {
      let [previous, value] = [1, x];
      for (let n = 2; n <= points; n++) [previous, value] = [value, ((2 * n - 1) * x * value - (n - 1) * previous) / n];
      slope = (points * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    nodes.push((1 - x) / 2);
    weights.push(1 / ((1 - x * x) * slope * slope));
  }
  return { nodes, weights };
}

const FINE = gaussLegendre(8);
const COARSE = gaussLegendre(6);
const TOLERANCE = 1e-12;

/** Enough to close in on a singularity at each end, and a stop to chasing rounding noise. */
const MOST_SPLITS = 120;

function apply({ nodes, weights }: Rule, f: (x: number) => number, from: number, to: number): number {
  let sum = 0;
  for (let i = 0; i < nodes.length; i++) sum += weights[i] * f(from + nodes[i] * (to - from));
  return sum * (to - from);
}

/** ∫f by eight points, halving wherever six disagree. `scale` is the size of what the result will be added to. */
export function integrate(f: (x: number) => number, from: number, to: number, scale = 0): number {
  const whole = apply(FINE, f, from, to);
  const tolerance = TOLERANCE * Math.max(Math.abs(whole), scale);
  const pieces = [{ from, to, value: whole }];
  let sum = 0;
  // The list grows as it is walked, widest pieces first.
  for (const { from: a, to: b, value } of pieces) {
    if (pieces.length < 2 * MOST_SPLITS && Math.abs(value - apply(COARSE, f, a, b)) > tolerance) {
      const middle = (a + b) / 2;
      pieces.push(
        { from: a, to: middle, value: apply(FINE, f, a, middle) },
        { from: middle, to: b, value: apply(FINE, f, middle, b) },
      );
    } else sum += value;
  }
  return sum;
}
