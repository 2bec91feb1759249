// Fits a table's columns to the page, in several parts if need be.
import type { Inline, TableBlock } from "../content";
import { SIZES, TEXT_WIDTH } from "./page";

/** Columns of a table that go side by side, by their places in it, and their widths in twips. */
export interface Part {
  readonly columns: readonly number[];
  readonly widths: readonly number[];
}

export const CELL_PADDING = 60;
/** A digit is half an em wide. The rest is room for a bold letter or another font. */
const CHARACTER = 0.54 * 20 * SIZES.table;
/** A longer text is wrapped. */
const LONGEST_LINE = 36;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);
const longestWord = (text: string): number => Math.max(...text.split(" ").map((word) => word.length));
const lengthOf = (part: Inline = ""): number =>
  typeof part === "string"
    ? part.length
    : part.latex.replace(/\\text|\\(?:left|right|,)|[{}^_ ]/g, "").replace(/\\[a-z]+/gi, "x").length;

function leastWidths({ columns, rows }: TableBlock): number[] {
  return columns.map(({ title, symbol, group = "" }, place) => {
    const held = rows.reduce((most, { cells }) => {
      const runsOn = place === cells.length - 1 && cells.length < columns.length;
      return runsOn ? most : Math.max(most, lengthOf(cells[place]));
    }, 0);
    const sharing = columns.filter((other) => (other.group ?? "") === group).length;
    const header = Math.max(longestWord(title), lengthOf(symbol), longestWord(group) / sharing);
    return Math.min(Math.max(held, header), LONGEST_LINE) * CHARACTER + 2 * CELL_PADDING;
  });
}

/** Every part starts with the columns that name the rows. A group stays in one part unless it is too wide for any. */
export function fitColumns(table: TableBlock): Part[] {
  const least = leastWidths(table);
  const widthOf = (places: readonly number[]): number => sum(places.map((place) => least[place]));
  const all = table.columns.map((_, place) => place);
  const naming = all.filter((place) => table.columns.slice(0, place + 1).every(({ key }) => key));
  const keys = widthOf(naming) > TEXT_WIDTH / 2 ? [0] : naming;
  const fits = (places: readonly number[]): boolean => widthOf(places) <= TEXT_WIDTH;
  const parts = [[...keys]];
  for (const place of all.slice(keys.length)) {
    const { group } = table.columns[place];
    const members = all.filter((other) => other >= place && group && table.columns[other].group === group);
    const opensGroup = group && group !== table.columns[place - 1]?.group && fits([...keys, ...members]);
    const latest = parts[parts.length - 1];
    if (fits([...latest, ...(opensGroup ? members : [place])])) latest.push(place);
    else parts.push([...keys, place]);
  }
  return parts.map((columns) => ({
    columns,
    widths: columns.map((place) => Math.floor((least[place] * TEXT_WIDTH) / widthOf(columns))),
  }));
}
