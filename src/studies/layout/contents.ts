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
  readonly first: number;
  readonly count: number;
}

const LABELS = {
  title: { en: "Tables on this sheet", id: "Tabel di lembar ini" },
  row: { en: "row", id: "baris" },
} satisfies Record<string, Text>;

export const contentsRows = (chapters: number): number => 1 + chapters;

/** A line for each kind of table: its numbers, the row where it starts, and its name. */
export function writeContents(sheet: Sheet, chapters: readonly Chapter[], tables: readonly TableOutline[]): void {
  sheet.paragraph(sheet.say(LABELS.title), LOOK.caption);
  for (const { name, first, count } of chapters) {
    const { title, captionRow } = tables[first];
    const numbers = count > 1 ? `${first + 1}–${first + count}` : first + 1;
    const row = applied("ROW", [new Reference(areaAt(captionRow, 0), [[null]])], [[captionRow + 1]]);
    const line = [`${sheet.say(WORDS.table)} ${numbers}`, row, count > 1 ? sheet.say(name) : title];
    const cells = sheet.put(sheet.row++, 0, [line], { align: "left" });
    sheet.format(cells.column(1), `"${sheet.say(LABELS.row)} "0`);
  }
}
