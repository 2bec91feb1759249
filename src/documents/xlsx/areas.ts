import { addA1RangeBounds, parseA1Ref } from "@borgar/fx";
import type { Area } from "../../studies/plan";

/** A stored width includes 5 pixels of margin, where a digit has 7. */
export const COLUMN_MARGIN = 5 / 7;

/** `B2:C9` or `'BI rate'!$B$2` as an area. Undefined for anything else. */
export function parseArea(reference: string): { area: Area; sheet?: string } | undefined {
  const parsed = parseA1Ref(reference);
  if (!parsed || !("range" in parsed)) return undefined;
  const { top, left, bottom, right } = addA1RangeBounds(parsed.range);
  const [row, column] = [Number(top), Number(left)];
  const area = { row, column, rows: Number(bottom) - row + 1, columns: Number(right) - column + 1 };
  return { area, sheet: parsed.context?.join("!") || undefined };
}

/** The same where a sound file can hold nothing else. */
export function areaOf(reference: string): Area {
  const parsed = parseArea(reference);
  if (!parsed) throw new Error(`${reference} is not an address.`);
  return parsed.area;
}
