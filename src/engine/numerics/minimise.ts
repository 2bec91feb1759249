type Vector = readonly number[];
export type Matrix = readonly Vector[];

export interface Minimum {
  readonly point: Vector;
  /** False when the search ran into an edge or never settled; `point` is then the best that it saw. */
  readonly converged: boolean;
  readonly hessian: Matrix;
}

/** Solves A x = b by Cholesky's method. Undefined unless A is positive definite. */
export function solve(a: Matrix, b: Vector): number[] | undefined {
  const size = b.length;
  const lower = a.map((row) => [...row]);
  const x = [...b];
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      for (let k = 0; k < j; k++) lower[i][j] -= lower[i][k] * lower[j][k];
      if (i === j && !(lower[i][i] > 0)) return undefined;
      lower[i][j] = i === j ? Math.sqrt(lower[i][i]) : lower[i][j] / lower[j][j];
    }
    for (let k = 0; k < i; k++) x[i] -= lower[i][k] * x[k];
    x[i] /= lower[i][i];
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let k = i + 1; k < size; k++) x[i] -= lower[k][i] * x[k];
    x[i] /= lower[i][i];
  }
  return x;
}

function derivatives(f: (x: Vector) => number, x: Vector, value: number, h: number): [Vector, Matrix] {
  const moved = (by: number, i: number, j = i): number => f(x.map((xk, k) => (k === i || k === j ? xk + by : xk)));
  const up = x.map((_, i) => moved(h, i));
  const down = x.map((_, i) => moved(-h, i));
  const bend = x.map((_, i) => up[i] + down[i] - 2 * value);
  const hessian = x.map(() => x.map(() => 0));
  for (let i = 0; i < x.length; i++) {
    hessian[i][i] = bend[i] / (h * h);
    for (let j = 0; j < i; j++) {
      const both = moved(h, i, j) + moved(-h, i, j) - 2 * value;
      hessian[i][j] = hessian[j][i] = (both - bend[i] - bend[j]) / (2 * h * h);
    }
  }
  return [x.map((_, i) => (up[i] - down[i]) / (2 * h)), hessian];
}

const MOST_STEPS = 200;

/**
 * Newton's method on central differences of width `h`, damped (Levenberg) whenever a step fails to go down.
 * It suits a smooth f whose variables are scaled alike. f may return NaN or Infinity outside its domain.
 */
export function minimise(f: (x: Vector) => number, start: Vector, h: number): Minimum {
  let point = start;
  let value = f(point);
  let damping = 0;
  for (let step = 0; ; step++) {
    const [gradient, hessian] = derivatives(f, point, value, h);
    const from = point;
    const newton = solve(hessian, gradient);
    const remaining = newton ? Math.hypot(...newton) : Infinity;
    // This close, Newton's step squares the error, and f could no longer tell up from down.
    if (newton && remaining < h / 10) return { point: from.map((x, i) => x - newton[i]), converged: true, hessian };
    const size = Math.max(...hessian.map((row, i) => Math.abs(row[i])));
    if (step === MOST_STEPS || !Number.isFinite(size)) return { point, converged: false, hessian };
    while (point === from) {
      if (damping > 1e8) return { point, converged: remaining < 10 * h, hessian };
      const damped = hessian.map((row, i) => row.map((entry, j) => (i === j ? entry + damping * size : entry)));
      const move = solve(damped, gradient);
      const next = move && from.map((x, i) => x - move[i]);
      const nextValue = next ? f(next) : NaN;
      if (next && nextValue < value) [point, value, damping] = [next, nextValue, damping > 1e-7 ? damping / 10 : 0];
      else damping = Math.max(1e-7, damping * 10);
    }
  }
}
