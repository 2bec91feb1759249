import type { Message } from "../../engine/message";

export type RateUnit = "percent" | "decimal";

export interface SeriesOptions {
  /** The argument that messages name. */
  readonly argument: string;
  /** Interest rates have a unit and may be zero or negative; levels, such as exchange rates, are positive. */
  readonly kind: "rates" | "levels";
  readonly unit?: RateUnit;
  /** Years between observations. */
  readonly dt?: number;
}

/** A place in a range, counted from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

/** Observations, oldest first, with an account of how they were read. */
export interface Series {
  /** Rates are decimals here, whatever their unit in the range. */
  readonly values: readonly number[];
  /** Excel serials in the 1900 date system, when the range has dates. */
  readonly dates?: readonly number[];
  /** Where each value stood. */
  readonly positions: readonly Position[];
  readonly dt: number;
  /** Absent for levels. */
  readonly unit?: RateUnit;
  readonly layout: "column" | "row" | "grid";
  readonly newestFirst: boolean;
  /** Missing marks and blanks among the observations. */
  readonly skipped: number;
  /** "91 monthly rates in percent, Jan 2018 to Jun 2025, newest first, none skipped". */
  readonly summary: Message;
  /** Cautions, such as uneven spacing. */
  readonly notes: readonly Message[];
}
