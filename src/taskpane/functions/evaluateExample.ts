import type { Cell } from "../../cells/cell";
import { parseDecimal } from "../../cells/number";
import type { Language } from "../../engine/message";
import { call } from "../../functions";
import type { Argument, Result } from "../../functions/runner";

const TOKENS = /"(?:[^"]|"")*"|[(){},;]|[^(){},;"\s]+/g;

function constant(token: string): Cell {
  if (token.startsWith('"')) return token.slice(1, -1).replaceAll('""', '"');
  const [numerator, denominator = 1] = token.split("/").map((part) => parseDecimal(part) ?? NaN);
  if (Number.isNaN(numerator / denominator)) throw new Error(`An example cannot hold ${token}`);
  return numerator / denominator;
}

/** Works out an example: calls of our functions on constants, fractions and arrays. Its size says how much room it needs. */
export function evaluateExample(formula: string, language: Language): Result {
  const tokens = (formula.slice(1).match(TOKENS) ?? []).reverse();
  const peek = (): string => tokens.at(-1) ?? ")";
  const take = (): string => tokens.pop() ?? ")";

  function array(): Cell[][] {
    const rows: Cell[][] = [];
    for (let mark = ";"; mark !== "}"; mark = take()) {
      if (mark === ";") rows.push([]);
      rows[rows.length - 1].push(constant(take()));
    }
    return rows;
  }

  function invoke(name: string): Result {
    const given: Argument[] = [];
    while (take() !== ")") given.push(argument());
    return call(name, given, language);
  }

  function argument(): Argument {
    if (peek() === "," || peek() === ")") return null;
    const token = take();
    if (token === "{") return array();
    return peek() === "(" ? invoke(token) : constant(token);
  }

  return invoke(take());
}
