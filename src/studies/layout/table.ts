import { Expression } from "../formulas/expression";
import { sum } from "../formulas/functions";
import { Reference } from "../formulas/reference";
import type { Area, CellStyle, PlannedStyle } from "../plan";
import { BODY_SIZE, FORMATS, LOOK } from "./look";
import { areaAt, type Entry, type Sheet } from "./sheet";

export interface Heading {
  /** Neighbours with the same group share a header above their own. */
  readonly group?: string;
  readonly title: string;
  readonly symbol?: string;
  readonly format: string;
  /** A column that names its rows is centred, and one that the user may change is coloured. */
  readonly role?: "key" | "input";
}

export interface TableShape {
  readonly rows: number;
  readonly grouped?: boolean;
  /** Rows between the header and the data that the caller fills. */
  readonly leading?: number;
  /** How long the table may become when an input changes. */
  readonly growsTo?: number;
  /** A line under the caption, with the inputs that the table holds fixed. */
  readonly given?: Expression;
  /** The table that a preview shows first. */
  readonly main?: boolean;
}

/** Where a finished table stands. */
export interface TableOutline {
  readonly caption: string;
  readonly captionRow: number;
  readonly symbolRow: number;
  readonly headings: readonly Heading[];
  readonly data: Area;
  readonly main?: boolean;
}

const alignOf = ({ role, format }: Heading): CellStyle["align"] => (role && !format.includes("#") ? "center" : "right");

/** A captioned table, filled column by column. */
export class Table {
  readonly symbolRow: number;
  readonly firstRow: number;
  private readonly captionRow: number;
  private readonly headerRow: number;
  private readonly headings: Heading[] = [];
  private readonly overHeader: PlannedStyle[] = [];
  private totalled = false;

  constructor(
    private readonly sheet: Sheet,
    private readonly caption: string,
    private readonly shape: TableShape,
  ) {
    this.captionRow = sheet.row;
    sheet.paragraph(caption, LOOK.caption);
    if (shape.given) sheet.paragraph(shape.given, { ...LOOK.note, fontSize: 10 });
    this.headerRow = sheet.row;
    this.symbolRow = sheet.row + (shape.grouped ? 2 : 1);
    this.firstRow = this.symbolRow + 1 + (shape.leading ?? 0);
  }

  get nextColumn(): number {
    return this.headings.length;
  }

  /** A column from one spilled formula, or from an entry a row. */
  add(heading: Heading, content: Expression | readonly Entry[]): Reference {
    const cells = content instanceof Expression ? content : content.map((entry) => [entry]);
    return this.describe([heading], this.sheet.put(this.firstRow, this.nextColumn, cells));
  }

  /** Heads and formats cells that stand at the next column. */
  describe(headings: readonly Heading[], cells: Reference): Reference {
    headings.forEach((heading, index) => {
      const column = cells.column(index);
      const { role, format } = heading;
      const style: CellStyle = { align: alignOf(heading) };
      const area = { ...column.area, rows: this.shape.growsTo ?? column.area.rows };
      this.sheet.style(area, role === "input" ? { ...style, ...LOOK.input } : style);
      this.sheet.format(new Reference(area, column.value), format);
      this.headings.push(heading);
    });
    return cells;
  }

  /** Puts a row of numbers where the next columns' symbols would stand. */
  headWithValues(content: Expression | readonly (readonly number[])[], format: string, style: CellStyle): Reference {
    const cells = this.sheet.put(this.symbolRow, this.nextColumn, content);
    this.sheet.format(cells, format);
    this.overHeader.push({ area: cells.area, style: { ...style, fontSize: BODY_SIZE } });
    return cells;
  }

  /** Sums a column, or part of one, in the row under the table. */
  total(column: Reference, label: string): Reference {
    const row = this.firstRow + this.shape.rows;
    if (!this.totalled) this.sheet.put(row, 0, label, { align: "center" });
    this.totalled = true;
    const total = this.sheet.put(row, column.area.column, sum(column));
    const { format } = this.headings[column.area.column];
    this.sheet.style(total.area, { align: alignOf(this.headings[column.area.column]) });
    this.sheet.format(total, format === FORMATS.rate ? FORMATS.factor : format);
    return total;
  }

  finish(): TableOutline {
    const { sheet, shape, captionRow, symbolRow, headings } = this;
    const across = (row: number, rows = 1): Area => areaAt(row, 0, rows, headings.length);
    const header = across(this.headerRow, symbolRow + 1 - this.headerRow);
    sheet.style(header, { ...LOOK.header, borderTop: true, borderBottom: true });
    sheet.style(across(symbolRow), LOOK.notation);
    headings.forEach((heading, column) => this.head(heading, column));
    sheet.styles.push(...this.overHeader);
    if (shape.grouped) this.headGroups();
    sheet.row = this.firstRow + shape.rows;
    if (!shape.growsTo) sheet.style(across(sheet.row - 1), { borderBottom: true });
    if (this.totalled) sheet.style(across(sheet.row++), LOOK.total);
    sheet.used.push(across(header.row, sheet.row - header.row), across(this.firstRow, shape.growsTo ?? shape.rows));
    return {
      caption: this.caption,
      captionRow,
      symbolRow,
      headings,
      data: across(this.firstRow, shape.rows),
      main: shape.main,
    };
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
