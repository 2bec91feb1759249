import type { Words } from "../../engine/message";
import { Expression } from "../formulas/expression";
import { sum } from "../formulas/functions";
import { Reference } from "../formulas/reference";
import type { Heading, TableContent, TableOutline } from "../outline";
import type { Area, CellStyle, PlannedStyle } from "../plan";
import { WORDS } from "../words";
import type { Column } from "./columns";
import { BODY_SIZE, FORMATS, LOOK } from "./look";
import { areaAt, type Entry, type Sheet } from "./sheet";

export interface TableShape {
  readonly rows: number;
  readonly grouped?: boolean;
  /** Puts the totals above the rows, for a table that may grow. */
  readonly totalsFirst?: boolean;
  /** How long the table may become when an input changes. */
  readonly growsTo?: number;
  /** A line under the caption, with the inputs that the table holds fixed. */
  readonly given?: Expression;
}

const WIDEST_LABELS = 22;

const alignOf = ({ role, format }: Column): CellStyle["align"] => (role && !format.includes("#") ? "center" : "right");

/** A captioned table, filled column by column. */
export class Table {
  readonly symbolRow: number;
  readonly firstRow: number;
  private readonly captionRow: number;
  private readonly headerRow: number;
  private readonly headings: Heading[] = [];
  private readonly overHeader: PlannedStyle[] = [];
  private readonly given?: Area;
  private totalRow?: number;
  private acrossFormat?: string;

  constructor(
    private readonly sheet: Sheet,
    private readonly names: { kind: TableContent; title: string; caption: string },
    private readonly shape: TableShape,
  ) {
    this.captionRow = sheet.row;
    sheet.paragraph(names.caption, LOOK.caption);
    this.given = shape.given && sheet.paragraph(shape.given, { ...LOOK.note, fontSize: 10 }).area;
    this.headerRow = sheet.row;
    this.symbolRow = sheet.row + (shape.grouped ? 2 : 1);
    this.firstRow = this.symbolRow + 1 + (shape.totalsFirst ? 1 : 0);
  }

  get nextColumn(): number {
    return this.headings.length;
  }

  /** A column from one spilled formula, or from an entry a row. */
  add(heading: Column, content: Expression | readonly Entry[]): Reference {
    const cells = content instanceof Expression ? content : content.map((entry) => [entry]);
    return this.addBlock([heading], cells);
  }

  /** A column of names, which wrap where they are long. */
  addLabels(title: Words, labels: readonly Words[]): void {
    const { sheet } = this;
    const names = labels.map((label) => sheet.say(label));
    const rows = names.map((name) => [name]);
    const cells = sheet.put(this.firstRow, this.nextColumn, rows, { align: "left", wrap: true });
    names.forEach((name, row) => sheet.fit(cells.cell(row).area, name, {}));
    sheet.widen(this.nextColumn, Math.min(Math.max(...names.map((name) => name.length)), WIDEST_LABELS));
    this.push({ title, format: FORMATS.general, role: "key" });
  }

  /** Several columns from one spilled formula, or from rows of entries. */
  addBlock(headings: readonly Column[], content: Expression | readonly (readonly Entry[])[]): Reference {
    return this.describe(headings, this.sheet.put(this.firstRow, this.nextColumn, content));
  }

  /** Several columns from spilled formulas of one height, each under the one before. */
  addStacked(headings: readonly Column[], blocks: readonly Expression[]): Reference {
    const { sheet, firstRow, nextColumn } = this;
    const parts = blocks.map((block, index) => sheet.put(firstRow + index * block.value.length, nextColumn, block));
    return this.describe(headings, Reference.spanning(parts));
  }

  /** Heads and formats cells that stand at the next column. */
  describe(headings: readonly Column[], cells: Reference): Reference {
    headings.forEach((heading, index) => {
      const column = this.grown(cells.column(index));
      const { role, format } = heading;
      const style: CellStyle = { align: alignOf(heading) };
      this.sheet.style(column.area, role === "input" ? { ...style, ...LOOK.input } : style);
      this.sheet.format(column, format);
      this.push(heading);
    });
    return cells;
  }

