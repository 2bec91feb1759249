import type { Area, CellStyle } from "../plan";
import { BODY_SIZE } from "./look";

export interface WrappedText {
  readonly area: Area;
  readonly text: string;
  readonly style: CellStyle;
}

/** In points. */
const LEADING = 1.3;
const PADDING = 4;
/** Bold letters are this much wider. */
const BOLD = 1.05;

function linesOf(text: string, width: number): number {
  let lines = 1;
  let used = -1;
  for (const word of text.split(" ")) {
    if (used >= 0 && used + 1 + word.length > width) [lines, used] = [lines + 1, -1];
    used += 1 + word.length;
  }
  return lines;
}

/** Heights in points by row. Excel does not fit a row to merged cells by itself. */
export function rowHeightsFor(
  texts: readonly WrappedText[],
  widths: Readonly<Record<number, number>>,
): Record<number, number> {
  const heights: Record<number, number> = {};
  for (const { area, text, style } of texts) {
    const size = style.fontSize ?? BODY_SIZE;
    let width = 0;
    for (let column = area.column; column < area.column + area.columns; column++) width += widths[column];
    const lines = linesOf(text, (width * BODY_SIZE) / size / (style.bold ? BOLD : 1));
    heights[area.row] = Math.max(heights[area.row] ?? 0, Math.ceil(lines * size * LEADING + PADDING));
  }
  return heights;
}
