import { formulaString } from "../../../functions/formulaText";
import { address } from "../../../studies/address";
import type { PlannedChoice } from "../../../studies/plan";
import type { BookSheet } from "../../book";
import { COLUMN_MARGIN } from "../areas";
import type { Note } from "./messages";
import type { Styles } from "./styles";
import type { StoredCell } from "./values";
import { counted, NAMESPACES, tag, text, type Xml } from "./xml";

/** Any other error needs parts that only newer Excels know. */
const ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];
/** Text that Excel would take for something else if the cell were edited. */
const MISTAKABLE = /^[\s\d=+\-.,'#@(]|^(?:true|false)$/i;
const LONGEST_TEXT = 32_767;
const LONGEST_LIST = 255;
const DEFAULT_WIDTH = 8.43;
const A4 = 9;

const cellAddress = (row: number, column: number): string => address({ row, column });
const ascending = (indices: Iterable<number | string>): number[] =>
  [...new Set([...indices].map(Number))].sort((a, b) => a - b);

/** A cell's type, and its value's element. */
function valueXml(cell: StoredCell, note: Note): [type: string | undefined, value: Xml] {
  const { value } = cell;
  const calculated = cell.formula !== undefined || cell.array !== undefined;
  if (value === null || (value === "" && !calculated)) return [undefined, undefined];
  if (cell.error || (typeof value === "number" && !Number.isFinite(value))) {
    note("errors", cell);
    return ["e", tag("v", {}, ERRORS.find((error) => error === value) ?? "#VALUE!")];
  }
  if (typeof value !== "string")
    return [typeof value === "boolean" ? "b" : undefined, tag("v", {}, String(Number(value)))];
  if (value.length > LONGEST_TEXT) note("longText", cell);
  const written = text(value.slice(0, LONGEST_TEXT));
  const spaces = { "xml:space": /^\s|\s$|\n/.test(value) && "preserve" };
  return calculated ? ["str", tag("v", spaces, written)] : ["inlineStr", tag("is", {}, tag("t", spaces, written))];
}

function cellXml(cell: StoredCell, styles: Styles, note: Note): string {
  const { row, column, formula, style = {} } = cell;
  const [type, value] = valueXml(cell, note);
  const array = formula === undefined ? undefined : cell.array;
  const look = styles.numberOf(style, type === "inlineStr" && MISTAKABLE.test(String(cell.value)));
  return tag(
    "c",
    // `cm` makes an array formula dynamic. An older Excel ignores it, and shows the formula in braces.
    { r: cellAddress(row, column), s: look || undefined, t: type, cm: array && 1 },
    formula && tag("f", { t: array && "array", ref: array && address(array) }, text(formula)),
    value,
  );
}

function rowsXml(
  { rowHeights = {}, hiddenRows = [] }: BookSheet,
  cells: Iterable<StoredCell>,
  styles: Styles,
  note: Note,
): string[] {
  const rows: string[][] = [];
  for (const cell of [...cells].sort((a, b) => a.row - b.row || a.column - b.column))
    (rows[cell.row] ??= []).push(cellXml(cell, styles, note));
  const hidden = new Set(hiddenRows);
  return ascending([...Object.keys(rows), ...Object.keys(rowHeights), ...hidden]).map((row) =>
    tag(
      "row",
      { r: row + 1, ht: rowHeights[row], hidden: hidden.has(row), customHeight: row in rowHeights },
      rows[row],
    ),
  );
}

function columnsXml({ columnWidths = {}, hiddenColumns = [] }: BookSheet): Xml {
  const columns = ascending([...Object.keys(columnWidths), ...hiddenColumns]).map((column) =>
    tag("col", {
      min: column + 1,
      max: column + 1,
      width: Math.min(255, (columnWidths[column] ?? DEFAULT_WIDTH) + COLUMN_MARGIN).toFixed(4),
      hidden: hiddenColumns.includes(column),
      customWidth: true,
    }),
  );
  return columns.length > 0 && tag("cols", {}, columns);
}

function viewXml({ frozen, hideGridlines }: BookSheet, active: boolean): string {
  const { rows = 0, columns = 0 } = frozen ?? {};
  const pane = {
    xSplit: columns || undefined,
    ySplit: rows || undefined,
    topLeftCell: cellAddress(rows, columns),
    activePane: `${rows > 0 ? "bottom" : "top"}${columns > 0 ? "Right" : "Left"}`,
    state: "frozen",
  };
  const view = { showGridLines: hideGridlines ? 0 : undefined, tabSelected: active, workbookViewId: 0 };
  return tag("sheetViews", {}, tag("sheetView", view, rows + columns > 0 && tag("pane", pane)));
}

/** With no error message, a list offers its words and refuses nothing. */
function choiceXml({ area, values }: PlannedChoice, note: Note): string[] {
  const list = values.join(",");
  if (list.length > LONGEST_LIST || values.some((value) => value.includes(","))) {
    note("longList", area);
    return [];
  }
  return [
    tag(
      "dataValidation",
      { type: "list", allowBlank: true, sqref: address(area) },
      tag("formula1", {}, text(formulaString(list))),
    ),
  ];
}

export interface SheetContent {
  readonly cells: Iterable<StoredCell>;
  readonly conditionalFormats: Xml;
  readonly active: boolean;
}

/** The elements stand in the order of the schema's `CT_Worksheet`, which Excel insists on. */
export function sheetXml(sheet: BookSheet, content: SheetContent, styles: Styles, note: Note): string {
  // A sheet without gridlines is laid out as a page, so it prints one page wide.
  const isPage = sheet.hideGridlines;
  return tag(
    "worksheet",
    { xmlns: NAMESPACES.sheet, "xmlns:r": NAMESPACES.relationships },
    isPage && tag("sheetPr", {}, tag("pageSetUpPr", { fitToPage: true })),
    viewXml(sheet, content.active),
    tag("sheetFormatPr", { defaultRowHeight: 15 }),
    columnsXml(sheet),
    tag("sheetData", {}, rowsXml(sheet, content.cells, styles, note)),
    counted(
      "mergeCells",
      sheet.merges.map((area) => tag("mergeCell", { ref: address(area) })),
    ),
    content.conditionalFormats,
    counted(
      "dataValidations",
      (sheet.choices ?? []).flatMap((choice) => choiceXml(choice, note)),
    ),
    tag("pageMargins", { left: 0.5, right: 0.5, top: 0.6, bottom: 0.6, header: 0.3, footer: 0.3 }),
    isPage && tag("pageSetup", { paperSize: A4, fitToHeight: 0, orientation: "landscape" }),
    sheet.charts.length > 0 && tag("drawing", { "r:id": "rId1" }),
  );
}
