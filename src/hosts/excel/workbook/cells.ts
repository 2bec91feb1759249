import { withNamespace } from "../../../functions/formulaText";
import type { Cell } from "../../../cells/cell";
import type { PlannedBlock, PlannedCell } from "../../../studies/plan";
import { read } from "./read";
import { rangeAt } from "./request";
import { batches, type Step } from "./steps";
import { styleStep } from "./styles";

/** What addressing a range adds to a request. */
const RANGE_SIZE = 500;

/** Excel reads an entry as if it were typed, so text takes the apostrophe that keeps it text. Null changes nothing. */
function entry(cell: PlannedCell, namespace: string): Cell {
  if (typeof cell === "string") return cell && `'${cell}`;
  return cell !== null && typeof cell === "object" ? withNamespace(cell.formula, namespace) : cell;
}

function widthOf({ cells }: PlannedBlock): number {
  return cells.reduce((widest, row) => Math.max(widest, row.length), 0);
}

/** Steps that enter a block's cells, a large block in several. */
export function cellSteps(block: PlannedBlock, namespace: string): Step[] {
  const columns = widthOf(block);
  if (columns === 0) return [];
  const entries = block.cells.map((row) =>
    Array.from({ length: columns }, (_, at) => entry(row[at] ?? null, namespace)),
  );
  let row = block.row;
  return batches(entries, (cells) => JSON.stringify(cells).length).map(({ items, size }) => {
    const area = { row, column: block.column, rows: items.length, columns };
    row += items.length;
    return {
      size: size + RANGE_SIZE,
      apply: (sheet): void => {
        rangeAt(sheet, area).formulas = items;
      },
    };
  });
}

/** Steps that free a block's cells from the Text format, under which Excel shows a formula and does not calculate it. */
export async function textFormatSteps(sheetName: string, block: PlannedBlock): Promise<Step[]> {
  const { row, column, cells } = block;
  const columns = widthOf(block);
  if (columns === 0) return [];
  const { numberFormats } = await read({ sheet: sheetName, row, column, rows: cells.length, columns });
  return cells.flatMap((entries, down) =>
    entries.flatMap((cell, across) => {
      if (cell === null || numberFormats[down][across] !== "@") return [];
      return styleStep({ row: row + down, column: column + across, rows: 1, columns: 1 }, { numberFormat: "General" });
    }),
  );
}
