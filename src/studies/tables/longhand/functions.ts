// The working uses only functions that every spreadsheet has.
import { address } from "../../address";
import { BINDING, Expression, within } from "../../formulas/expression";
import { native } from "../../formulas/functions";
import type { Reference } from "../../formulas/reference";

export const exp = native("EXP", (x) => Math.exp(Number(x)));
export const max = native("MAX", (...values) => Math.max(...values.map(Number)));
export const round = native("ROUND", (x, digits) => Number(Number(x).toFixed(Number(digits))));
export const pi = new Expression(() => "PI()", [[Math.PI]]);

/** In a sheet −x^2 means (−x)^2, so anything but a single value gets brackets. */
export function negative(x: Expression): Expression {
  return new Expression(() => `-${within(x, BINDING.whole)}`, [[-x.number]], BINDING.product);
}

/** A column's cells without `$`, as a student would refer to them in a formula to fill down. */
export function cellsOf(column: Reference): Expression[] {
  return column.value.map((line, row) => new Expression(() => address(column.cell(row).area), [line]));
}
