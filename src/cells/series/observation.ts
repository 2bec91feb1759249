import { type Message, Problem } from "../../engine/message";
import type { View } from "../layout/view";
import type { Entry, WrittenNumber } from "./entry";
import { messages } from "./messages";
import type { Position } from "./series";

/** A cell where the layout has room for a value. */
export interface Observation extends Position {
  /** "missing" is a mark such as `NA`. The number 0 may yet turn out to be a blank. */
  readonly entry: number | WrittenNumber | "blank" | "missing";
  /** Its serial; NaN in an undated range. */
  readonly date: number;
}

/** An observation that holds a number. */
export interface Valued extends Observation {
  readonly entry: number | WrittenNumber;
}

/** The number as written, before any unit is applied. */
export const valueOf = ({ entry }: Valued): number => (typeof entry === "number" ? entry : entry.value);

/** What a layout holds, in the order of the range. */
export interface Gathered {
  readonly observations: readonly Observation[];
  /** "order" where the dates are made up, from months without years, to give the order and the spacing. */
  readonly dating: "none" | "order" | "calendar";
  /** Whether numeric dates stand among texts such as 13/04/2020, as when Excel has converted those it could. */
  readonly halfConverted?: boolean;
  /** Where an observation's date stands, for messages. */
  readonly dateAt?: (observation: Observation) => Position;
  /** The titles and headers that may tell the unit. */
  readonly headings: readonly string[];
  readonly notes: readonly Message[];
}

/** Refuses a cell that holds something other than a value, a missing mark or a blank. */
export function observe(view: View, position: Position, entry: Entry, date: number, argument: string): Observation {
  const { row, column } = position;
  if (entry === null) return { row, column, entry: "blank", date };
  if (typeof entry === "number" || entry.kind === "number") return { row, column, entry, date };
  if (entry.kind === "missing") return { row, column, entry: "missing", date };
  throw new Problem(messages.notANumber({ argument, ...view.citeAt(position) }));
}
