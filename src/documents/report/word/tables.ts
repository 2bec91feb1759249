import {
  BorderStyle,
  type ITableCellBorders,
  Paragraph,
  Table,
  TableBorders,
  TableCell,
  TableRow,
  TextRun,
} from "docx";
import type { Column, Inline, Row, TableBlock } from "../content";
import { CELL_PADDING, fitColumns, type Part } from "./fitColumns";
import { SIZES, STYLES, TEXT_WIDTH } from "./page";
import { caption, counter, displayed, runs } from "./text";

const RULE = { style: BorderStyle.SINGLE, size: 6, color: "000000" };
/** So many rows stay with the header, and with the notes. */
const ROWS_KEPT_TOGETHER = 3;
/** A table no longer than this is not broken across pages. */
const SHORT_TABLE = 14;
const NUMBER_WIDTH = 600;

function fixedTable(rows: TableRow[], widths: readonly number[]): Table {
  return new Table({
    rows,
    columnWidths: widths,
    width: { size: widths.reduce((total, width) => total + width), type: "dxa" },
    layout: "fixed",
    borders: TableBorders.NONE,
    margins: { left: CELL_PADDING, right: CELL_PADDING },
  });
}

interface CellLook {
  readonly align: Column["align"];
  readonly keepNext: boolean;
  readonly borders: ITableCellBorders;
  readonly span?: number;
  readonly bold?: boolean;
  readonly italics?: boolean;
  /** In half points. */
  readonly size?: number;
}

function cell(content: Inline, { align, keepNext, borders, span = 1, ...look }: CellLook): TableCell {
  // Beside a run, even an empty one, an equation follows its paragraph's alignment.
  const children = [...runs(content, look), ...(typeof content === "string" ? [] : [new TextRun("\u200b")])];
  return new TableCell({
    children: [new Paragraph({ style: STYLES.cell, alignment: align, keepNext, children })],
    columnSpan: span > 1 ? span : undefined,
    verticalAlign: "bottom",
    borders,
  });
}

function headerRows(columns: readonly Column[]): TableRow[] {
  const grouped = columns.some(({ group }) => group);
  const symbols = columns.some(({ symbol }) => symbol);
  const look = { keepNext: true, bold: true };
  const groups = columns.flatMap(({ group }, place) => {
    if (group && group === columns[place - 1]?.group) return [];
    let span = 1;
    while (group && columns[place + span]?.group === group) span++;
    return cell(group ?? "", {
      ...look,
      span,
      align: "center",
      borders: { top: RULE, bottom: group ? RULE : undefined },
    });
  });
  const titles = columns.map(({ title, align }) =>
    cell(title, { ...look, align, borders: { top: grouped ? undefined : RULE, bottom: symbols ? undefined : RULE } }),
  );
  const notation = columns.map(({ symbol = "", align }) =>
    cell(symbol, { keepNext: true, italics: true, size: 2 * SIZES.body, align, borders: { bottom: RULE } }),
  );
  return [...(grouped ? [groups] : []), titles, ...(symbols ? [notation] : [])].map(
    (children) => new TableRow({ children, tableHeader: true, cantSplit: true }),
  );
}

function partTable({ columns, rows, notes }: TableBlock, part: Part): Table {
  const bodyRow = ({ cells, bold }: Row, index: number): TableRow => {
    const left = rows.length - 1 - index;
    const atAnEnd = rows.length <= SHORT_TABLE || Math.min(index + 1, left) < ROWS_KEPT_TOGETHER;
    const keepNext = left === 0 ? notes.length > 0 : atAnEnd || cells.length === 1;
    const borders = { top: bold ? RULE : undefined, bottom: left === 0 ? RULE : undefined };
    const shown = part.columns.filter((place) => place < cells.length);
    const children = shown.map((place, at) => {
      const span = at === shown.length - 1 ? part.columns.length - at : 1;
      return cell(cells[place], { align: span > 1 ? "left" : columns[place].align, keepNext, borders, bold, span });
    });
    return new TableRow({ children, cantSplit: true });
  };
  return fixedTable([...headerRows(part.columns.map((place) => columns[place])), ...rows.map(bodyRow)], part.widths);
}

/** A captioned table with its notes. The later parts of a wide one are captioned as `continued`. */
export function captionedTable(
  table: TableBlock,
  number: number,
  words: { readonly table: string; readonly continued: string },
): (Paragraph | Table)[] {
  const continued = (): Paragraph =>
    new Paragraph({ style: STYLES.caption, keepNext: true, text: `${words.table} ${number} (${words.continued})` });
  return [
    ...fitColumns(table).flatMap((part, index) => [
      index === 0 ? caption(words.table, number, table.title, "above") : continued(),
      partTable(table, part),
    ]),
    ...table.notes.map(
      (note, index) =>
        new Paragraph({ style: STYLES.note, keepNext: index < table.notes.length - 1, children: runs(note) }),
    ),
  ];
}

/** Equations with their numbers at the right margin, counting on from `first`. */
export function numberedEquations(lines: readonly string[], sequence: string, first: number): Table {
  const rows = lines.map((latex, index) => {
    const number = [new TextRun("("), counter(sequence, first + index), new TextRun(")")];
    const cells = [displayed(latex), new Paragraph({ style: STYLES.equation, alignment: "right", children: number })];
    const children = cells.map((paragraph) => new TableCell({ children: [paragraph], verticalAlign: "center" }));
    return new TableRow({ children, cantSplit: true });
  });
  return fixedTable(rows, [TEXT_WIDTH - NUMBER_WIDTH, NUMBER_WIDTH]);
}
