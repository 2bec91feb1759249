import { writeXlsx } from "../../src/documents/xlsx/writeXlsx";

/** An .xlsx file with a sheet for each list of rows. A cell may be given as an object, and a name that starts with _ is hidden. */
export function workbookOf(rowsByName) {
  const sheets = Object.entries(rowsByName).map(([name, rows]) => ({
    name,
    hidden: name.startsWith("_"),
    cells: rows.flatMap((cells, row) =>
      cells.map((cell, column) => ({ row, column, ...(typeof cell === "object" ? cell : { value: cell }) })),
    ),
    merges: [],
    charts: [],
  }));
  return writeXlsx({ sheets, names: [] }, "anySpreadsheet").bytes;
}
