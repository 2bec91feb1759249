import { isErrorValue } from "../cell";

const MISSING = new Set([
  ".",
  "..",
  "...",
  "…",
  "-",
  "--",
  "–",
  "—",
  "na",
  "n/a",
  "n.a.",
  "n.a",
  "#n/a",
  "nd",
  "nan",
  "null",
]);

/** What publishers print where they have no value. */
export function isMissingMark(text: string): boolean {
  return MISSING.has(text.trim().toLowerCase());
}

const SLIP = /^[-+(<>~*]? ?\d+(?:[.,]+\d\S{0,12}(?: ?[%*)]+| \(?[a-z]\)?| per ?[cs]ent?)?|\*+)$/;

/** A number with a slip or a footnote mark in it, such as `5.75*`, or an error value. It is no header or footer. */
export function isSpoiltNumber(text: string): boolean {
  return SLIP.test(text.trim()) || isErrorValue(text.trim());
}

const SUMMARY =
  /^\W*(?:average|avg|mean|median|total|sum|count|min(?:imum|imal)?|max(?:imum)?|maks(?:imum|imal)?|st(?:an)?d|sd|var(?:ian[cs]?[ei]?)?|rata|rerata|rataan|jumlah|simpangan|tertinggi|terendah|annual|tahunan|n\s*[=:]?$)(?:\b|ev|ard?|$)/i;

/** The label of a row or column that sums up the others. */
export function isSummaryLabel(text: string): boolean {
  return SUMMARY.test(text);
}

/** The header of a running number. */
export function isCounterHeader(text: string): boolean {
  return /^(?:no|nomor|nomer|no\.? urut|nr|num|number|#|id|index|indeks|obs|row)\.?$/i.test(text.trim());
}
