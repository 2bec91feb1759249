import fc from "fast-check";
import { expect, test } from "vitest";
import { calendarDate, serialOf } from "../../src/cells/dates";
import { readSeries, surveySeries } from "../../src/cells/series/readSeries";
import { blanks, rectangle, resultOrRefusal, SEEDED, transpose, wildRanges } from "./reading";

const NAMES = {
  en: "January February March April May June July August September October November December".split(" "),
  id: "Januari Februari Maret April Mei Juni Juli Agustus September Oktober November Desember".split(" "),
};
const two = (number) => String(number).padStart(2, "0");

const MONTH_STYLES = [(month) => month, (month) => NAMES.id[month - 1], (month) => NAMES.en[month - 1].slice(0, 3)];
const DATE_STYLES = [
  ({ year, month, day }) => [serialOf(year, month, day)],
  ({ year, month, day }) => [serialOf(year, month, day) + 0.375],
  ({ year, month, day }) => [`${year}-${two(month)}-${two(day)}`],
  ({ year, month, day }) => [`${two(day)}/${two(month)}/${year}`],
  ({ year, month, day }) => [`${month}/${day}/${year} 12:00:00 AM`],
  ({ year, month, day }) => [`${day} ${NAMES.id[month - 1]} ${year}`],
  ({ year, month, day }) => [`${two(day)}-${NAMES.id[month - 1].slice(0, 3)}-${two(year % 100)}`],
  ({ year, month }) => [`${NAMES.en[month - 1]} ${year}`],
  ...MONTH_STYLES.flatMap((style) => [
    ({ year, month }) => [year, style(month)],
    ({ year, month }) => [style(month), year],
  ]),
];
/** Each writes a rate given in basis points. */
const RATE_STYLES = [
  (points) => points / 10000,
  (points) => points / 100,
  (points) => (points / 100).toFixed(2).replace(".", ","),
  (points) => `${(points / 100).toFixed(2)} %`,
  (points) => ` ${(points / 10000).toFixed(4)} `,
];

/** A monthly history. Its day is past the 12th, so that dates in digits are settled. */
const histories = fc
  .record({
    points: fc
      .array(fc.integer({ min: 101, max: 2400 }), { minLength: 6, maxLength: 70, size: "max" })
      .filter((points) => new Set(points).size > 3),
    start: fc.integer({ min: 1971 * 12, max: 2030 * 12 }),
    day: fc.integer({ min: 13, max: 28 }),
  })
  .map(({ points, start, day }) =>
    points.map((rate, at) => ({ rate, year: Math.floor((start + at) / 12), month: ((start + at) % 12) + 1, day })),
  );

const dress = fc.record({
  rateStyle: fc.constantFrom(...RATE_STYLES),
  titles: fc.constantFrom([], [["Tabel 4.1 Suku bunga"], []], [[], ["Policy rate"], ["Source: central bank, 2025"]]),
  footers: fc.constantFrom([], [[], ["Sumber: Bank Indonesia"]], [[], [], []]),
  margin: fc.nat(2),
  turned: fc.boolean(),
  blank: blanks,
});

function dressed(rows, { titles, footers, margin, turned, blank }) {
  const body = turned ? transpose(rectangle(rows, null)) : rows;
  return rectangle(
    [...titles, ...body, ...footers].map((row) => [...Array(margin).fill(null), ...row]),
    blank,
  );
}

const read = (grid) => readSeries(grid, { argument: "rates", kind: "rates" });
const monthOf = ({ year, month }) => 12 * year + month;

