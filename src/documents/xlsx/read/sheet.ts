import { parseXML } from "@borgar/simple-xml";
import type { Workbook } from "@borgar/xlsx-convert";
import { DAYS_TO_1904 } from "../../../cells/dates";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../../cells/sheetSize";
import { absoluteAddress } from "../../../studies/address";
import type { PlannedChoice } from "../../../studies/plan";
import type { BookCell, BookSheet, BookStyle } from "../../book";
import { areaOf, COLUMN_MARGIN, parseArea } from "../areas";
import { readChart } from "./charts";
import { readFormula, type SpillOf } from "./formulas";
import type { Feature } from "./messages";
import { showsDate } from "./styles";

type Stored = Workbook["sheets"][number];

/** The converter gives widths in pixels. With a digit this wide it rounds nothing away. */
export const DIGIT_PIXELS = 700;
/** Files size their columns up to the sheet's edge. Past the cells in use, this many keep their width. */
const SPARE_COLUMNS = 26;

/** A workbook being read, and what has been left out so far. */
export interface Reading {
  readonly stored: Workbook;
  readonly styles: readonly (BookStyle | undefined)[];
  readonly features: Set<Feature>;
  /** Addresses of the formulas that became values. */
  readonly lostFormulas: string[];
}

export function spillsSeenFrom(own: string | undefined, { sheets }: Workbook): SpillOf {
  return (reference) => {
    const sheet = sheets.find(({ name }) => name === (parseArea(reference)?.sheet ?? own));
    const start = reference.lastIndexOf("!") + 1;
    const spill = sheet?.cells[reference.slice(start).replaceAll("$", "")]?.F;
    return spill && reference.slice(0, start) + absoluteAddress(areaOf(spill));
  };
}

function readCells(sheet: Stored, { stored, styles, features, lostFormulas }: Reading): BookCell[] {
  const spillOf = spillsSeenFrom(sheet.name, stored);
  const from1904 = stored.calculationProperties?.epoch === 1904;
  return Object.entries(sheet.cells).map(([address, { v = null, t, f, F, s = 0, dt, l }]) => {
    if (typeof v === "number" && !Number.isFinite(v)) throw new Error(`${address} holds no number.`);
    const { row, column } = areaOf(address);
    const style = styles[s];
    const value = from1904 && typeof v === "number" && showsDate(style?.numberFormat) ? v + DAYS_TO_1904 : v;
    // The converter writes #REF! for another workbook that it cannot name.
    const unnamed = t !== "e" && String(f).includes("#REF!");
    const formula = f && !unnamed ? readFormula(String(f), spillOf) : undefined;
    const spill = formula && F ? areaOf(F) : undefined;
    if (dt || (f && !formula)) lostFormulas.push(`${sheet.name}!${address}`);
    if (l !== undefined) features.add("links");
    return {
      row,
      column,
      value,
      ...(t === "e" && { error: true }),
      ...(formula && { formula }),
      ...(spill && spill.rows * spill.columns > 1 && { spill }),
      ...(style && { style }),
    };
  });
}

/** The sizes of rows or columns by index, and those that are hidden. */
function readSizes(
  runs: Stored["rows"] = [],
  most: number,
  convert: (size: number) => number,
): [Record<number, number>, number[]] {
  const sizes: Record<number, number> = {};
  const hidden: number[] = [];
  let index = 0;
  for (const { start, end, size = NaN } of [...runs].sort((a, b) => a.start - b.start)) {
    for (index = Math.max(index, Math.ceil(start) - 1); index < Math.min(end, most); index++) {
      if (size === 0) hidden.push(index);
      else if (size > 0) sizes[index] = Math.max(0.1, Number(convert(size).toFixed(2)));
    }
  }
  return [sizes, hidden];
}

/** Drop-down lists whose words are typed into the rule. The converter reads no validation. */
function readChoices(xml: string, features: Set<Feature>): PlannedChoice[] {
  const start = xml.search(/<(?:\w+:)?dataValidations[\s>]/);
  const end = xml.indexOf("dataValidations>", xml.indexOf(">", start));
  if (start < 0 || end < 0) return [];
  const rules = parseXML(xml.slice(start, end + "dataValidations>".length)).getElementsByTagName("dataValidation");
  return rules.flatMap((rule) => {
    const words = /^"([^]*)"$/.exec(rule.querySelector("formula1")?.textContent ?? "")?.[1];
    const places = rule.getAttribute("sqref");
    if (rule.getAttribute("type") !== "list" || !words || !places) {
      features.add("validation");
      return [];
    }
    const values = words.replaceAll('""', '"').split(",");
    return places
      .trim()
      .split(/\s+/)
      .map((place) => ({ area: areaOf(place), values }));
  });
}

export function readSheet(sheet: Stored, xml: string, reading: Reading): BookSheet {
  const { features } = reading;
  const cells = readCells(sheet, reading);
  const columns = Math.min(
    SHEET_COLUMNS,
    cells.reduce((most, { column }) => Math.max(most, column), 0) + SPARE_COLUMNS,
  );
  const [columnWidths, hiddenColumns] = readSizes(
    sheet.columns,
    columns,
    (pixels) => pixels / DIGIT_PIXELS - COLUMN_MARGIN,
  );
  const [rowHeights, hiddenRows] = readSizes(sheet.rows, SHEET_ROWS, (points) => points);
  const charts = (sheet.drawings ?? []).flatMap((drawing) => {
    const chart = readChart(drawing, sheet.name, reading.stored);
    if (!chart) features.add(drawing.content[0]?.type === "chart" ? "charts" : "pictures");
    return chart ?? [];
  });
  if (sheet.conditionalFormatting?.length) features.add("conditional");
  if (sheet.notes?.length || sheet.comments?.length) features.add("comments");
  const view = sheet.views?.[0];
  return {
    name: sheet.name,
    cells,
    merges: (sheet.merges ?? []).map(areaOf),
    columnWidths,
    rowHeights,
    hiddenRows,
    hiddenColumns,
    choices: readChoices(xml, features),
    charts,
    hideGridlines: view?.showGridLines === false,
    hidden: Boolean(sheet.hidden),
    ...(view?.panes && { frozen: { rows: view.panes.rows ?? 0, columns: view.panes.columns ?? 0 } }),
  };
}
