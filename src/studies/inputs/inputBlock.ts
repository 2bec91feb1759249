import type { Text, Words } from "../../engine/message";
import type { Expression } from "../formulas/expression";
import type { Reference } from "../formulas/reference";
import { FORMATS, LOOK } from "../layout/look";
import { areaAt, PAGE_COLUMNS, Sheet } from "../layout/sheet";
import type { InputOutline } from "../outline";
import type { Path } from "../stored/links";
import type { Study } from "../study";

export interface Label {
  readonly name: Text;
  readonly symbol?: string;
  readonly format?: string;
  readonly hint?: Text;
  /** Offered in a drop-down list. */
  readonly choices?: readonly string[];
}

/** Writes the yellow cell for a part of an interest or a mortality, such as its `rate`. */
export type PartWriter = (label: Label, value: number | string, ...part: Path) => Reference;

const SYMBOL = 2;
const VALUE = 3;
const LONGEST_SHOWN = 160;

/** The labelled rows of a study's inputs: name, symbol, value and a hint. */
export class InputBlock {
  readonly sections: { readonly title: string; readonly rows: InputOutline[] }[] = [];

  constructor(
    readonly sheet: Sheet,
    readonly study: Study,
  ) {}

  /** This block, or one that is never shown, for inputs that none of the chosen tables refers to. */
  ifNeeded(needed: boolean): InputBlock {
    return needed ? this : new InputBlock(new Sheet(this.sheet.language), this.study);
  }

  section(title: Words): void {
    this.sections.push({ title: this.sheet.say(title), rows: [] });
    this.sheet.paragraph(title, { ...LOOK.section, borderTop: true });
  }

  /** A cell for the user to change. It stands for the parts of the study at `paths`. */
  input(label: Label, value: number | string, ...paths: Path[]): Reference {
    const { sheet } = this;
    const cell = sheet.put(sheet.row, VALUE, value, LOOK.input);
    if (label.choices?.length) sheet.choices.push({ area: cell.area, values: label.choices });
    if (paths.length > 0) sheet.link(cell, ...paths);
    this.describe(label, cell);
    return cell;
  }

  /** A formula that spills a row for each label, and may have a second column in the same units. */
  derived(labels: readonly Label[], formula: Expression): Reference {
    const cells = this.sheet.put(this.sheet.row, VALUE, formula);
    labels.forEach((label, row) => this.describe(label, cells.cell(row)));
    return cells.column(0);
  }

  /** Small headers over the value column and those after it. */
  headers(titles: readonly Text[]): void {
    const { sheet } = this;
    sheet.put(sheet.row++, VALUE, [titles.map((title) => sheet.say(title))], { ...LOOK.note, align: "right" });
  }

  /** A basis or policy text, which runs on to the right. A table's text is too long to read, so it is cut off. */
  basisText(name: Text, formula: Expression): Reference {
    const { sheet } = this;
    const cell = sheet.put(sheet.row++, VALUE, formula, LOOK.note);
    if (String(cell.value[0][0]).length > LONGEST_SHOWN) sheet.put(cell.area.row, PAGE_COLUMNS, " ");
    this.name(name, { cells: cell.area, basisText: true });
    return cell;
  }

  /** A custom function's text, wrapped, with `room` for so many characters more. */
  note(name: Text, formula: Expression, room: number): void {
    const { sheet } = this;
    const cells = sheet.paragraph(sheet.calculation(formula), LOOK.note, VALUE, room).area;
    this.name(name, { cells });
    sheet.style(areaAt(cells.row, 0), { verticalAlign: "center" });
  }

  close(): void {
    this.sheet.style(areaAt(this.sheet.row - 1, 0, 1, PAGE_COLUMNS), { borderBottom: true });
  }

  private name(name: Text, row: Omit<InputOutline, "name">): void {
    this.sheet.put(row.cells.row, 0, this.sheet.say(name));
    this.sections[this.sections.length - 1].rows.push({ name: this.sheet.say(name), ...row });
  }

  private describe({ name, symbol, format, hint }: Label, cells: Reference): void {
    const { sheet } = this;
    this.name(name, { symbol, format, cells: cells.area });
    if (symbol) sheet.put(sheet.row, SYMBOL, symbol, LOOK.symbol);
    if (hint) sheet.put(sheet.row, VALUE + 1, `  ${sheet.say(hint)}`, LOOK.note);
    sheet.style(cells.area, { align: "right" });
    sheet.format(cells, format ?? FORMATS.general);
    sheet.row++;
  }
}
