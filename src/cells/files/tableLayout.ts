// How mortality tables are laid out on a sheet, so that the range reads back as they were.
import type { Language, Text } from "../../engine/message";
import type { Cell } from "../cell";
import type { RowAges } from "../table/rowAges";
import { checkSheetSize } from "./limits";

export const HEADERS = {
  age: { en: "Age", id: "Usia" },
  issue: { en: "Issue age", id: "Usia masuk" },
  attained: { en: "Attained age", id: "Usia tercapai" },
  year: { en: "Year", id: "Tahun" },
  ultimate: { en: "Ultimate", id: "Ultima" },
} satisfies Record<string, Text>;

/** The headers of a select grid, and of its ultimate table. */
export function selectHeaders(years: number, rowAges: RowAges, language: Language): string[][] {
  const say = (key: keyof typeof HEADERS): string => HEADERS[key][language];
  return [
    [say(rowAges), ...Array.from({ length: years }, (_, at) => `${say("year")} ${at + 1}`)],
    [say("attained"), say("ultimate")],
  ];
}

/** The titles and an empty row, then the tables side by side with an empty column between them. */
export function sideBySide(
  titles: readonly string[],
  headers: readonly (readonly string[])[],
  tables: readonly (readonly (readonly Cell[])[])[],
  fileName: string,
): { cells: Cell[][]; headerRow: number } {
  const height = tables.reduce((most, { length }) => Math.max(most, length), 0);
  const width = headers.reduce((sum, header) => sum + header.length + 1, -1);
  const headerRow = titles.length + 1;
  checkSheetSize(fileName, headerRow + 1 + height, width);
  const across = (cellAt: (table: number, column: number) => Cell | undefined): Cell[] =>
    headers
      .flatMap((header, table) => [...header.map((_, column) => cellAt(table, column) ?? null), null])
      .slice(0, width);
  const cells = [
    ...[...titles, ""].map((title) => across((table, column) => (table + column === 0 && title) || null)),
    across((table, column) => headers[table][column]),
    ...Array.from({ length: height }, (_, row) => across((table, column) => tables[table][row]?.[column])),
  ];
  return { cells, headerRow };
}
