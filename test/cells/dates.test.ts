import fc from "fast-check";
import { expect, test } from "vitest";
import { calendarDate, dateLabel, parseDate, parseMonth, serialOf } from "../../src/cells/dates";
import { SEEDED } from "./reading";

test("serials are Excel's", () => {
  expect([serialOf(1900, 3, 1), serialOf(2000, 1, 1), serialOf(9999, 12, 31)]).toEqual([61, 36526, 2958465]);
});

test.each([
  ["2025-12-17", 2025, 12, 17],
  ["2025/12/17 08:30", 2025, 12, 17],
  ["2025-12-17T23:59:00+07:00", 2025, 12, 17],
  ["13-Jun-13", 2013, 6, 13],
  ["15-Agu-13", 2013, 8, 15],
  ["5 Nopember 98", 1998, 11, 5],
  ["Rabu, 17 Desember 2025 14.30 WIB", 2025, 12, 17],
  ["Wednesday, December 17th, 2025", 2025, 12, 17],
  ["17DEC2025", 2025, 12, 17],
  ["Dec-25", 2025, 12, 1],
  ["12/2025", 2025, 12, 1],
  ["2025M12", 2025, 12, 1],
  ["2025Q4", 2025, 10, 1],
  ["Triwulan III 2025", 2025, 7, 1],
])("%s is a date", (text, year, month, day) => {
  expect(calendarDate(parseDate(text).serial)).toEqual({ year, month, day });
});

test("a date in digits keeps each reading that the calendar allows", () => {
  expect(parseDate("03/04/2020")).toEqual({ dayFirst: serialOf(2020, 4, 3), monthFirst: serialOf(2020, 3, 4) });
  expect(parseDate("7/31/2025 12:00:00 AM")).toEqual({ dayFirst: NaN, monthFirst: serialOf(2025, 7, 31) });
});

test.each([
  "2025-02-29",
  "31 April 2025",
  "13/13/2020",
  "17 Desmber 2025",
  "13-Jun",
  "BI-7Day-RR",
  "3m",
  "2003-2008",
  "",
])("%j is no date", (text) => {
  expect(parseDate(text)).toBeUndefined();
});

test("months have English and Indonesian names", () => {
  expect(["Mei", "AUG", "Okt.", " desember ", "Q2", "constructor"].map(parseMonth)).toEqual([
    5,
    8,
    10,
    12,
    4,
    undefined,
  ]);
});

test("a day reads back from our labels and from Intl's, in both languages", () => {
  fc.assert(
    fc.property(fc.integer({ min: 61, max: 80000 }), fc.constantFrom("full", "long", "medium"), (serial, dateStyle) => {
      const moment = new Date((serial - 25569) * 86400000);
      const written = ["en-US", "en-GB", "id-ID"].map((locale) =>
        moment.toLocaleDateString(locale, { dateStyle, timeZone: "UTC" }),
      );
      for (const text of [...written, moment.toISOString(), ...Object.values(dateLabel(serial))]) {
        expect(parseDate(text), text).toEqual({ serial });
      }
    }),
    { ...SEEDED, numRuns: 200 },
  );
});

test("any text gives a whole day or nothing", () => {
  const pieces = fc.constantFrom(
    "1",
    "12",
    "31",
    "2020",
    "0",
    "Jan",
    "mei",
    "Q1",
    "/",
    "-",
    ".",
    " ",
    ":",
    "T",
    "pm",
    "Senin",
  );
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: pieces })), (text) => {
      const date = parseDate(text);
      expect(date === undefined || [date.serial, date.dayFirst, date.monthFirst].some(Number.isInteger)).toBe(true);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});
