import type { Cell } from "../cells/cell";
import type { Text } from "../engine/message";
import type { Parameter, Spread, ValuesOf } from "./parameter";

export type Group = "valuation" | "joint" | "interest" | "estimation" | "mortality" | "risk";

/** What a result cell may hold. The runner words a `Text` in the user's language. */
export type ResultCell = Exclude<Cell, null> | Text;

interface Description<P> {
  /** Id and name alike, such as `CIR.PREMIUM`. */
  readonly name: string;
  readonly group: Group;
  readonly summary: Text;
  readonly parameters: P;
  /** A formula that needs no other cell, in English with commas, and what it works out. */
  readonly example: { readonly formula: string; readonly reading: Text };
}

type Parameters = readonly Parameter<unknown>[];

interface Spilling<P extends Parameters> extends Description<P> {
  /** Called once a formula, so that its cells can share work. Returns the function of one cell. */
  start(...spreads: readonly Spread<unknown>[]): (...values: ValuesOf<P>) => ResultCell;
}

interface Block<P extends Parameters> extends Description<P> {
  compute(...values: ValuesOf<P>): ResultCell[][];
}

/** A worksheet function, declared once for every host, the help and the docs. */
export type Declaration = Spilling<Parameters> | Block<Parameters>;

/** Declares a function that gives one result for each combination of its arguments' cells. */
export function spilling<const P extends Parameters>(declaration: Spilling<P>): Declaration {
  return declaration;
}

/** Declares a function that takes single values and returns a whole block. */
export function block<const P extends Parameters>(declaration: Block<P>): Declaration {
  return declaration;
}