test("a list reads back, however it is laid out", () => {
  const list = fc.record({
    dateStyle: fc.option(fc.constantFrom(...DATE_STYLES)),
    newestFirst: fc.boolean(),
    rateFirst: fc.boolean(),
    numbered: fc.boolean(),
    remark: fc.constantFrom([], ["3m"], ["monthly average"]),
    headed: fc.boolean(),
  });
  fc.assert(
    fc.property(
      histories,
      list,
      dress,
      (history, { dateStyle, newestFirst, rateFirst, numbered, remark, headed }, style) => {
        const line = (number, date, rate, rest) => [
          ...(numbered ? [number] : []),
          ...(rateFirst ? [rate, ...date] : [...date, rate]),
          ...rest,
        ];
        const ordered = dateStyle && newestFirst ? history.toReversed() : history;
        const rows = ordered.map((point, at) =>
          line(at + 1, dateStyle?.(point) ?? [], style.rateStyle(point.rate), remark),
        );
        const header = line(
          "No",
          (dateStyle?.(history[0]) ?? []).map(() => "Periode"),
          "BI 7-Day",
          remark.map(() => "Tenor"),
        );
        const series = read(dressed(headed ? [header, ...rows] : rows, style));
        expect(series).toMatchObject({
          values: history.map(({ rate }) => rate / 10000),
          dt: 1 / 12,
          skipped: 0,
          notes: series.unit === "decimal" ? [{ code: "series.decimalBySize" }] : [],
        });
        expect(series.dates?.map((date) => monthOf(calendarDate(date)))).toEqual(
          dateStyle ? history.map(monthOf) : undefined,
        );
      },
    ),
    { ...SEEDED, numRuns: 1000 },
  );
});

test("a month-by-year grid reads back, either way round", () => {
  const grid = fc.record({
    monthStyle: fc.constantFrom(...MONTH_STYLES),
    yearStyle: fc.constantFrom(
      (year) => year,
      String,
      (year) => `Tahun ${year}`,
    ),
    corner: fc.constantFrom(null, "Bulan"),
    yearsFall: fc.boolean(),
    averaged: fc.boolean(),
  });
  fc.assert(
    fc.property(
      histories.filter(({ length }) => length > 12),
      grid,
      dress,
      (history, { monthStyle, yearStyle, corner, yearsFall, averaged }, style) => {
        const years = [...new Set(history.map(({ year }) => year))].sort((a, b) => (yearsFall ? b - a : a - b));
        const cell = (year, month) =>
          history
            .filter((point) => point.year === year && point.month === month)
            .map(({ rate }) => style.rateStyle(rate))[0] ?? null;
        const rows = [
          [corner, ...years.map((year) => yearStyle(year))],
          ...NAMES.en.map((_, at) => [monthStyle(at + 1), ...years.map((year) => cell(year, at + 1))]),
          ...(averaged ? [["Rata-rata", ...years.map(() => style.rateStyle(555))]] : []),
        ];
        const series = read(dressed(rows, style));
        expect(series).toMatchObject({
          values: history.map(({ rate }) => rate / 10000),
          dt: 1 / 12,
          layout: "grid",
          skipped: 0,
        });
      },
    ),
    SEEDED,
  );
});

test("any range gives a sound series or a worded refusal", () => {
  const rates = [5.5, 5.75, 5.25, 5, 5.2, 6, 6.1, 5.9];
  const samples = [
    rates.map((rate) => [rate]),
    [["No", "Date", "Rate"], ...rates.map((rate, at) => [at + 1, 44000 + 7 * at, rate])],
    rates.map((rate, at) => [2020, NAMES.id[at], `${rate}%`]),
    [["", 2019, 2020], ...rates.map((rate, at) => [NAMES.en[at], rate, rate - 1])],
  ];
  fc.assert(
    fc.property(wildRanges(samples), fc.constantFrom("rates", "levels"), (grid, kind) => {
      expect(surveySeries(grid, kind).layout).toMatch(/column|row|grid/);
      const series = resultOrRefusal(() => readSeries(grid, { argument: "rates", kind }));
      if (!series) return;
      expect(series.values.length).toBeGreaterThanOrEqual(5);
      expect(
        series.values.every((value) => (kind === "rates" ? Math.abs(value) <= 1 : value > 0 && value < Infinity)),
      ).toBe(true);
      expect(series.dates?.every((date, at) => at === 0 || date > series.dates[at - 1]) ?? true).toBe(true);
      expect([series.summary, ...series.notes].map(({ en, id }) => en + id).join()).not.toMatch(/NaN|undefined/);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});
