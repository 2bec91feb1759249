// Ages as tables print them: `40 tahun`, `[40]`, the year `40-41`, the open age `85+` and the band `5-9`.
import type { Cell } from "../cell";

export interface AgeText {
  /** The first age that it covers. */
  readonly age: number;
  /** An open age has no end, and a band ends more than a year on. */
  readonly span?: "open" | "band";
}

const FILLER = /ages?|usia|umur|years?|yrs?|tahun|thn?|old|[\s[\]]/g;
const OPEN =
  /^(?:≥|⩾|>=)(\d{1,3})$|^(\d{1,3})(?:\+|(?:and|or|&)(?:over|above|up|more|er)|plus|(?:dan)?keatas|ataulebih)$/;
const RANGE = /^(\d{1,3})(?:[-–—−]|to|s\.?\/?d\.?|sampai)(\d{1,3})$/;

export function ageInText(cell: Cell): AgeText | undefined {
  if (typeof cell !== "string" || cell.length > 40) return undefined;
  // "Year 1" and "Tahun 1" head a select grid's durations.
  if (/^\s*(?:year|yr|tahun)/i.test(cell)) return undefined;
  const text = cell.toLowerCase().replace(FILLER, "");
  if (/^\d{1,3}$/.test(text)) return { age: Number(text) };
  if (/^(?:<|under)1$/.test(text)) return { age: 0 };
  const open = OPEN.exec(text);
  if (open) return { age: Number(open[1] ?? open[2]), span: "open" };
  const [from, to] = RANGE.exec(text)?.slice(1).map(Number) ?? [];
  if (to > from + 1) return { age: from, span: "band" };
  return to === from + 1 ? { age: from } : undefined;
}
