import { Problem, type Language, type Text } from "../../../engine/message";
import { valuesOnly } from "../../../studies/valuesOnly";
import type { RangeContents, Workbook } from "../../host";
import { tablesMessages } from "../labels";
import { candidates, fits, remember } from "./layouts";

const MOST_CELLS = 500_000;
const PLAIN_WIDTH = 18;

/** All of a sheet, from A1. */
export async function readSheet(workbook: Workbook, sheet: string): Promise<RangeContents> {
  const used = await workbook.usedArea(sheet);
  if (!used) throw new Problem(tablesMessages.emptySheet({ sheet }));
  const [rows, columns] = [used.row + used.rows, used.column + used.columns];
  if (rows * columns > MOST_CELLS) throw new Problem(tablesMessages.largeSheet({ sheet, most: MOST_CELLS }));
  return workbook.read({ sheet, row: 0, column: 0, rows, columns });
}

/** Copies a sheet's present values to a new sheet, and says what was made. */
export async function copyValues(workbook: Workbook, sheet: string, language: Language): Promise<Text> {
  const contents = await readSheet(workbook, sheet);
  const { values } = contents;
  const layout = candidates(sheet, values[0][0]).find((candidate) => fits(candidate, values));
  const columnWidths = Object.fromEntries(values[0].map((_, column) => [column, PLAIN_WIDTH]));
  const plan = valuesOnly(sheet, contents, layout?.look ?? { styles: [], charts: [], columnWidths }, language);
  const copy = await workbook.addSheet(plan);
  if (!layout) return tablesMessages.copiedPlain({ sheet: copy });
  remember(copy, { ...plan, ...layout.look });
  return tablesMessages.built({ sheet: copy });
}
