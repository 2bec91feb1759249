import type { Cell } from "../../cells/cell";
import type { ImportedFile } from "../../cells/files/imported";
import type { Area, PlannedStyle, SheetPlan } from "../../studies/plan";

export interface Import extends Pick<ImportedFile, "notes" | "selectRows"> {
  readonly plan: SheetPlan;
  /** The cells to select afterwards. */
  readonly area: Area;
}

/** Widths go by the first rows, within these bounds in characters. */
const WIDTH = { rows: 200, least: 11, most: 28 };

function columnWidths(cells: readonly Cell[][]): Record<number, number> {
  // A title runs on over the empty cells beside it.
  const rows = cells
    .slice(0, WIDTH.rows)
    .filter((row) => row.length === 1 || row.filter((cell) => cell !== null).length > 1);
  const widthOf = (column: number): number =>
    Math.max(WIDTH.least, ...rows.map((row) => String(row[column] ?? "").length + 2));
  return Object.fromEntries(cells[0].map((_, column) => [column, Math.min(widthOf(column), WIDTH.most)]));
}

function stylesOf({ formats, headerRow }: ImportedFile, area: Area): PlannedStyle[] {
  const styles: PlannedStyle[] = formats.map(({ numberFormat, ...part }) => ({
    area: { ...area, ...part, columns: 1 },
    style: { numberFormat },
  }));
  if (headerRow === undefined) return styles;
  return [
    ...styles,
    { area: { ...area, rows: 1, columns: 1 }, style: { bold: true } },
    { area: { ...area, row: headerRow, rows: 1 }, style: { bold: true, align: "right", borderBottom: true } },
  ];
}

/** Cells as a new sheet. It holds no formula: every string in a plan is text. */
export function planSheet(file: ImportedFile, name: string): Import {
  const { cells, notes, selectRows } = file;
  const area = { row: 0, column: 0, rows: cells.length, columns: cells[0].length };
  const blocks = [{ row: 0, column: 0, cells }];
  const plan = { name, blocks, styles: stylesOf(file, area), columnWidths: columnWidths(cells), charts: [] };
  return { plan, area, notes, selectRows };
}
