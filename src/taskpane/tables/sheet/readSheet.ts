import type { Grid } from "../../../cells/cell";
import { Problem } from "../../../engine/message";
import { findStudy, type FoundStudy } from "../../../studies/stored/findStudy";
import type { RangeContents, Workbook } from "../../host";
import { tablesMessages } from "../labels";

const MOST_CELLS = 1_000_000;

/** All of a sheet, from A1. */
export async function readSheet(workbook: Workbook, sheet: string): Promise<RangeContents> {
  const used = await workbook.usedArea(sheet);
  if (!used) throw new Problem(tablesMessages.emptySheet({ sheet }));
  const [rows, columns] = [used.row + used.rows, used.column + used.columns];
  if (rows * columns > MOST_CELLS) throw new Problem(tablesMessages.largeSheet({ sheet, most: MOST_CELLS }));
  return workbook.read({ sheet, row: 0, column: 0, rows, columns });
}

/** The study on a sheet, and the sheet's values from A1. Throws `Problem` if it has none that can be used. */
export async function readStudy(workbook: Workbook, sheet: string): Promise<{ outline: FoundStudy; values: Grid }> {
  const { values } = await readSheet(workbook, sheet);
  const outline = findStudy(values);
  if (!outline) throw new Problem(tablesMessages.noStudy({ sheet }));
  return { outline, values };
}
