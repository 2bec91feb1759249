import { expect, test } from "vitest";
import { generalText, roundToFit } from "../../../src/hosts/browser/workbook/generalFormat";

test.each([
  [1234941.49123, 1234941.49],
  [-1234941.49123, -1234941.5],
  [0.740790247848, 0.74079025],
  [0.00005123456789, 0.00005123],
  [0.000005123456789, 0.000005123456789],
  [9404123456.78, 9404123457],
  [94041234567.8, 94041234567.8],
  [0.00001, 0.00001],
  [1e21 / 3, 1e21 / 3],
])("in ten characters %d shows as %d", (value, shown) => expect(roundToFit(value, 10)).toBe(shown));

test.each([
  [1234941.4912, 10, "1234941,49"],
  [123456789012, 9, "1,235E+11"],
  [-0.000001234567, 9, "-1,23E-06"],
  [1234.5, 3, "###"],
  [0.1 + 0.2, Infinity, "0,3"],
])("in Indonesian, %s in %s characters is %s", (value, room, text) => {
  expect(generalText(value, room, "id")).toBe(text);
});
