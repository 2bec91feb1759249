import type { Cell } from "../cells/cell";
import type { Contract } from "../engine/contracts/contract";
import type { Side } from "../engine/contracts/side";
import type { Policies } from "../engine/contracts/policies";
import type { Valuation } from "../engine/contracts/valuation";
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
  /** The steps that a cell takes, where they can be many. Of the cells with one `sharedBy`, only the largest counts. */
  work?(...values: ValuesOf<P>): number;
  sharedBy?(...values: ValuesOf<P>): unknown;
}

/** A valuation's arguments always begin with who is insured, the term and the amount. */
type ValuationParameters<Who, Rest extends Parameters> = readonly [
  Parameter<Who>,
  Parameter<number>,
  Parameter<number>,
  ...Rest,
];

/** What a valuation gives for each of its policies. */
export interface Measure {
  values(valuation: Valuation, policies: Policies): number[];
  /** The sides of the contract that it sums, and any further work for each cell. Together they bound the call's work. */
  reads(contract: Contract): readonly Side[];
  cellWork?(valuation: Valuation, term: number): number;
}

interface Valuing<Who, Rest extends Parameters> extends Description<ValuationParameters<Who, Rest>> {
  /** Called once for all the cells that differ only in term, amount and `duration`, so that they share its running sums. */
  valuation(values: ValuesOf<ValuationParameters<Who, Rest>>): Valuation;
  readonly measure: Measure;
}

export type AnyValuing = Description<Parameters> & {
  valuation(values: unknown[]): Valuation;
  readonly measure: Measure;
};
export type AnySpilling = Spilling<Parameters>;

interface Block<P extends Parameters> extends Description<P> {
  block(...values: ValuesOf<P>): ResultCell[][];
}

/** A worksheet function, declared once for every host, the help and the docs. */
export type Declaration = AnySpilling | AnyValuing | Block<Parameters>;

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
