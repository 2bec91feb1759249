import type { Cell } from "../cell";
import { isMissingMark, isSpoiltNumber } from "../layout/marks";
import { type DecimalMark, parseNumber, shiftDecimal } from "../number";

/** A number in a table. */
export interface Figure {
  readonly value: number;
  /** Whether the cell had its own % or ‰, which `value` already allows for. */
  readonly scaled?: boolean;
  readonly mark?: DecimalMark;
  /** For the form `99.198`: the mark, which `value` takes to be the decimal one. */
  readonly doubtfulMark?: DecimalMark;
}

/** What a cell means in a table. The number 0 may be a blank, so it is "zero"; the text "0" is a figure. */
export type Content = Figure | "blank" | "zero" | "spoilt" | "text";

export function contentOf(cell: Cell): Content {
  if (typeof cell === "number") return cell === 0 ? "zero" : Number.isFinite(cell) ? { value: cell } : "spoilt";
  if (typeof cell !== "string") return cell === null ? "blank" : "text";
  if (cell.trim() === "" || isMissingMark(cell)) return "blank";
  const text = cell.replace("‰", "%");
  const number = parseNumber(text);
  if (number === undefined) return isSpoiltNumber(cell) ? "spoilt" : "text";
  if (number === "ambiguous") {
    const doubtfulMark = cell.includes(",") ? "," : ".";
    return {
      value: Number(
        cell
          .replace(",", ".")
          .replace(/[−–]/, "-")
          .replace(/[^\d.-]|-$/g, ""),
      ),
      doubtfulMark,
    };
  }
  if (!number.percent) return number;
  return { value: shiftDecimal(number.value, text === cell ? 2 : 3), scaled: true, mark: number.mark };
}

export function isFigure(content: Content): content is Figure {
  return typeof content !== "string";
}
