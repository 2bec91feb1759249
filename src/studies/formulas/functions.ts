import type { Cell, Grid } from "../../cells/cell";
import { shiftDecimal } from "../../cells/number";
import type { Language } from "../../engine/message";
import { call } from "../../functions";
import { BINDING, cellByCell, Expression, lift, type Operand, within } from "./expression";

/** A call of any function. It needs no `value` where only the sheet will calculate it. */
export function applied(name: string, operands: readonly Operand[], value: Grid = [[null]]): Expression {
  const texts = (): string[] => operands.map((operand) => lift(operand).text());
  return new Expression(() => `${name}(${texts().join(",")})`, value);
}

/** An argument that is left out. */
export const OMITTED = new Expression(() => "", [[null]]);

/** One of our own functions. Throws `Problem` where the sheet would show an error. */
export function custom(name: string, operands: readonly Operand[], language: Language = "en"): Expression {
  const values = operands.map((operand) => (operand === OMITTED ? null : lift(operand).value));
  return applied(name, operands, call(name, values, language));
}

/** One of the sheet's own functions that works cell by cell. */
export function native(name: string, apply: (...cells: Cell[]) => Cell): (...operands: Operand[]) => Expression {
  return (...operands) => applied(name, operands, cellByCell(operands.map(lift), apply));
}

export const sqrt = native("SQRT", (x) => Math.sqrt(Number(x)));
export const ln = native("LN", (x) => Math.log(Number(x)));
export const isNumber = native("ISNUMBER", (x) => typeof x === "number");
export const when = native("IF", (condition, yes, no) => (condition ? yes : no));
export const all = native("AND", (...conditions) => conditions.every(Boolean));
export const unlessError = native("IFERROR", (value) => value);
export const either = native("OR", (...conditions) => conditions.some(Boolean));

const numbersOf = (range: Expression): number[] => range.value.flat().filter((cell) => typeof cell === "number");

export function sum(range: Expression): Expression {
  return applied("SUM", [range], [[numbersOf(range).reduce((total, value) => total + value, 0)]]);
}

export const largest = (range: Expression): Expression => applied("MAX", [range], [[Math.max(...numbersOf(range))]]);
export const smallest = (range: Expression): Expression => applied("MIN", [range], [[Math.min(...numbersOf(range))]]);

export function count(range: Expression): Expression {
  return applied("COUNT", [range], [[numbersOf(range).length]]);
}

/** An amount with its thousands set apart. One with a fraction is left as it is. */
export function amountText(amount: Expression, language: Language): Expression {
  const shown = [[Math.round(amount.number).toLocaleString(language)]];
  const fixed = applied("FIXED", [amount, 0], shown);
  // FIXED has the separator of the spreadsheet's own locale, and to an Indonesian reader a comma is a decimal mark.
  const grouped = language === "id" ? applied("SUBSTITUTE", [fixed, ",", "."], shown) : fixed;
  return when(applied("INT", [amount], [[Math.floor(amount.number)]]).equals(amount), grouped, amount);
}

/** A number as a text with the % sign. A text is left as it is. */
export function percentText(share: Expression): Expression {
  const percent = new Expression(share.times(100).text, [[shiftDecimal(share.number || 0, -2)]], BINDING.product);
  return when(isNumber(share), joined(percent, "%"), share);
}

export function sequence(length: Operand, first: Operand, step: Operand): Expression {
  const value = Array.from({ length: lift(length).number }, (_, row) => [lift(first).number + row * lift(step).number]);
  return applied("SEQUENCE", [length, 1, first, step], value);
}

/** An array constant, such as `{1;2;3}`. */
export function constants(rows: readonly (readonly number[])[]): Expression {
  const text = rows.map((row) => row.join(",")).join(";");
  return new Expression(() => (rows.flat().length === 1 ? text : `{${text}}`), rows);
}

/** Some rows and columns of a block, counted from 1. */
export function pick(block: Expression, rows: readonly number[], columns: readonly number[]): Expression {
  const value = rows.map((row) => columns.map((column) => block.value[row - 1][column - 1]));
  return applied("INDEX", [block, constants(rows.map((row) => [row])), constants([columns])], value);
}

/** Some rows of a block, each laid along a column, with a row for each of the block's `columns`. */
export function pickAcross(block: Expression, rows: readonly number[], columns: readonly number[]): Expression {
  const value = columns.map((column) => rows.map((row) => block.value[row - 1][column - 1]));
  return applied("INDEX", [block, constants([rows]), constants(columns.map((column) => [column]))], value);
}

/** A block of any length without its first row. `DROP` would do, but Excel 2021 lacks it. */
export function withoutHeader(block: Expression): Expression {
  const rows = sequence(applied("ROWS", [block], [[block.value.length]]).minus(1), 2, 1);
  const columns = constants([block.value[0].map((_, column) => column + 1)]);
  return applied("INDEX", [block, rows, columns], block.value.slice(1));
}

/** `a&b&c`. Basis and policy texts read a decimal comma too, so this holds in any locale. */
export function joined(...parts: readonly Operand[]): Expression {
  const operands = parts.map(lift);
  const text = (): string => operands.map((operand) => within(operand, BINDING.sum)).join("&");
  const value = cellByCell(operands, (...cells) => cells.join(""));
  return new Expression(text, value, BINDING.joining);
}

/** `key=value; key=value` between an opening and a closing, with each value taken from its cell. */
export function keyed(
  opening: string,
  values: readonly (readonly [string, Expression])[],
  closing = "",
  sign = "=",
): Expression {
  const parts = values.flatMap(([key, value], index) => [`${index === 0 ? opening : "; "}${key}${sign}`, value]);
  return closing ? joined(...parts, closing) : joined(...parts);
}
