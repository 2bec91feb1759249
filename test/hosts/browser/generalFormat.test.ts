import { expect, test } from "vitest";
import { roundToFit } from "../../../src/hosts/browser/workbook/generalFormat";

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
