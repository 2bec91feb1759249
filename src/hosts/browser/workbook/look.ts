// Styles and sizes, in Univer's terms.
import {
  BooleanNumber,
  BorderStyleTypes,
  HorizontalAlign,
  type IStyleData,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";
import type { BookStyle } from "../../../documents/book";

export const FONT_SIZE = 10;
export const POINTS_A_PIXEL = 3 / 4;
/** A digit of the sheet's font, Arial 10, is this wide. */
const DIGIT_PIXELS = 7.4;
const COLUMN_PADDING = 6;

export const ALIGNMENTS = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
export const VERTICAL_ALIGNMENTS = {
  top: VerticalAlign.TOP,
  center: VerticalAlign.MIDDLE,
  bottom: VerticalAlign.BOTTOM,
};
const BORDERS = [
  ["borderTop", "t"],
  ["borderBottom", "b"],
  ["borderLeft", "l"],
  ["borderRight", "r"],
] as const;
const THIN_LINE = { s: BorderStyleTypes.THIN, cl: { rgb: "#000000" } };

export const widthInPixels = (characters: number): number => Math.round(characters * DIGIT_PIXELS + COLUMN_PADDING);
export const widthInCharacters = (pixels: number): number =>
  Math.max(0.1, Math.round(((pixels - COLUMN_PADDING) / DIGIT_PIXELS) * 10) / 10);

export const flag = (on: boolean | undefined): BooleanNumber => (on ? BooleanNumber.TRUE : BooleanNumber.FALSE);

export function restyle(before: IStyleData | undefined, style: BookStyle): IStyleData {
  const after = { ...before };
  if (style.numberFormat !== undefined) after.n = { pattern: style.numberFormat };
  if (style.font !== undefined) after.ff = style.font;
  if (style.bold !== undefined) after.bl = flag(style.bold);
  if (style.italic !== undefined) after.it = flag(style.italic);
  if (style.underline !== undefined) after.ul = { s: flag(style.underline) };
  if (style.fontSize !== undefined) after.fs = style.fontSize;
  if (style.color !== undefined) after.cl = { rgb: style.color };
  if (style.fill !== undefined) after.bg = { rgb: style.fill };
  if (style.align !== undefined) after.ht = ALIGNMENTS[style.align];
  if (style.wrap !== undefined) after.tb = style.wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW;
  if (style.verticalAlign !== undefined) after.vt = VERTICAL_ALIGNMENTS[style.verticalAlign];
  for (const [border, edge] of BORDERS)
    if (style[border] !== undefined) after.bd = { ...after.bd, [edge]: style[border] ? THIN_LINE : null };
  return after;
}
