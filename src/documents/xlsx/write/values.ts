// Decides which formulas a file keeps. The others leave their values.
import { findDeclaration } from "../../../functions";
import { type BookCell, type BookName, type BookSheet, placeKey, placesIn } from "../../book";
import type { Area } from "../../../studies/plan";
import { AFTER_2013 } from "./excelFunctions";
import { ParsedFormula } from "./formula";
import type { Note } from "./messages";

/** The first has values for our functions. The second keeps the calls. */
export type XlsxForm = "anySpreadsheet" | "withAktuaria";

/** Why a formula cannot be kept. */
type Obstacle = "ours" | "tooNew" | "notForExcel";

/** A cell with its formula as the file holds it. */
export interface StoredCell extends Omit<BookCell, "spill"> {
  /** The cells of the array formula that this cell holds or is part of. */
  readonly array?: Area;
}

export class FormulaSieve {
  /** The names that the file lacks, in capitals. A formula that uses one shares its obstacle. */
  private readonly lost = new Map<string, Obstacle>();
  readonly names: BookName[];

  constructor(
    names: readonly BookName[],
    private readonly form: XlsxForm,
  ) {
    const parsed = names.map((name) => ({ ...name, parsed: new ParsedFormula(name.formula) }));
    for (let before = -1; before < this.lost.size;) {
      before = this.lost.size;
      for (const name of parsed) {
        const obstacle = this.obstacleTo(name.parsed);
        if (obstacle) this.lost.set(name.name.toUpperCase(), obstacle);
      }
    }
    this.names = parsed
      .filter(({ name }) => !this.lost.has(name.toUpperCase()))
      .map(({ name, sheet, parsed }) => ({ name, sheet, formula: parsed.stored ?? "" }));
  }

  private obstacleTo(formula: ParsedFormula): Obstacle | undefined {
    const { words } = formula;
    if (this.form === "anySpreadsheet") {
      if (words.some((word) => findDeclaration(word))) return "ours";
      if (words.some((word) => AFTER_2013.has(word))) return "tooNew";
    }
    return formula.stored === undefined ? "notForExcel" : words.map((word) => this.lost.get(word)).find(Boolean);
  }

  /** A sheet's cells by place, and the areas whose formulas have become values. */
  sift(sheet: BookSheet, note: Note): { cells: Map<number, StoredCell>; fixed: Area[] } {
    const cells = new Map<number, StoredCell>(
      sheet.cells.map((cell) => [placeKey(cell.row, cell.column), { ...cell, formula: undefined }]),
    );
    const amend = (row: number, column: number, change: Partial<StoredCell>): void => {
      cells.set(placeKey(row, column), { row, column, value: null, ...cells.get(placeKey(row, column)), ...change });
    };
    const fixed: Area[] = [];
    for (const { row, column, formula, spill, value } of sheet.cells) {
      if (formula === undefined) continue;
      // The cells that block a spill are not its own.
      const area = spill && value !== "#SPILL!" ? spill : { row, column, rows: 1, columns: 1 };
      const parsed = new ParsedFormula(formula);
      const obstacle = this.obstacleTo(parsed);
      const sequenceCell = obstacle === "tooNew" ? parsed.sequenceCell : undefined;
      if (!obstacle) {
        if (spill || parsed.needsArray) for (const place of placesIn(area)) amend(...place, { array: area });
        amend(row, column, { formula: parsed.stored });
      } else if (sequenceCell && !this.obstacleTo(new ParsedFormula(sequenceCell(0)))) {
        [...placesIn(area)].forEach((place, index) => amend(...place, { formula: sequenceCell(index).slice(1) }));
      } else {
        fixed.push(area);
        if (obstacle !== "ours") note(obstacle, area);
      }
    }
    return { cells, fixed };
  }
}
