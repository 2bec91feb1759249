import { figure } from "../engine/message";

/** What a cell holds. A blank may arrive as null, as "" or, from Excel, as 0. */
export type Cell = number | string | boolean | null;

/** A range: at least one row, all of the same length. */
export type Grid = readonly (readonly Cell[])[];

export function isBlank(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

/**
 * The pane reads an error value as its text. One such cell in a range makes a whole call an error. Some versions of
 * Excel show #GETTING_DATA in place of #BUSY!.
 */
export function isErrorValue(cell: Cell): boolean {
  return typeof cell === "string" && /^#(?:N\/A|GETTING_DATA|[A-Z/0_]+[!?])$/.test(cell);
}

export function isSingle(grid: Grid): boolean {
  return grid.length === 1 && grid[0].length === 1;
}

const LONGEST_QUOTE = 40;

/** A cell's content for a message: text in quotes, cut short when long. */
export function quote(cell: Cell): string {
  if (typeof cell === "number") return figure(cell, 12);
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  const text = cell ?? "";
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}
