import type { Area, CellStyle } from "../../../studies/plan";
import { rangeAt, request } from "./request";
import type { Step } from "./steps";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right", bottom: "Bottom" } as const;

/** What one property adds to a request, with the objects on the way to it. */
const PROPERTY_SIZE = 700;

function drawEdge(range: Excel.Range, edge: "EdgeTop" | "EdgeBottom", drawn: boolean): void {
  range.format.borders.getItem(edge).style = drawn ? "Continuous" : "None";
}

type Style = Required<CellStyle>;

const SETTERS: { [Key in keyof Style]: (range: Excel.Range, value: Style[Key]) => unknown } = {
  numberFormat: (range, format) => (range.numberFormat = [[format]]),
  bold: ({ format }, bold) => (format.font.bold = bold),
  italic: ({ format }, italic) => (format.font.italic = italic),
  fontSize: ({ format }, size) => (format.font.size = size),
  color: ({ format }, color) => (format.font.color = color),
  fill: ({ format }, color) => (format.fill.color = color),
  align: ({ format }, side) => (format.horizontalAlignment = ALIGNMENTS[side]),
  verticalAlign: ({ format }, side) => (format.verticalAlignment = ALIGNMENTS[side]),
  wrap: ({ format }, wrap) => (format.wrapText = wrap),
  borderTop: (range, drawn) => drawEdge(range, "EdgeTop", drawn),
  borderBottom: (range, drawn) => drawEdge(range, "EdgeBottom", drawn),
  merge: (range, merge) => merge && range.merge(),
};

function applyStyle(range: Excel.Range, style: CellStyle): void {
  const set = <Key extends keyof Style>(key: Key, value: Style[Key] | undefined): void => {
    if (value !== undefined) SETTERS[key](range, value);
  };
  for (const key of Object.keys(style) as (keyof Style)[]) set(key, style[key]);
}

export function styleStep(area: Area, style: CellStyle): Step {
  return { size: PROPERTY_SIZE * Object.keys(style).length, apply: (sheet) => applyStyle(rangeAt(sheet, area), style) };
}

export function rowHeightSteps(heights: Readonly<Record<number, number>> = {}): Step[] {
  return Object.entries(heights).map(([row, points]) => ({
    size: PROPERTY_SIZE,
    apply: (sheet): void => {
      sheet.getCell(Number(row), 0).format.rowHeight = points;
    },
  }));
}

export function hiddenRowSteps(rows: readonly number[] = []): Step[] {
  return rows.map((row) => ({
    size: PROPERTY_SIZE,
    apply: (sheet): void => {
      sheet.getCell(row, 0).rowHidden = true;
    },
  }));
}

/** In Excel's default font a digit is 7 pixels wide, a column has 5 of padding, and a pixel is 0.75 points. */
function pointsFor(characters: number): number {
  return (7 * characters + 5) * 0.75;
}

export function widenColumns(sheetName: string, widths: Readonly<Record<number, number>> = {}): Promise<void> {
  return request(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetName);
    const columns = Object.entries(widths).map(([column, characters]) => ({
      format: sheet.getCell(0, Number(column)).format.load("columnWidth"),
      points: pointsFor(characters),
    }));
    await context.sync();
    for (const { format, points } of columns) if (format.columnWidth < points) format.columnWidth = points;
    await context.sync();
  });
}
