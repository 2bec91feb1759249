// Single values: a number within bounds, or one of a few words.
import { Problem } from "../engine/message";
import { type Cell, quote } from "./cell";
import { parseNumber, shiftDecimal } from "./number";
import { valueMessages } from "./valueMessages";

export interface Bounds {
  readonly min?: number;
  readonly above?: number;
  readonly max?: number;
  readonly below?: number;
  readonly whole?: boolean;
  /** A rate or share, where a value above 1 is a percentage that lacks its sign. */
  readonly rate?: boolean;
  /** A share that may pass 100% when it is written with its sign. */
  readonly pastWhole?: boolean;
}

export const RATE: Bounds = { above: -1, rate: true };
export const SHARE: Bounds = { min: 0, rate: true };

/** A whole number that a formula worked out may carry rounding, which this takes off. */
export const snapToWhole = (value: number): number =>
  Math.abs(value - Math.round(value)) < 1e-12 * Math.abs(value) ? Math.round(value) : value;

/** `written` is the cell or text that gave the value. */
export function checkBounds(name: string, value: number, bounds: Bounds, written: Cell = value): number {
  const { min, above, max, below, whole, rate, pastWhole } = bounds;
  if (rate && value > 1) {
    if (!String(written).includes("%")) throw new Problem(valueMessages.percentMeant({ name, value, pastWhole }));
    if (!pastWhole) throw new Problem(valueMessages.pastWhole({ name, value }));
  }
  if (min !== undefined && value < min) throw new Problem(valueMessages.below({ name, value, limit: min }));
  if (above !== undefined && value <= above) throw new Problem(valueMessages.notAbove({ name, value, limit: above }));
  if (max !== undefined && value > max) throw new Problem(valueMessages.over({ name, value, limit: max }));
  if (below !== undefined && value >= below) throw new Problem(valueMessages.notBelow({ name, value, limit: below }));
  if (!whole || Number.isInteger(value)) return value;
  if (Number.isInteger(snapToWhole(value))) return Math.round(value);
  throw new Problem(valueMessages.notWhole({ name, value }));
}

/** The number that a cell holds or spells; undefined when it does neither. */
export function numberIn(name: string, cell: Cell): number | undefined {
  if (typeof cell === "number") return Number.isFinite(cell) ? cell : undefined;
  const parsed = typeof cell === "string" ? parseNumber(cell) : undefined;
  if (parsed === "ambiguous") throw new Problem(valueMessages.ambiguous({ name, held: quote(cell) }));
  return parsed && (parsed.percent ? shiftDecimal(parsed.value, 2) : parsed.value);
}

export function readNumber(name: string, cell: Cell, bounds: Bounds): number {
  const value = numberIn(name, cell);
  if (value === undefined) throw new Problem(valueMessages.notANumber({ name, held: quote(cell) }));
  return checkBounds(name, value, bounds, cell);
}

/** `readNumber` for many cells. A number that is plainly within bounds, as nearly all are, skips the checks. */
export function numberReader(name: string, bounds: Bounds): (cell: Cell) => number {
  const { min = -Infinity, above = -Infinity, max = Infinity, below = Infinity, whole, rate } = bounds;
  const [low, high] = [Math.max(min, above), Math.min(max, below, rate ? 1 : Infinity)];
  return (cell) =>
    typeof cell === "number" && cell > low && cell < high && (!whole || Number.isInteger(cell))
      ? cell
      : readNumber(name, cell, bounds);
}

/** For a place where Excel's 0 for a blank cell would be likely and costly. The text "0" passes. */
export function refuseZero(name: string, cell: Cell): Cell {
  if (cell === 0) throw new Problem(valueMessages.zeroOrBlank({ name }));
  return cell;
}

/** A word without its letter case and spaces. */
export function wordIn(cell: Cell): string {
  return typeof cell === "string" ? cell.toLowerCase().replace(/\s+/g, "") : "";
}

/** Whether a cell says "for life", in English or Indonesian. */
export function meansLife(cell: Cell): boolean {
  return typeof cell === "string" && ["life", "seumurhidup"].includes(wordIn(cell));
}

export function readChoice<T extends string>(
  name: string,
  cell: Cell,
  choices: readonly T[],
  synonyms?: ReadonlyMap<string, T>,
): T {
  const word = wordIn(cell);
  const choice = choices.find((candidate) => candidate === word) ?? synonyms?.get(word);
  if (choice === undefined) throw new Problem(valueMessages.notAChoice({ name, held: quote(cell), choices }));
  return choice;
}
