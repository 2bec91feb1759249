import type { Cell, Grid } from "../../cells/cell";
import { inLanguage, type Language, Problem, type Words } from "../../engine/message";
import { Expression, planned } from "../formulas/expression";
import { Reference } from "../formulas/reference";
import { studyMessages } from "../messages";
import type { Area, CellStyle, PlannedBlock, PlannedChoice, PlannedStyle } from "../plan";
import type { Link, Path } from "../stored/links";
import { displayer } from "./display";
import { FORMATS } from "./look";
import { rowHeightsFor, type WrappedText } from "./rowHeights";

/** What a cell is given: a constant, or a formula that may spill. */
export type Entry = Cell | Expression;

const COLUMN_WIDTH = 14;
/** Titles, notes and the inputs take this many columns. */
export const PAGE_COLUMNS = 8;
const MARGIN = 3;

export const areaAt = (row: number, column: number, rows = 1, columns = 1): Area => ({ row, column, rows, columns });

/** A sheet being filled from the top down. */
export class Sheet {
  /** The first row that is still free. */
  row = 0;
  readonly styles: PlannedStyle[] = [];
  readonly columnWidths: Record<number, number> = {};
  readonly hiddenRows: number[] = [];
  readonly choices: PlannedChoice[] = [];
  readonly links: Link[] = [];
  /** The area of each formula that fills more than one cell. */
  readonly spills: Area[] = [];
  /** Areas that hold something, or that a spill may grow into. */
  readonly used: Area[] = [];
  private readonly entries: { row: number; column: number; cells: readonly (readonly Entry[])[] }[] = [];
  private readonly wrapped: WrappedText[] = [];
  private readonly values: Cell[][] = [];

  constructor(readonly language: Language) {
    for (let column = 0; column < PAGE_COLUMNS; column++) this.widen(column, COLUMN_WIDTH);
  }

  readonly say = (words: Words): string => inLanguage(words, this.language);

  /** Writes one entry, or a block of entries with one value each, and returns the cells that result. */
  put(row: number, column: number, content: Entry | readonly (readonly Entry[])[], style?: CellStyle): Reference {
    const cells = typeof content === "object" && content !== null && "length" in content ? content : [[content]];
    const value = content instanceof Expression ? content.value : cells.map((line) => line.map(valueOf));
    if (value.some((line) => line.some((cell) => typeof cell === "number" && !Number.isFinite(cell)))) {
      throw new Problem(studyMessages.undefinedValue());
    }
    const area = areaAt(row, column, value.length, value[0].length);
    this.entries.push({ row, column, cells });
    this.used.push(area);
    if (content instanceof Expression && area.rows * area.columns > 1) this.spills.push(area);
    value.forEach((line, r) => line.forEach((cell, c) => ((this.values[row + r] ??= [])[column + c] = cell)));
    if (style) this.style(area, style);
    return new Reference(area, value);
  }

  /** Says which parts of the study some yellow cells stand for. */
  link({ area, value }: Reference, ...paths: Path[]): void {
    this.links.push({ cells: area, paths, built: value.flat() });
  }

  style(area: Area, style: CellStyle): void {
    this.styles.push({ area, style });
  }

  /** Gives cells a number format, and their columns the width that it takes. */
  format({ area, value }: Reference, numberFormat: string): void {
    if (numberFormat !== FORMATS.general) this.style(area, { numberFormat });
    const show = displayer(numberFormat, "en");
    value.forEach((line) => line.forEach((cell, c) => this.widen(area.column + c, show(cell).length + MARGIN)));
  }

  widen(column: number, characters: number): void {
    this.columnWidths[column] = Math.max(this.columnWidths[column] ?? COLUMN_WIDTH, characters);
  }

  /** Makes a row tall enough for a text that wraps within an area of it. */
  fit(area: Area, text: string, style: CellStyle): void {
    this.wrapped.push({ area, text, style });
  }

  rowHeights(): Record<number, number> {
    return rowHeightsFor(this.wrapped, this.columnWidths);
  }

  /**
   * A line of text that wraps between a column and the page's right edge, with `room` for so many characters more.
   * Its cells are merged, where Excel may show #SPILL! for a custom function: see `calculation`.
   */
  paragraph(content: Words | Expression, style: CellStyle, column = 0, room = 0): Reference {
    const written = this.put(this.row, column, content instanceof Expression ? content : this.say(content));
    const area = areaAt(this.row, column, 1, PAGE_COLUMNS - column);
    this.style(area, { ...style, align: "left", verticalAlign: "center", merge: true, wrap: true });
    this.used.push(area);
    this.fit(area, String(written.value[0][0]) + " ".repeat(room), style);
    this.row++;
    return written;
  }

  /** Leaves some rows free. Returns the way to fill them later. */
  leave(rows: number): <T>(write: () => T) => T {
    const first = this.row;
    this.row += rows;
    return (write) => {
      const free = this.row;
      this.row = first;
      const written = write();
      this.row = free;
      return written;
    };
  }

  /** Calculates a custom function in a hidden row of its own, for a paragraph to refer to. */
  calculation(formula: Expression): Reference {
    this.hiddenRows.push(this.row);
    return this.put(this.row++, 0, formula);
  }

  blocks(): PlannedBlock[] {
    return this.entries.map(({ row, column, cells }) => ({
      row,
      column,
      cells: cells.map((line) => line.map(planned)),
    }));
  }

  /** What the whole sheet will hold once calculated, from A1. */
  calculated(): Grid {
    const columns = Math.max(...this.used.map((area) => area.column + area.columns));
    return Array.from(this.values, (line) => Array.from({ length: columns }, (_, column) => line?.[column] ?? null));
  }
}

function valueOf(entry: Entry): Cell {
  return entry instanceof Expression ? entry.value[0][0] : entry;
}
