/**
 * The x between `low` and `high` where f changes sign, by false position (the Illinois rule),
 * with a bisection every third step so that a jump or a flat stretch cannot stall it.
 */
export function findRoot(f: (x: number) => number, low: number, high: number, tolerance = 1e-14): number {
  let [a, b, fa, fb] = [low, high, f(low), f(high)];
  if (fa === 0) return a;
  for (let step = 1; step <= 600 && fb !== 0; step++) {
    if (Math.abs(b - a) <= tolerance * Math.max(Math.abs(a), Math.abs(b))) break;
    const secant = b - (fb * (b - a)) / (fb - fa);
    const x = step % 3 !== 0 && (secant - a) * (b - secant) > 0 ? secant : (a + b) / 2;
    const fx = f(x);
    if (fx > 0 === fb > 0) fa /= 2;
    else [a, fa] = [b, fb];
    [b, fb] = [x, fx];
  }
  return b;
}
