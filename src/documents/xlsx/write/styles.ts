import type { BookStyle } from "../../book";
import { counted, NAMESPACES, tag } from "./xml";

/** Number 14 is the short date, whose order follows the user's region. */
const BUILT_IN_FORMATS = new Map([
  ["", 0],
  ["General", 0],
  ["m/d/yyyy", 14],
]);
/** Number formats below this id are Excel's own. */
const FIRST_FORMAT = 164;

const argb = (color: string): { rgb: string } => ({ rgb: `FF${color.slice(1).toUpperCase()}` });

/** Numbers each distinct item in the order in which it is met. */
class Numbered {
  private readonly numbers = new Map<string, number>();

  of(item: string): number {
    if (!this.numbers.has(item)) this.numbers.set(item, this.numbers.size);
    return this.numbers.get(item) ?? 0;
  }

  get items(): string[] {
    return [...this.numbers.keys()];
  }
}

/** Gathers the looks of a workbook's cells into `styles.xml`. */
export class Styles {
  private readonly formats = new Numbered();
  private readonly fonts = new Numbered();
  private readonly fills = new Numbered();
  private readonly borders = new Numbered();
  private readonly looks = new Numbered();
  private readonly known = new Map<string, number>();

  constructor() {
    // Excel takes the first two fills to be these, whatever they say.
    for (const patternType of ["none", "gray125"]) this.fills.of(tag("fill", {}, tag("patternFill", { patternType })));
    this.numberOf({}, false);
  }

  /** `quoted` keeps a text such as `007` a text when the cell is edited. */
  numberOf(style: BookStyle, quoted: boolean): number {
    const key = JSON.stringify([style, quoted]);
    const number = this.known.get(key) ?? this.looks.of(this.look(style, quoted));
    this.known.set(key, number);
    return number;
  }

  private look(style: BookStyle, quoted: boolean): string {
    const { numberFormat = "General", color, fill, align, verticalAlign, wrap } = style;
    const font = [
      style.bold && tag("b"),
      style.italic && tag("i"),
      style.underline && tag("u"),
      tag("sz", { val: style.fontSize ?? 11 }),
      color && tag("color", argb(color)),
      tag("name", { val: style.font ?? "Calibri" }),
    ];
    const edges = {
      left: style.borderLeft,
      right: style.borderRight,
      top: style.borderTop,
      bottom: style.borderBottom,
    };
    const border = Object.entries(edges).map(([edge, drawn]) =>
      tag(edge, { style: drawn && "thin" }, drawn && tag("color", { auto: true })),
    );
    const aligned = Boolean(align ?? verticalAlign ?? wrap);
    return tag(
      "xf",
      {
        numFmtId: BUILT_IN_FORMATS.get(numberFormat) ?? FIRST_FORMAT + this.formats.of(numberFormat),
        fontId: this.fonts.of(tag("font", {}, font)),
        fillId: fill
          ? this.fills.of(tag("fill", {}, tag("patternFill", { patternType: "solid" }, tag("fgColor", argb(fill)))))
          : 0,
        borderId: this.borders.of(tag("border", {}, border, tag("diagonal"))),
        xfId: 0,
        quotePrefix: quoted,
        applyNumberFormat: true,
        applyFont: true,
        applyFill: true,
        applyBorder: true,
        applyAlignment: aligned,
      },
      aligned && tag("alignment", { horizontal: align, vertical: verticalAlign, wrapText: wrap }),
    );
  }

  /** Its one conditional look is for a value that is out of date. */
  xml(): string {
    const formats = this.formats.items.map((formatCode, index) =>
      tag("numFmt", { numFmtId: FIRST_FORMAT + index, formatCode }),
    );
    return tag(
      "styleSheet",
      { xmlns: NAMESPACES.sheet },
      counted("numFmts", formats),
      counted("fonts", this.fonts.items),
      counted("fills", this.fills.items),
      counted("borders", this.borders.items),
      counted("cellStyleXfs", [tag("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      counted("cellXfs", this.looks.items),
      counted("cellStyles", [tag("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
      counted("dxfs", [tag("dxf", {}, tag("font", {}, tag("strike"), tag("color", argb("#808080"))))]),
    );
  }
}
