import type { Area, CellStyle } from "../../../studies/plan";
import { rangeAt, request } from "./request";
import type { Step } from "./steps";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

/** What one property adds to a request, with the objects on the way to it. */
const PROPERTY_SIZE = 700;

function drawEdge(range: Excel.Range, edge: "EdgeTop" | "EdgeBottom", drawn: boolean): void {
  range.format.borders.getItem(edge).style = drawn ? "Continuous" : "None";
}

function applyStyle(range: Excel.Range, style: CellStyle): void {
  if (style.numberFormat !== undefined) range.numberFormat = [[style.numberFormat]];
  if (style.bold !== undefined) range.format.font.bold = style.bold;
  if (style.italic !== undefined) range.format.font.italic = style.italic;
  if (style.fontSize !== undefined) range.format.font.size = style.fontSize;
  if (style.color !== undefined) range.format.font.color = style.color;
  if (style.fill !== undefined) range.format.fill.color = style.fill;
  if (style.align !== undefined) range.format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.wrap !== undefined) range.format.wrapText = style.wrap;
  if (style.borderTop !== undefined) drawEdge(range, "EdgeTop", style.borderTop);
  if (style.borderBottom !== undefined) drawEdge(range, "EdgeBottom", style.borderBottom);
  if (style.merge) range.merge();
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
