import type { Text } from "../../engine/message";

export interface Spacing {
  readonly name: Text;
  /** Years between observations. */
  readonly dt: number;
  /** The median gaps, in days, that mean this spacing. */
  readonly median: readonly [number, number];
  /** The gaps that count as even. */
  readonly even: readonly [number, number];
  /** The gaps between the same day of each period, give or take a weekend. */
  readonly strict: readonly [number, number];
}

const DAILY: Spacing = {
  name: { en: "daily", id: "harian" },
  dt: 1 / 252,
  median: [1, 1],
  even: [1, 5],
  strict: [1, 4],
};
const EVERY_DAY: Spacing = { ...DAILY, dt: 1 / 365, even: [1, 1] };
const SPACINGS: readonly Spacing[] = [
  DAILY,
  { name: { en: "weekly", id: "mingguan" }, dt: 1 / 52, median: [6, 8], even: [4, 10], strict: [6, 8] },
  { name: { en: "monthly", id: "bulanan" }, dt: 1 / 12, median: [24, 38], even: [18, 45], strict: [27, 34] },
  { name: { en: "quarterly", id: "triwulanan" }, dt: 1 / 4, median: [80, 102], even: [70, 115], strict: [88, 95] },
  {
    name: { en: "half-yearly", id: "semesteran" },
    dt: 1 / 2,
    median: [165, 200],
    even: [145, 220],
    strict: [179, 186],
  },
  { name: { en: "yearly", id: "tahunan" }, dt: 1, median: [340, 390], even: [300, 430], strict: [362, 369] },
];

export function gapsOf(dates: readonly number[]): number[] {
  const gaps: number[] = [];
  for (let i = 1; i < dates.length; i++) gaps.push(dates[i] - dates[i - 1]);
  return gaps;
}

/** The lower median, so that it is a gap that occurs. */
export function medianGap(gaps: readonly number[]): number {
  return Float64Array.from(gaps).sort()[(gaps.length - 1) >> 1];
}

/** The spacing that the median gap stands for, if any. */
export function spacingOf(gaps: readonly number[]): Spacing | undefined {
  const gap = medianGap(gaps);
  return SPACINGS.find(({ median }) => gap >= median[0] && gap <= median[1]);
}

/** As `spacingOf`, and tells working days from calendar days. */
export function spacingOfDates(dates: readonly number[], gaps: readonly number[]): Spacing | undefined {
  const spacing = spacingOf(gaps);
  if (spacing !== DAILY) return spacing;
  // Index 0 is Saturday and 1 is Sunday. One of them alone is a five-day week too, counted from 1904 or kept elsewhere.
  const counts = [0, 0, 0, 0, 0, 0, 0];
  for (const date of dates) counts[((date % 7) + 7) % 7]++;
  const observed = counts.map((count) => count > dates.length / 20);
  return (observed[0] && observed[1]) || observed.filter(Boolean).length > 5 ? EVERY_DAY : DAILY;
}

export function spacingWith(dt: number): Spacing | undefined {
  return [...SPACINGS, EVERY_DAY].find((spacing) => Math.abs(spacing.dt / dt - 1) < 1e-3);
}

export function isEven(gap: number, spacing: Spacing, strictly = false): boolean {
  const [least, most] = strictly ? spacing.strict : spacing.even;
  return gap >= least && gap <= most;
}
