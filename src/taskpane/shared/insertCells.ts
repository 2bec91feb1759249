import { SHEET_COLUMNS, SHEET_ROWS } from "../../cells/sheetSize";
import { Problem } from "../../engine/message";
import { overlap, type SheetArea } from "../../studies/address";
import type { CellsPlan } from "../../studies/plan";
import type { Workbook } from "../host";
import { paneMessages } from "./labels";

export interface Insertion {
  /** The room needed, spills included. */
  readonly rows: number;
  readonly columns: number;
  /** The cells that the formulas refer to, blanks among them, which the block must stay out of. */
  readonly source?: SheetArea;
  readonly plan: (place: SheetArea) => CellsPlan;
}

/** Writes at the selected cell if there is room, or else to the right of the sheet's content. Never overwrites. */
export async function insertCells(workbook: Workbook, insertion: Insertion): Promise<SheetArea> {
  const place = await freePlace(workbook, insertion);
  await workbook.write(place.sheet, insertion.plan(place));
  // Going by way of the top right corner scrolls the block's whole width into view.
  for (const column of [place.column + place.columns - 1, place.column]) {
    await workbook.select({ ...place, column, rows: 1, columns: 1 });
  }
  return place;
}

async function freePlace(workbook: Workbook, { rows, columns, source }: Insertion): Promise<SheetArea> {
  const isFree = async (area: SheetArea): Promise<boolean> =>
    area.row + rows <= SHEET_ROWS &&
    area.column + columns <= SHEET_COLUMNS &&
    !(source?.sheet === area.sheet && overlap(area, source)) &&
    (await workbook.isEmpty(area));
  const selected = { ...(await workbook.selection()), rows, columns };
  if (await isFree(selected)) return selected;
  const used = (await workbook.usedArea(selected.sheet)) ?? selected;
  const beside = { ...selected, column: used.column + used.columns + 1 };
  if (await isFree(beside)) return beside;
  const below = { ...selected, row: used.row + used.rows + 1, column: used.column };
  if (await isFree(below)) return below;
  throw new Problem(paneMessages.noFreePlace(selected));
}
