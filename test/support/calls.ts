import { expect } from "vitest";
import { Problem } from "../../src/engine/message";
import { call } from "../../src/functions";

export const grid = (name, ...args) => call(name, args);
export const value = (name, ...args) => call(name, args)[0][0];
export const column = (values) => values.map((each) => [each]);

/** A block of named rows as `{ name: value }`, or its standard errors with `at` = 2. */
export const named = (rows, at = 1) => Object.fromEntries(rows.map((row) => [row[0], row[at]]));

/** The English message of the problem that a call raises. */
export function refusal(name, ...args) {
  let result;
  try {
    result = call(name, args);
  } catch (error) {
    if (error instanceof Problem) return error.reason.en;
    throw error;
  }
  throw new Error(`${name} gave ${JSON.stringify(result).slice(0, 200)} instead of an error`);
}

/** Agreement to a share of the expected value, or to `floor` where that value is near zero. */
export function expectNear(actual, expected, share = 1e-9, floor = 0) {
  expect(actual).toBeTypeOf("number");
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(
    share * Math.abs(expected) + floor,
  );
}
