import { Problem } from "../../engine/message";
import type { SheetArea } from "../../studies/address";
import { planned } from "../../studies/formulas/expression";
import type { Workbook } from "../host";
import { insertCells } from "../shared/insertCells";
import { nameProblem } from "./names";
import { tableAt } from "./tableFormula";

export interface NewName {
  readonly name: string;
  /** As `examineTables` gives it. */
  readonly formula: string;
}

/** Writes each name beside its LIFE.MORTALITY formula, in free cells, and points the name at the formula. */
export async function defineNames(
  workbook: Workbook,
  source: SheetArea,
  tables: readonly NewName[],
): Promise<SheetArea> {
  const taken = [...(await workbook.names())];
  for (const { name } of tables) {
    const problem = nameProblem(name, taken);
    if (problem) throw new Problem(problem);
    taken.push(name);
  }
  const place = await insertCells(workbook, {
    rows: tables.length,
    columns: 2,
    source,
    plan: (at) => ({
      blocks: [
        {
          ...at,
          cells: tables.map(({ name, formula }) => [name, planned(tableAt(formula, source, at))]),
        },
      ],
      styles: [{ area: { ...at, columns: 1 }, style: { bold: true } }],
      columnWidths: { [at.column]: Math.min(40, 4 + Math.max(...tables.map(({ name }) => name.length))) },
    }),
  });
  for (const [row, { name }] of tables.entries()) {
    await workbook.addName(name, { ...place, row: place.row + row, column: place.column + 1, rows: 1, columns: 1 });
  }
  return place;
}