  /** A column with the room that it may grow into. */
  grown({ area, value }: Reference): Reference {
    const rows = this.shape.growsTo ?? area.rows;
    return new Reference(
      { ...area, rows },
      Array.from({ length: rows }, (_, row) => value[row] ?? [null]),
    );
  }

  /** Puts a row of numbers where the next columns' symbols would stand. */
  headWithValues(content: Expression | readonly (readonly number[])[], format: string, style: CellStyle): Reference {
    const cells = this.sheet.put(this.symbolRow, this.nextColumn, content);
    this.sheet.format(cells, format);
    this.acrossFormat = format;
    this.overHeader.push({ area: cells.area, style: { ...style, fontSize: BODY_SIZE } });
    return cells;
  }

  /** Sums a column, or part of one, in the row of totals. */
  total(column: Reference): Reference {
    const row = this.firstRow + (this.shape.totalsFirst ? -1 : this.shape.rows);
    if (this.totalRow === undefined) this.sheet.put(row, 0, this.sheet.say(WORDS.total), { align: "center" });
    this.totalRow = row;
    const total = this.sheet.put(row, column.area.column, sum(column));
    const { format } = this.headings[column.area.column];
    this.sheet.style(total.area, { align: alignOf(this.headings[column.area.column]) });
    this.sheet.format(total, format === FORMATS.rate ? FORMATS.factor : format);
    return total;
  }

  finish(): Omit<TableOutline, "notes"> {
    const { sheet, shape, captionRow, given, symbolRow, acrossFormat, headings, totalRow } = this;
    const across = (row: number, rows = 1): Area => areaAt(row, 0, rows, headings.length);
    const header = across(this.headerRow, symbolRow + 1 - this.headerRow);
    sheet.style(header, { ...LOOK.header, borderTop: true, borderBottom: true });
    sheet.style(across(symbolRow), LOOK.notation);
    headings.forEach((heading, column) => this.head(heading, column));
    sheet.styles.push(...this.overHeader);
    if (shape.grouped) this.headGroups();
    sheet.row = this.firstRow + (shape.growsTo ?? shape.rows);
    if (sheet.row === this.firstRow + shape.rows) sheet.style(across(sheet.row - 1), { borderBottom: true });
    if (totalRow !== undefined) sheet.style(across(totalRow), LOOK.total);
    if (totalRow === sheet.row) sheet.row++;
    sheet.used.push(across(header.row, sheet.row - header.row));
    const data = across(this.firstRow, shape.rows);
    return {
      ...this.names,
      captionRow,
      given,
      symbolRow,
      acrossFormat,
      headings,
      data,
      totalRow,
      growsTo: shape.growsTo,
    };
  }

  private push({ group, title, ...heading }: Column): void {
    this.headings.push({ ...heading, group: group && this.sheet.say(group), title: this.sheet.say(title) });
  }

  private head(heading: Heading, column: number): void {
    const { title, symbol } = heading;
    const { sheet, symbolRow } = this;
    sheet.put(symbolRow - 1, column, title);
    if (symbol) sheet.put(symbolRow, column, symbol);
    const longestWord = Math.max(...`${title} ${symbol ?? ""}`.split(" ").map((word) => word.length));
    sheet.widen(column, longestWord + 3);
    sheet.style(areaAt(symbolRow - 1, column, 2), { align: alignOf(heading) });
    sheet.fit(areaAt(symbolRow - 1, column), title, LOOK.header);
    sheet.fit(areaAt(symbolRow, column), symbol ?? "", LOOK.notation);
  }

  private headGroups(): void {
    const { sheet, headings } = this;
    const row = this.headerRow;
    headings.forEach(({ group }, column) => {
      if (!group || group === headings[column - 1]?.group) return;
      let columns = 1;
      while (headings[column + columns]?.group === group) columns++;
      sheet.put(row, column, group);
      sheet.style(areaAt(row, column, 1, columns), { merge: columns > 1, borderBottom: true });
      sheet.fit(areaAt(row, column, 1, columns), group, LOOK.header);
    });
  }
}
