import type { Message } from "../../engine/message";
import type { CellNamer, Position } from "../layout/view";

export type { Position };

export type RateUnit = "percent" | "decimal";

export interface SeriesOptions {
  /** The argument that messages name. */
  readonly argument: string;
  /** Interest rates have a unit and may be zero or negative; levels, such as exchange rates, are positive. */
  readonly kind: "rates" | "levels";
  readonly unit?: RateUnit;
  /** Years between observations. */
  readonly dt?: number;
  /** The `index` of the candidate to read, where several columns could be the series. */
  readonly column?: number;
  /** The part to read, ends included: serials when the range has dates, else observation numbers from 1. */
  readonly period?: { readonly from?: number; readonly to?: number };
  /** Whether date serials count from 1904. */
  readonly date1904?: boolean;
  /** Lets messages give addresses on the sheet instead of places in the range. */
  readonly cellName?: CellNamer;
}

export type SeriesLayout = "column" | "row" | "grid";

/** A column of the range, or a row of it in the `row` layout. */
export interface Candidate {
  /** Counted from 0. */
  readonly index: number;
  /** "" when it has none. */
  readonly header: string;
}

/** How a range is laid out, known even when its values cannot be read. */
export interface SeriesSurvey {
  readonly layout: SeriesLayout;
  /** What could be the series. Empty for a grid. */
  readonly candidates: readonly Candidate[];
  /** The columns (rows in the `row` layout) that give the time: the dates, or the year and the month. */
  readonly timeColumns: readonly number[];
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
  readonly layout: SeriesLayout;
  readonly newestFirst: boolean;
  /** Missing marks and blanks among the observations. */
  readonly skipped: number;
  /** "91 monthly rates in percent, Jan 2018 to Jun 2025, newest first, none skipped". */
  readonly summary: Message;
  /** Cautions, such as uneven spacing. */
  readonly notes: readonly Message[];
}
