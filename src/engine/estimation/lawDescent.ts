// Levenberg's damped Gauss-Newton method, within bounds. It needs first derivatives alone, and it copes with
// variables that the data do not determine, as when a law of the whole of life is fitted to adult ages.
import { solve } from "../numerics/minimise";

type Vector = readonly number[];

/** One observation's cost at a fitted value, with the cost's slope and expected curvature there. */
export type Misfit = (fitted: number, index: number) => { cost: number; slope: number; weight: number };

export interface Landscape {
  /** The fitted value for each observation. It may be NaN outside the model's domain. */
  fitted(point: Vector): Vector;
  readonly low: Vector;
  readonly high: Vector;
}

export interface Descent {
  readonly point: Vector;
  readonly cost: number;
  /** False when the steps ran out first. */
  readonly settled: boolean;
}

const PROBE = 1e-5;
const LONGEST_STEP = 2;
const SHORTEST_STEP = 1e-10;

/** How each fitted value moves with each variable, by central differences. */
export function sensitivities({ fitted }: Landscape, point: Vector): Vector[] {
  return point.map((_, variable) => {
    const [up, down] = [PROBE, -PROBE].map((by) => fitted(point.map((x, k) => (k === variable ? x + by : x))));
    return up.map((value, index) => (value - down[index]) / (2 * PROBE));
  });
}

function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function descend(landscape: Landscape, loss: Misfit, start: Vector, steps: number): Descent {
  const { fitted, low, high } = landscape;
  const visit = (wished: Vector): { point: Vector; terms: ReturnType<Misfit>[]; cost: number } => {
    const point = wished.map((x, k) => Math.min(high[k], Math.max(low[k], x)));
    const terms = fitted(point).map(loss);
    return { point, terms, cost: terms.reduce((sum, { cost }) => sum + cost, 0) };
  };
  let here = visit(start);
  let damping = 1e-3;
  for (let step = 0; step < steps; step++) {
    const { point, terms, cost } = here;
    const slopes = terms.map(({ slope }) => slope);
    // A variable that presses on its bound stays there.
    const columns = sensitivities(landscape, point).map((column, k) =>
      point[k] === (dot(column, slopes) > 0 ? low : high)[k] ? column.map(() => 0) : column,
    );
    const gradient = columns.map((column) => dot(column, slopes));
    const curvature = columns.map((column) => {
      const weighted = column.map((value, index) => value * terms[index].weight);
      return columns.map((other) => dot(weighted, other));
    });
    const size = Math.max(...curvature.map((row, k) => row[k]));
    if (!(size > 0 && size < Infinity)) return { point, cost, settled: size === 0 };
    while (here.point === point) {
      const ridge = damping * size;
      const move = solve(
        curvature.map((row, k) => row.map((entry, j) => (j === k ? entry + ridge : entry))),
        gradient,
      );
      const length = move ? Math.hypot(...move) : Infinity;
      if (length < SHORTEST_STEP) return { point, cost, settled: true };
      const next = move && length <= LONGEST_STEP ? visit(point.map((x, k) => x - move[k])) : undefined;
      if (move && next && next.cost < cost) {
        // Nielsen's rule: the nearer the fall came to what was foreseen, the less damping.
        const gain = (2 * (cost - next.cost)) / (dot(move, gradient) + ridge * length ** 2);
        damping = Math.max(1e-16, damping * Math.max(0.1, 1 - (2 * gain - 1) ** 3));
        here = next;
      } else damping *= 3;
    }
  }
  return { point: here.point, cost: here.cost, settled: false };
}
