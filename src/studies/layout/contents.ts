import type { Text } from "../../engine/message";
import { applied } from "../formulas/functions";
import { Reference } from "../formulas/reference";
import type { TableOutline } from "../outline";
import { WORDS } from "../words";
import { LOOK } from "./look";
import { areaAt, type Sheet } from "./sheet";

/** A kind of table, and the run of the sheet's tables that it wrote. */
export interface Chapter {
  readonly name: Text;
  readonly row: number;
  readonly first: number;
  readonly count: number;
}

const LABELS = {
  title: { en: "Tables on this sheet", id: "Tabel di lembar ini" },
  row: { en: "row", id: "baris" },
} satisfies Record<string, Text>;

/** With a title before them, and a blank row after. */
export const contentsRows = (chapters: number): number => 2 + chapters;

/** A line for each kind of table: its numbers, the row where it starts, and its name. */
export function writeContents(sheet: Sheet, chapters: readonly Chapter[], tables: readonly TableOutline[]): void {
  sheet.paragraph(LABELS.title, LOOK.caption);
  for (const { name, row, first, count } of chapters) {
    const numbers =
      count > 1 ? `${sheet.say(WORDS.tables)} ${first + 1}–${first + count}` : `${sheet.say(WORDS.table)} ${first + 1}`;
    const start = applied("ROW", [new Reference(areaAt(row, 0), [[null]])], [[row + 1]]);
    const line = [numbers, start, count > 1 ? sheet.say(name) : tables[first].title];
    const cells = sheet.put(sheet.row++, 0, [line], { align: "left" });
    sheet.format(cells.column(1), `"${sheet.say(LABELS.row)} "0`);
  }
}
