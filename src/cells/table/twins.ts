import type { Strip } from "./strip";

/** The place of the last printed digit: 0.001 for 0.25 and 0.125. */
function lastDigit(values: readonly number[]): number {
  let scale = 1;
  const isWhole = (value: number): boolean => Math.abs(value * scale - Math.round(value * scale)) < 1e-6;
  while (scale < 1e9 && !values.every(isWhole)) scale *= 10;
  return 1 / scale;
}

/** The death rate at each age, and how far rounding may have moved it. */
function ratesByAge({ quantity, slots, values }: Strip): Map<number, readonly [number, number]> {
  const digit = lastDigit(values);
  const rates = new Map<number, readonly [number, number]>();
  values.forEach((value, at) => {
    if (quantity !== "lx") rates.set(slots[at].age, [quantity === "qx" ? value : 1 - value, digit / 2]);
    else if (at + 1 < values.length && value > 0) rates.set(slots[at].age, [1 - values[at + 1] / value, digit / value]);
  });
  return rates;
}

/** Whether two columns are one table, as qx is with its own px or lx, to their rounding and but for a misprint or two. */
export function areTwins(first: Strip, second: Strip): boolean {
  if (first.quantity === second.quantity && first.places === second.places) return false;
  const others = ratesByAge(second);
  let [shared, agreed] = [0, 0];
  for (const [age, [rate, rounding]] of ratesByAge(first)) {
    const other = others.get(age);
    if (!other) continue;
    shared++;
    if (Math.abs(rate - other[0]) <= rounding + other[1] + 1e-9) agreed++;
  }
  return shared > 0 && agreed >= 0.9 * shared;
}
