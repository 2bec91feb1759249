import { Problem } from "../../engine/message";
import type { Cited } from "../layout/view";
import { shiftDecimal } from "../number";
import type { AgedRow, TableSheet } from "./ages";
import { type Content, contentOf, type Figure, isFigure } from "./figure";
import type { Heading } from "./headings";
import { messages } from "./messages";
import type { Tabulated } from "./table";

/** A cell that holds the value for an age. */
export interface Slot extends AgedRow {
  readonly column: number;
}

/** Values at consecutive ages, scaled, with the cells that they came from. */
export interface Strip {
  readonly quantity: Tabulated;
  readonly slots: readonly Slot[];
  readonly values: readonly number[];
  /** 3 when they were per mille. */
  readonly places: number;
}

/** By this age every table has a rate above 1 per mille, and above 1%. */
const OLD_AGE = 85;

export const contentAt = ({ view, contents }: TableSheet, { row, column }: Slot): Content =>
  contents[column][row] ?? contentOf(view.at(row, column));

const isVoid = (content: Content): boolean => content === "blank" || content === "zero";
const neverRises = (values: readonly number[]): boolean =>
  values.every((value, at) => at === 0 || value <= values[at - 1]);

/** The figures without the blanks and zeros at either end, and the first slot after them. */
function figuresIn(
  sheet: TableSheet,
  all: readonly Slot[],
  argument: string,
): { slots: Slot[]; figures: Figure[]; next?: Slot } {
  let [start, end] = [0, all.length];
  while (start < end && isVoid(contentAt(sheet, all[start]))) start++;
  while (end > start && isVoid(contentAt(sheet, all[end - 1]))) end--;
  const slots = all.slice(start, end);
  const figures = slots.map((slot) => {
    const content = contentAt(sheet, slot);
    if (isFigure(content)) return content;
    if (content === "zero" && sheet.zeroRates) return { value: 0 };
    const cited = { argument, age: slot.age, ...sheet.view.cite(slot.row, slot.column) };
    throw new Problem(isVoid(content) ? messages.zeroOrBlank(cited) : messages.notANumber(cited));
  });
  return { slots, figures, next: all[end] };
}

/** `99.198` goes by the decimal mark of the other cells. Failing that, probabilities have decimals and survivors thousands. */
function settleMarks(figures: readonly Figure[], probabilities: boolean, refuse: (at: number) => Problem): number[] {
  const marks = new Set(figures.map(({ mark }) => mark));
  marks.delete(undefined);
  return figures.map(({ value, doubtfulMark }, at) => {
    if (!doubtfulMark) return value;
    if (marks.size > 1) throw refuse(at);
    return (marks.size === 1 ? marks.has(doubtfulMark) : probabilities) ? value : shiftDecimal(value, -3);
  });
}

/** Undefined for values that start at 1 and fall, which may be lx for one life as well as px. */
function quantityOf(values: readonly number[]): Tabulated | undefined {
  if (values.some((value) => value > 1)) return "lx";
  if (values[0] === 1 && values[values.length - 1] < 1 && neverRises(values)) return undefined;
  const sorted = [...values].sort((a, b) => a - b);
  const median = (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  return values[values.length - 1] === 1 || median < 0.5 ? "qx" : "px";
}

/** Reads a column, or a row of a select grid. `known` is what its neighbours have shown the values to be. */
export function readStrip(
  sheet: TableSheet,
  all: readonly Slot[],
  heading: Heading,
  argument: string,
  known?: Strip,
): Strip {
  const { slots, figures, next } = figuresIn(sheet, all, argument);
  const cite = (at: number): Cited & { argument: string } => ({
    argument,
    ...sheet.view.cite(slots[at].row, slots[at].column),
  });
  const headed = heading.quantity === "other" || heading.quantity === "central" ? undefined : heading.quantity;
  const told = known?.quantity ?? headed;
  const probabilities = told ? told !== "lx" : heading.scale !== undefined && heading.scale.places <= 3;
  const written = settleMarks(figures, probabilities, (at) => new Problem(messages.thousandsOrDecimals(cite(at))));

  // "Per 100,000" over a falling column is the radix of lx. A title's scale is for the death rates alone.
  const { scale } = heading;
  const applies =
    scale && (told ? told === "qx" || (told === "px" && scale.own) : scale.places <= 3 || !neverRises(written));
  let places = applies ? scale.places : (known?.places ?? 0);
  if (
    places > 0 &&
    !known &&
    slots.length > 0 &&
    slots[slots.length - 1].age >= OLD_AGE &&
    written.every((value) => value <= 1)
  ) {
    // Cells formatted as % hold plain probabilities already.
    if (places !== 2 && !figures[0].scaled) throw new Problem(messages.notScaled(cite(slots.length - 1)));
    places = 0;
  } else if (places === 2 && !known && figures.some(({ scaled }) => !scaled) && written.every((value) => value <= 1)) {
    throw new Problem(messages.percentOrNot(cite(0)));
  }
  const values = written.map((value, at) => (places === 0 || figures[at].scaled ? value : shiftDecimal(value, places)));

  const quantity = told ?? (places > 2 ? "qx" : quantityOf(values));
  if (!quantity) throw new Problem(messages.survivorsOrSurvival(cite(0)));
  values.forEach((value, at) => {
    if (value < 0 || (quantity !== "lx" && value > 1))
      throw new Problem(messages.outOfRange({ ...cite(at), quantity }));
    if (quantity === "lx" && value > values[at - 1])
      throw new Problem(messages.survivorsRise({ ...cite(at), headed: told !== undefined }));
  });
  const closes = quantity !== "qx" && next && contentAt(sheet, next) === "zero" && slots.length > 0;
  return closes
    ? { quantity, places, slots: [...slots, next], values: [...values, 0] }
    : { quantity, places, slots, values };
}

/** 1 − p without binary noise, so that px of 0.99198 gives the qx that the table prints. */
const complement = (p: number): number => Number((1 - p).toFixed(15));

/** A strip's death rates, up to the first that is 1. */
export function deathRatesIn(sheet: TableSheet, { quantity, slots, values }: Strip, argument: string): number[] {
  const q =
    quantity === "lx"
      ? values.slice(1).map((survivors, at) => (values[at] > 0 ? (values[at] - survivors) / values[at] : 1))
      : values.map((value) => (quantity === "px" ? complement(value) : value));
  const last = q.indexOf(1);
  if (last < 0) return q;
  if (q.some((rate, at) => at > last && rate > 0 && rate < 1)) {
    throw new Problem(
      messages.endsEarly({ argument, age: slots[last].age, ...sheet.view.cite(slots[last].row, slots[last].column) }),
    );
  }
  return q.slice(0, last + 1);
}
