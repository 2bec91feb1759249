import type { Cell } from "../cells/cell";
import type { Terms } from "../engine/contracts/premiumRow";
import type { Text } from "../engine/message";
import type { Parameter, ValuesOf } from "./parameter";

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
  cell(...values: ValuesOf<P>): ResultCell;
}

/** A valuation's arguments always begin with who is insured, the term and the amount. */
type ValuationParameters<Who, Rest extends Parameters> = readonly [
  Parameter<Who>,
  Parameter<number>,
  Parameter<number>,
  ...Rest,
];

export interface Pricing {
  cell(term: number, amount: number): number;
  /** The same numbers for a whole row of terms, where that is quicker and all are finite; otherwise undefined. */
  row?(terms: Terms, amount: number): number[] | undefined;
}

interface Valuing<Who, Rest extends Parameters> extends Description<ValuationParameters<Who, Rest>> {
  /** Called once for all the cells that differ only in term and amount, so that they share its running sums. */
  prepare(who: Who, ...rest: ValuesOf<Rest>): Pricing;
}

interface Block<P extends Parameters> extends Description<P> {
  block(...values: ValuesOf<P>): ResultCell[][];
}

/** A worksheet function, declared once for every host, the help and the docs. */
export type Declaration = Spilling<Parameters> | Valuing<unknown, Parameters> | Block<Parameters>;

/** Declares a function that gives one result for each combination of its arguments' cells. */
export function spilling<const P extends Parameters>(declaration: Spilling<P>): Declaration {
  return declaration;
}

/** Declares a valuation, which spills likewise. */
export function valuing<Who, const Rest extends Parameters>(declaration: Valuing<Who, Rest>): Declaration {
  return declaration;
}

/** Declares a function that takes single values and returns a whole block. */
export function block<const P extends Parameters>(declaration: Block<P>): Declaration {
  return declaration;
}
