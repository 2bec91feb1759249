import type { Interest } from "./interest";

export const CURVE_KINDS = ["yearly", "spot", "discount"] as const;
export type CurveKind = (typeof CURVE_KINDS)[number];

/** Joins ln v at whole years by straight lines. */
export function logLinear(logDiscount: (year: number) => number): Interest {
  return {
    discount(t): number {
      const year = Math.floor(t);
      const start = logDiscount(year);
      return Math.exp(t === year ? start : start + (t - year) * (logDiscount(year + 1) - start));
    },
    forward: (t) => logDiscount(Math.floor(t)) - logDiscount(Math.floor(t) + 1),
    squared: () => logLinear((year) => 2 * logDiscount(year)),
  };
}

/** `values` are for years 1, 2, …; past them the last rate holds. */
export function curve(kind: CurveKind, values: readonly number[]): Interest {
  const logs = [0];
  for (const [year, value] of values.entries()) {
    if (kind === "yearly") logs.push(logs[year] - Math.log1p(value));
    else logs.push(kind === "spot" ? -(year + 1) * Math.log1p(value) : Math.log(value));
  }
  const last = values.length;
  const lastForce = kind === "discount" ? logs[last - 1] - logs[last] : Math.log1p(values[last - 1]);
  return logLinear((year) => (year <= last ? logs[year] : logs[last] - (year - last) * lastForce));
}
