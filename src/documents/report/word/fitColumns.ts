// Fits a table's columns to the page, in several parts if need be.
import type { Inline, TableBlock } from "../content";
import { SIZES, TEXT_WIDTH } from "./page";

/** Columns of a table that go side by side, by their places in it, and their widths in twips. */
export interface Part {
  readonly columns: readonly number[];
  readonly widths: readonly number[];
}

export const CELL_PADDING = 60;
/** In twips, with a little room for a font that stands in for ours. */
const EM = 1.04 * 20 * SIZES.table;
/** A text wider than this many ems is wrapped. */
const WIDEST = 18;
const BOLD = 1.08;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/** The width of a text in Times, near enough. */
function ems(text: string): number {
  const widthOf = (letter: string): number =>
    /[ .,:;|()ijlt]/.test(letter) ? 0.28 : /[A-Z%mw]/.test(letter) ? 0.74 : 0.5;
  return sum([...text].map(widthOf));
}

const widestWord = (text: string): number => BOLD * Math.max(...text.split(" ").map(ems));

/** A symbol is set larger than the figures. Its scripts are smaller, and those above stand over those below. */
function symbolEms(symbol: Inline = ""): number {
  const letters = typeof symbol === "string" ? symbol : symbol.latex.replace(/\^\{.*?\}|\\[a-z]+|[{}_\\]/gi, "");
  return (ems(letters) * SIZES.body) / SIZES.table;
}

function leastWidths({ columns, rows }: TableBlock): number[] {
  return columns.map(({ title, symbol, group = "" }, place) => {
    const held = rows.reduce((most, { cells }) => {
      const runsOn = place >= cells.length - 1 && cells.length < columns.length;
      return runsOn ? most : Math.max(most, ems(cells[place]));
    }, 0);
    const sharing = columns.filter((other) => (other.group ?? "") === group).length;
    const header = Math.max(widestWord(title), symbolEms(symbol), widestWord(group) / sharing);
    return Math.min(Math.max(held, header), WIDEST) * EM + 2 * CELL_PADDING;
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
