import { catalogue, Problem } from "../../engine/message";
import type { Result } from "../../functions/runner";

/** Excel on the web drops a result above 5 MB, about 245,000 numbers, and leaves the cell at #BUSY! for ever. */
const MOST_CELLS_ON_THE_WEB = 200_000;

const messages = catalogue("excel", {
  tooLargeForWeb: ({ cells, limit }: { cells: number; limit: number }) => ({
    en: `The result has ${cells.toLocaleString("en")} cells, and Excel on the web takes at most ${limit.toLocaleString("en")} from one formula. Split it over several formulas, or use desktop Excel.`,
    id: `Hasilnya ${cells.toLocaleString("id")} sel, padahal Excel di web menerima paling banyak ${limit.toLocaleString("id")} sel dari satu rumus. Bagi menjadi beberapa rumus, atau pakai Excel desktop.`,
  }),
});

/** The functions need no more of Office than `CustomFunctions`, so this assumes nothing else. */
function isOnTheWeb(): boolean {
  return typeof Office !== "undefined" && String(Office.context?.platform) === "OfficeOnline";
}

/** The result, if it can reach the sheet in this Excel. */
export function deliverable(result: Result): Result {
  const cells = result.length * result[0].length;
  if (cells > MOST_CELLS_ON_THE_WEB && isOnTheWeb()) {
    throw new Problem(messages.tooLargeForWeb({ cells, limit: MOST_CELLS_ON_THE_WEB }));
  }
  return result;
}
