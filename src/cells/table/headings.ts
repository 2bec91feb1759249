import { isEmpty } from "../layout/view";
import type { TableSheet } from "./ages";
import type { Sex, Tabulated } from "./table";
import {
  headerText,
  isAgeHeader,
  isCentral,
  isOtherQuantity,
  placesIn,
  quantityIn,
  sexesByInitial,
  sexIn,
} from "./words";

/** What the rows above a column of values say about it. */
export interface Heading {
  readonly index: number;
  /** The texts in its own cells, nearest first. */
  readonly own: readonly string[];
  /** Those, and the headers that span it from the left. */
  readonly path: readonly string[];
  /** Its name for people: "Male qx". */
  readonly header: string;
  readonly sex?: Sex;
  /** "central" is a central death rate or a force, which looks like q and is not. */
  readonly quantity?: Tabulated | "central" | "other";
  /** The decimal places of its scale, 3 for per mille, and whether its own header gives them. */
  readonly scale?: { readonly places: number; readonly own: boolean };
}

const MOST_HEADER_ROWS = 3;
/** Longer text is a description, which may mention anything. */
const LONGEST_TITLE = 160;

function firstOf<T>(texts: readonly string[], read: (text: string) => T | undefined): T | undefined {
  for (const text of texts) {
    const found = read(text);
    if (found !== undefined) return found;
  }
  return undefined;
}

const kindIn = (text: string): Heading["quantity"] =>
  quantityIn(text) ?? (isCentral(text) ? "central" : isOtherQuantity(text) ? "other" : undefined);

function textsIn({ view, contents }: TableSheet, row: number): string[] {
  return contents.map((column, index) => {
    const text = column[row] === "text" ? headerText(view.at(row, index)) : "";
    return text.length > LONGEST_TITLE || /^\(\d+\)$/.test(text) ? "" : text;
  });
}

/** Each header carried over the blank cells on its right, as a merged cell arrives. */
function spanning(texts: readonly string[]): string[] {
  let carried = "";
  return texts.map((text) => {
    if (text) carried = isAgeHeader(text) ? "" : text;
    return text || carried;
  });
}

/** Where the lowest headers repeat (qx px, qx px), a header anywhere over a block, its middle too, is for that block. */
function overBlocks(texts: readonly string[], lowest: readonly string[], first: number): string[] | undefined {
  const starts = lowest.flatMap((text, index) =>
    index >= first && text !== "" && text === lowest[first] ? [index] : [],
  );
  const blocks = starts.map((start, at) => texts.slice(start, starts[at + 1]));
  if (blocks.length < 2 || blocks.some((block) => block.filter(Boolean).length !== 1)) return undefined;
  return [...texts.slice(0, first), ...blocks.flatMap((block) => block.map(() => block.join("")))];
}

/** The row next to the body, where durations and years are headers too. Undefined if it only numbers the columns. */
function lowestHeaders(sheet: TableSheet, row: number): string[] | undefined {
  const cells = sheet.view.row(row);
  const headers = textsIn(sheet, row).map((text, index) => {
    const cell = cells[index];
    // A 0 is a duration, and not a blank, in front of a 1.
    const blank = isEmpty(cell) && !(cell === 0 && Number(cells[index + 1]) === 1);
    return text || (blank || String(cell).length > LONGEST_TITLE ? "" : String(cell).trim());
  });
  const isNumber = (text: string, index: number): boolean =>
    text === "" || text === `(${index + 1})` || (text === String(index + 1) && headers[0] === "1");
  return headers.every(isNumber) ? undefined : headers;
}

/** The header rows, nearest first, and the titles beyond them or beyond an empty row. */
function rowsAbove(sheet: TableSheet, top: number): { headerRows: string[][]; titles: string[] } {
  const headerRows: string[][] = [];
  const titles: string[] = [];
  let apart = false;
  for (let row = top - 1; row >= 0; row--) {
    if (sheet.view.isEmptyRow(row)) apart = headerRows.length > 0;
    else if (apart || headerRows.length === MOST_HEADER_ROWS) titles.push(textsIn(sheet, row).join(" ").trim());
    else {
      const headers = headerRows.length === 0 ? lowestHeaders(sheet, row) : textsIn(sheet, row);
      if (headers) headerRows.push(headers);
    }
  }
  return { headerRows, titles };
}

/** The headings of the given columns, for a table whose body runs from row `top` to row `bottom`. */
export function readHeadings(sheet: TableSheet, columns: readonly number[], top: number, bottom: number): Heading[] {
  const { view } = sheet;
  const { headerRows, titles } = rowsAbove(sheet, top);
  const footers: string[] = [];
  for (let row = bottom + 1; row < view.rows; row++)
    if (!view.isEmptyRow(row)) footers.push(textsIn(sheet, row).join(" "));

  const isTitle = (texts: readonly string[]): boolean =>
    new Set(texts.filter(Boolean)).size === 1 && texts[0] !== "" && texts.length > 1;
  const spans = headerRows.map((texts, depth) =>
    depth === 0 && !isTitle(texts) ? texts : (overBlocks(texts, headerRows[0], columns[0]) ?? spanning(texts)),
  );
  const paths = columns.map((index) => spans.map((texts) => texts[index]));
  const initials = headerRows.map((_, depth) => sexesByInitial(paths.map((path) => path[depth])));
  const outerPlaces = firstOf([...titles, ...footers], (text) => (placesIn(text) === 2 ? undefined : placesIn(text)));

  return columns.map((index, at) => {
    const own = headerRows.map((texts) => texts[index]).filter(Boolean);
    const path = paths[at].filter(Boolean);
    const named = paths[at].filter((text, depth) => text && !isTitle(headerRows[depth]));
    const centralByTitle = firstOf([...path, ...titles], kindIn) === "central";
    const ownPlaces = firstOf(named.slice(0, 1), placesIn);
    const places = ownPlaces ?? firstOf(path, placesIn) ?? outerPlaces;
    return {
      index,
      own,
      path,
      header: [...new Set(named)].reverse().join(" "),
      sex: firstOf(named, sexIn) ?? initials.find((sexes) => sexes[at])?.[at] ?? firstOf([...path, ...titles], sexIn),
      quantity: firstOf(named, kindIn) ?? (centralByTitle ? "central" : undefined),
      scale: places === undefined ? undefined : { places, own: ownPlaces !== undefined },
    };
  });
}
