import type { ModelName } from "../../engine/interest/shortRate";
import type { Language } from "../../engine/message";
import type { FitMethod } from "../../functions/fitRates";
import { address, type SheetArea } from "../../studies/address";
import type { Area, CellsPlan, CellStyle, PlannedCell, PlannedStyle } from "../../studies/plan";
import { MODEL_NAMES } from "../../studies/variants";
import { contractLabels } from "../shared/contractLabels";
import type { Insertion } from "../shared/insertCells";
import type { FitArguments } from "./fitArguments";
import { labels } from "./labels";
import { messages } from "./messages";

export interface Contract {
  readonly age: number;
  readonly term: number;
  readonly benefit: number;
  /** A basis text. */
  readonly mortality: string;
}

export interface LiveBlock {
  readonly model: ModelName;
  readonly method: FitMethod;
  readonly source: SheetArea;
  readonly fitArguments: FitArguments;
  /** Absent when there is no premium to show. */
  readonly contract?: Contract;
  readonly language: Language;
}

/** Rows of the block: a header, the ten that FIT spills, a gap, then the contract and its premium. */
const ROW = { kappa: 1, model: 5, n: 6, loglik: 8, notes: 10, age: 12, benefit: 14, premium: 16 };
const COLUMNS = 3;

/** `1/12` or `10/365` where that is the very same number. */
export function dtText(dt: number): string {
  if (Number.isInteger(dt)) return String(dt);
  if (1 / Math.round(1 / dt) === dt) return `1/${Math.round(1 / dt)}`;
  return Math.round(dt * 365) / 365 === dt ? `${Math.round(dt * 365)}/365` : String(dt);
}

function fitFormula({ model, method, source, fitArguments }: LiveBlock, sheet: string): string {
  const { rates, ratesOnOwnSheet, dt, unit } = fitArguments;
  return `=${model}.FIT(${sheet === source.sheet ? ratesOnOwnSheet : rates},${dtText(dt)},"${method}","${unit}")`;
}

function plan(block: LiveBlock, place: SheetArea): CellsPlan {
  const { contract, language } = block;
  const area = (row: number, rows = 1, column = 1, columns = 1): Area => ({
    row: place.row + row,
    column: place.column + column,
    rows,
    columns,
  });
  const styled = (where: Area, style: CellStyle): PlannedStyle => ({ area: where, style });
  const title = messages.blockTitle({ model: MODEL_NAMES[block.model] });
  const head: PlannedCell[][] = [
    [title[language], labels.estimate[language], labels.standardError[language]],
    [{ formula: fitFormula(block, place.sheet) }, null, null],
  ];
  const blocks = [{ row: place.row, column: place.column, cells: head }];
  const styles = [
    styled(area(0, 1, 0, COLUMNS), { bold: true, borderBottom: true }),
    styled(area(0, 1, 1, 2), { align: "right" }),
    styled(area(ROW.kappa, ROW.notes, 1, 2), { numberFormat: "0.000000" }),
    styled(area(ROW.n), { numberFormat: "0" }),
    styled(area(ROW.loglik, 2, 1, 2), { numberFormat: "0.00" }),
  ];
  if (contract) {
    const [age, term, benefit, mortality] = [0, 1, 2, 3].map((down) => address(area(ROW.age + down)));
    // The model's text, unlike its cells, carries an r0 of exactly 0, and is blank when the data stops giving a model.
    const formula = `=LIFE.PREMIUM(${age},${term},${benefit},${address(area(ROW.model))},${mortality})`;
    const cells: PlannedCell[][] = [
      [contractLabels.age[language], contract.age],
      [contractLabels.term[language], contract.term],
      [contractLabels.benefit[language], contract.benefit],
      [contractLabels.mortality[language], contract.mortality],
      [labels.netPremium[language], { formula }],
    ];
    blocks.push({ row: place.row + ROW.age, column: place.column, cells });
    styles.push(
      styled(area(ROW.age, 4), { numberFormat: "General", align: "right" }),
      styled(area(ROW.benefit), { numberFormat: "#,##0" }),
      styled(area(ROW.premium), { numberFormat: "#,##0.00" }),
      styled(area(ROW.premium, 1, 0, 2), { bold: true, borderTop: true }),
    );
  }
  return { blocks, styles, columnWidths: { [place.column]: 21, [place.column + 1]: 22, [place.column + 2]: 14 } };
}

/** FIT on the user's rates, and below it a premium that refers to it. */
export function liveBlock(block: LiveBlock): Insertion {
  const rows = (block.contract ? ROW.premium : ROW.notes) + 1;
  return { rows, columns: COLUMNS, source: block.source, plan: (place) => plan(block, place) };
}
