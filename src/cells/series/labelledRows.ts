import type { Message } from "../../engine/message";
import type { View } from "../layout/view";
import type { Column } from "./column";
import { kindOf } from "./entry";
import type { ListLayout } from "./layout";
import { messages } from "./messages";
import type { Gathered } from "./observation";

export type Rows = Pick<Gathered, "observations" | "notes">;

export const holdsNumber = (column: Column, row: number): boolean =>
  ["number", "spoilt"].includes(kindOf(column.entries[row]));

/** The texts before a value or in place of its date, other than those that stand beside every value. */
export function labelsOf({ view, columns, time }: ListLayout, values: Column, row: number): string[] {
  const usual = (column: Column): boolean =>
    column.texts > values.numbers / 2 && view.at(row, column.index) === view.at(values.top, column.index);
  return columns
    .filter((column) => column.index < values.index || time.all.includes(column))
    .filter((column) => kindOf(column.entries[row]) === "text" && !usual(column))
    .map((column) => String(view.at(row, column.index)));
}

export function passedOver(view: View, values: Column, rows: readonly number[]): Message[] {
  return rows.length === 0
    ? []
    : [messages.passedOver({ ...view.cite(rows[0], values.index), others: rows.length - 1 })];
}
