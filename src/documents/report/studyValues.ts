// A study as its cells hold it now. The report takes every number and every basis from here.
import { type Cell, type Grid, isErrorValue } from "../../cells/cell";
import { readPolicy } from "../../cells/policy/readPolicy";
import { meansLife } from "../../cells/value";
import { catalogue, Problem } from "../../engine/message";
import { address } from "../../studies/address";
import type { StudyOutline, TableOutline } from "../../studies/outline";
import type { Area } from "../../studies/plan";
import type { ContractShape } from "./formulas/notation";

const messages = catalogue("report", {
  errorCell: ({ cell, shown }: { cell: string; shown: string }) => ({
    en: `Cell ${cell} shows ${shown}. Wait for the sheet to finish calculating, or correct the input that causes it, and then make the report again.`,
    id: `Sel ${cell} menampilkan ${shown}. Tunggu sampai lembar selesai dihitung, atau perbaiki masukan penyebabnya, lalu buat laporan lagi.`,
  }),
});

/** One of the bases compared. A study of rates alone has no lives and no contract. */
export interface CurrentVariant {
  readonly name: string;
  readonly interest: Cell;
  readonly mortality: readonly Cell[];
  readonly policyText: string;
  readonly contract?: ContractShape;
}

export class StudyValues {
  readonly variants: readonly CurrentVariant[];

  constructor(
    readonly outline: StudyOutline,
    private readonly values: Grid,
  ) {
    const { contract } = outline;
    this.variants = outline.variants.map(({ name, interest, mortality, policy }) => {
      const policyText = policy ? String(this.cell(policy) ?? "") : "";
      return {
        name,
        interest: this.cell(interest),
        mortality: mortality ? this.cells(mortality) : [],
        policyText,
        contract: contract && {
          policy: readPolicy([[policyText]]),
          lives: contract.ages.rows,
          forLife: meansLife(this.cell(contract.length)),
        },
      };
    });
  }

  /** The headline results, then the numbered tables. */
  get tables(): TableOutline[] {
    const { results, tables } = this.outline;
    return [...(results ? [results] : []), ...tables];
  }

  /** Refuses a cell that shows an error, so that none is handed in. */
  at(row: number, column: number): Cell {
    const cell = this.values[row]?.[column] ?? null;
    if (!isErrorValue(cell)) return cell;
    throw new Problem(messages.errorCell({ cell: address({ row, column }), shown: String(cell) }));
  }

  cell({ row, column }: Area): Cell {
    return this.at(row, column);
  }

  rows({ row, column, rows, columns }: Area): Cell[][] {
    return Array.from({ length: rows }, (_, r) =>
      Array.from({ length: columns }, (_, c) => this.at(row + r, column + c)),
    );
  }

  cells(area: Area): Cell[] {
    return this.rows(area).flat();
  }
}
