import type { Workbook } from "@borgar/xlsx-convert";
import { rgbToString, THEMES, toRGBA } from "@jsfkit/utils";
import type { BookStyle } from "../../book";

type Stored = NonNullable<Workbook["styles"]>[number];

const oneOf = <T extends string>(value: string | undefined, ...known: T[]): T | undefined =>
  known.find((word) => word === value);

/** The workbook's styles by number. Its default font is left unsaid, so that a host uses its own. */
export function readStyles({ styles = [], theme, themeId = "" }: Workbook): (BookStyle | undefined)[] {
  const scheme = (theme ?? THEMES[themeId])?.colorScheme;
  const hex = (color: Stored["color"]): string | undefined =>
    color && color.type !== "auto" ? `#${rgbToString(toRGBA(color, scheme)).toLowerCase()}` : undefined;
  const unlessDefault = <T>(of: (style: Stored) => T, style: Stored): T | undefined =>
    of(style) === of(styles[0]) ? undefined : of(style);
  const drawn = (line: string | undefined): boolean => line !== undefined && line !== "none";
  return styles.map((style) => {
    const read: BookStyle = {
      // The converter's name for the short date.
      numberFormat: style.numberFormat === "m/d/yy" ? "m/d/yyyy" : style.numberFormat,
      font: unlessDefault(({ fontFamily }) => fontFamily, style),
      fontSize: unlessDefault(({ fontSize }) => fontSize, style),
      color: unlessDefault(({ color }) => hex(color), style),
      fill: hex(style.fillColor),
      bold: style.bold,
      italic: style.italic,
      underline: drawn(style.underline),
      align: oneOf(style.horizontalAlignment, "left", "center", "right"),
      verticalAlign: oneOf(style.verticalAlignment, "top", "center"),
      wrap: style.wrapText,
      borderTop: drawn(style.borderTopStyle),
      borderBottom: drawn(style.borderBottomStyle),
      borderLeft: drawn(style.borderLeftStyle),
      borderRight: drawn(style.borderRightStyle),
    };
    const stated = Object.entries(read).filter(([, value]) => value);
    return stated.length > 0 ? Object.fromEntries(stated) : undefined;
  });
}

/** Whether a format shows a day, a month or a year. A time of day or a duration alone does not. */
export function showsDate(numberFormat = ""): boolean {
  const codes = numberFormat.replace(/"[^"]*"|\\.|\[[^\]]*\]|General/gi, "");
  return /[dy]|mmm/i.test(codes);
}
