import fc from "fast-check";
import { expect, test } from "vitest";
import { fromPercent, parseDecimal, parseNumber, shiftDecimal } from "../../src/cells/number";
import { SEEDED } from "./reading";

test.each([
  ["5,75 %", 5.75, true],
  ["5.75%", 5.75, true],
  ["3.245%", 3.245, true],
  ["−0,5", -0.5, false],
  ["Rp 100.000.000", 1e8, false],
  ["Rp50.000,-", 50000, false],
  ["1,234,567.89", 1234567.89, false],
  ["15\u00a0250,50", 15250.5, false],
  ["0.125", 0.125, false],
  ["9E-05", 0.00009, false],
])("%s is a number in only one way", (text, value, percent) => {
  expect(parseNumber(text)).toMatchObject({ value, percent });
});

test("1.000 is ambiguous until the decimal mark is known", () => {
  expect(parseNumber("1.000")).toBe("ambiguous");
  expect(parseNumber("1.000", ".").value).toBe(1);
  expect(parseNumber("1.000", ",").value).toBe(1000);
});

test.each(["", ".", "1.2.3", "12,34,567", "01.02.2020", "--1", "1e999", "0x10", "5 persen", "Infinity"])(
  "%j is no number",
  (text) => {
    expect(parseNumber(text)).toBeUndefined();
  },
);

test("an amount reads back from the way each country writes it", () => {
  fc.assert(
    fc.property(fc.integer({ min: -1e13, max: 1e13 }), fc.constantFrom("en-US", "id-ID", "fr-FR"), (cents, locale) => {
      const text = (cents / 100).toLocaleString(locale, { minimumFractionDigits: 2 });
      expect(parseNumber(text).value).toBe(cents / 100);
    }),
    SEEDED,
  );
});

test("a typed percentage is exactly the decimal that one would type", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -999_999, max: 9_999_999 }),
      fc.nat(8),
      fc.integer({ min: -3, max: 5 }),
      (digits, decimals, places) => {
        const value = Number(`${digits}e-${decimals}`);
        expect(fromPercent(value)).toBe(Number(`${digits}e-${decimals + 2}`));
        expect(shiftDecimal(value, places)).toBe(Number(`${digits}e${-decimals - places}`));
      },
    ),
    SEEDED,
  );
});

test("any text gives a finite number, ambiguity or nothing", () => {
  const texts = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: fc.constantFrom(..."0123456789.,-+e% $") }));
  fc.assert(
    fc.property(texts, (text) => {
      const values = [parseNumber(text)?.value, parseDecimal(text)];
      expect(values.every((value) => value === undefined || Number.isFinite(value))).toBe(true);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});
