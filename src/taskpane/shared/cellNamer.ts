import type { CellNamer } from "../../cells/layout/view";
import { address, type SheetArea } from "../../studies/address";

/** Lets a reader's messages give addresses on the sheet, which only the pane knows. */
export function cellNamer(area: SheetArea): CellNamer {
  return ({ row, column }) => address({ row: area.row + row, column: area.column + column });
}
