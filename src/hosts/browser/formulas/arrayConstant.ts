import type { Cell, Grid } from "../../../cells/cell";

const ITEM = /\s*("(?:[^"]|"")*"|[^,;"]+?)\s*([,;]|$)/gy;

/**
 * Reads an array constant that holds text, which Univer cuts at every comma and semicolon, even within quotes:
 * `{"GOMPERTZ(B=0.001; c=1.1)","SULT"}`. Undefined for any other token.
 */
export function arrayConstantWithText(token: string): Grid | undefined {
  const inside = /^\s*\{(.*".*)\}\s*$/s.exec(token)?.[1];
  if (inside === undefined) return undefined;
  const rows: Cell[][] = [[]];
  for (const [, item, separator] of inside.matchAll(ITEM)) {
    const cell = literal(item);
    if (cell === undefined) return undefined;
    rows[rows.length - 1].push(cell);
    if (separator === ";") rows.push([]);
    if (separator === "") return rows.every((row) => row.length === rows[0].length) ? rows : undefined;
  }
  return undefined;
}

function literal(item: string): Cell | undefined {
  if (item.startsWith('"')) return item.slice(1, -1).replaceAll('""', '"');
  if (/^(true|false)$/i.test(item)) return item.toLowerCase() === "true";
  return item.trim() !== "" && Number.isFinite(Number(item)) ? Number(item) : undefined;
}
