import type { Message } from "../../engine/message";
import type { DeathRates } from "../../engine/mortality/deathRates";
import type { CellNamer } from "../layout/view";

export type Sex = "male" | "female";

/** Death probabilities, survival probabilities or survivors. */
export type Tabulated = "qx" | "px" | "lx";

export interface TableOptions {
  /** The argument that messages name. */
  readonly argument: string;
  /** A header, or a position in the range counted from 1. */
  readonly column?: string | number;
  /** The first age, for a range without ages. */
  readonly first?: number;
  /** Whether the table is to be closed, so that an open last age stays in it. */
  readonly close?: boolean;
  /** Takes a 0 among the rates for a rate and not a blank, for a use to which they are all one. */
  readonly zeroRates?: boolean;
  /** Lets messages give addresses on the sheet instead of places in the range. */
  readonly cellName?: CellNamer;
}

/** One of the tables that a range holds. */
export interface TableChoice {
  /** What `column` takes to choose it. */
  readonly position: number;
  /** "" when it has none. */
  readonly header: string;
  readonly sex?: Sex;
}

/** A table, with an account of how it was read. */
export interface ReadTable extends TableChoice {
  readonly rates: DeathRates;
  /** "qx for ages 0 to 111, from "Male" (column 2)". */
  readonly summary: Message;
  readonly notes: readonly Message[];
}
