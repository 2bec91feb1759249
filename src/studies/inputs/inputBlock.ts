import type { Text } from "../../engine/message";
import type { Expression } from "../formulas/expression";
import type { Reference } from "../formulas/reference";
import { FORMATS, LOOK } from "../layout/look";
import { areaAt, PAGE_COLUMNS, Sheet } from "../layout/sheet";

export interface Label {
  readonly name: Text;
  readonly symbol?: string;
  readonly format?: string;
  readonly hint?: Text;
  /** Offered in a drop-down list. */
  readonly choices?: readonly string[];
}

const SYMBOL = 2;
const VALUE = 3;
const LONGEST_SHOWN = 160;

/** The labelled rows at the top of a study: name, symbol, value and a hint. */
export class InputBlock {
  constructor(readonly sheet: Sheet) {}

  /** This block, or one that is never shown, for inputs that none of the chosen tables refers to. */
  ifNeeded(needed: boolean): InputBlock {
    return needed ? this : new InputBlock(new Sheet(this.sheet.language));
  }

  section(title: string): void {
    const { sheet } = this;
    sheet.paragraph(title, { ...LOOK.section, borderTop: true });
  }

  /** A cell for the user to change. */
  input(label: Label, value: number | string): Reference {
    const cell = this.sheet.put(this.sheet.row, VALUE, value, LOOK.input);
    if (label.choices?.length) this.sheet.choices.push({ area: cell.area, values: label.choices });
    this.describe(label, cell);
    return cell;
  }

  /** A formula that spills a row for each label, and may have a second column in the same units. */
  derived(labels: readonly Label[], formula: Expression): Reference {
    const cells = this.sheet.put(this.sheet.row, VALUE, formula);
    labels.forEach((label, row) => this.describe(label, cells.column(0).cell(row)));
    if (cells.area.columns > 1) {
      labels.forEach(({ format }, row) => this.sheet.format(cells.column(1).cell(row), format ?? FORMATS.general));
    }
    return cells.column(0);
  }

  /** Small headers over the value column and those after it. */
  headers(titles: readonly Text[]): void {
    const { sheet } = this;
    sheet.put(sheet.row++, VALUE, [titles.map((title) => sheet.say(title))], { ...LOOK.note, align: "right" });
  }

  /** A basis text, in one cell that runs on to the right. A table's text is too long to read, so it is cut off. */
  basisText(name: Text, formula: Expression): Reference {
    const { sheet } = this;
    sheet.put(sheet.row, 0, sheet.say(name));
    const cell = sheet.put(sheet.row, VALUE, formula, LOOK.note);
    if (String(cell.value[0][0]).length > LONGEST_SHOWN) sheet.put(sheet.row, PAGE_COLUMNS, " ");
    sheet.row++;
    return cell;
  }

  /** A text that wraps, with `room` for so many characters more. */
  note(name: Text, formula: Expression, room = 0): Reference {
    const { sheet } = this;
    const shown = sheet.paragraph(formula, LOOK.note, VALUE, room);
    sheet.put(shown.area.row, 0, sheet.say(name), { verticalAlign: "center" });
    return shown;
  }

  close(): void {
    this.sheet.style(areaAt(this.sheet.row - 1, 0, 1, PAGE_COLUMNS), { borderBottom: true });
  }

  private describe({ name, symbol, format, hint }: Label, cell: Reference): void {
    const { sheet } = this;
    sheet.put(sheet.row, 0, sheet.say(name));
    if (symbol) sheet.put(sheet.row, SYMBOL, symbol, LOOK.symbol);
    if (hint) sheet.put(sheet.row, VALUE + 1, `  ${sheet.say(hint)}`, LOOK.note);
    sheet.style(cell.area, { align: "right" });
    sheet.format(cell, format ?? FORMATS.general);
    sheet.row++;
  }
}
