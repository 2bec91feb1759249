import { writeModel } from "../../cells/basis/interestText";
import type { Policy } from "../../engine/contracts/policy";
import { LOSS_MEASURES } from "../../engine/contracts/risk/loss";
import { DEFAULT_PATHS } from "../../engine/contracts/risk/lossAtIssue";
import { SHORT_RATE_MODELS } from "../../engine/interest/models";
import type { ModelName } from "../../engine/interest/shortRate";
import type { Language } from "../../engine/message";
import { formulaString } from "../../functions/formulaText";
import type { Argument } from "../../functions/runner";
import type { CellsPlan } from "../../studies/plan";
import type { NamedTable } from "../../studies/study";
import type { Insertion } from "../shared/insertCells";
import { labels } from "./labels";

/** The form as it stands. A number is undefined while its field is empty or wrong. */
export interface RiskDraft {
  /** `estimate` falls back to CIR while the Estimate tab has no model. */
  readonly interest: "estimate" | ModelName | "flat";
  readonly rate?: number;
  readonly kappa?: number;
  readonly theta?: number;
  readonly sigma?: number;
  readonly r0?: number;
  readonly age?: number;
  readonly term?: number;
  readonly benefit?: number;
  readonly product: Policy["product"] | "life";
  /** A basis text, or the workbook name of a table. */
  readonly mortality: string;
  readonly morePolicy: string;
  readonly paths?: number;
  readonly seed?: number;
}

export const TYPICAL_SIGMA: Readonly<Record<ModelName, number>> = { CIR: 0.11, VASICEK: 0.01 };

export const FIRST_DRAFT: RiskDraft = {
  interest: "estimate",
  rate: 0.05,
  kappa: 0.58,
  theta: 0.052,
  sigma: TYPICAL_SIGMA.CIR,
  r0: 0.052,
  age: 30,
  term: 20,
  benefit: 100_000_000,
  product: "endowment",
  mortality: "TMPI2023M",
  morePolicy: "",
  paths: DEFAULT_PATHS,
  seed: 1,
};

type Given = number | string | NamedTable;

/** `LIFE.RISK`'s arguments; undefined while a field that it needs is empty. */
export function riskArguments(
  draft: RiskDraft,
  estimate: string | undefined,
  tables: readonly NamedTable[],
): Given[] | undefined {
  const { interest, kappa, theta, sigma, r0, product } = draft;
  const typed = (model: ModelName): string | undefined =>
    kappa === undefined || theta === undefined || sigma === undefined || r0 === undefined
      ? undefined
      : writeModel(SHORT_RATE_MODELS[model], { kappa, theta, sigma, r0 }, "exact");
  const given = [
    draft.age,
    product === "life" ? "life" : draft.term,
    draft.benefit,
    interest === "flat" ? draft.rate : interest === "estimate" ? (estimate ?? typed("CIR")) : typed(interest),
    tables.find(({ name }) => name === draft.mortality) ?? draft.mortality,
    [product === "life" ? "term" : product, draft.morePolicy.trim()].filter(Boolean).join("; "),
    draft.paths,
    draft.seed,
  ];
  return given.every((each) => each !== undefined) ? given : undefined;
}

export const asCall = (given: readonly Given[]): Argument[] =>
  given.map((each) => (typeof each === "object" ? each.cells : each));

/** The formula under a header row. */
export function riskBlock(given: readonly Given[], language: Language): Insertion {
  const written = given.map((each) =>
    typeof each === "object" ? each.name : typeof each === "string" ? formulaString(each) : each,
  );
  const header = [labels.loss, labels.value, labels.standardError].map((text) => text[language]);
  return {
    rows: LOSS_MEASURES.length + 1,
    columns: header.length,
    plan: ({ row, column }): CellsPlan => {
      const figures = { row: row + 1, column: column + 1, rows: LOSS_MEASURES.length, columns: 2 };
      return {
        blocks: [{ row, column, cells: [header, [{ formula: `=LIFE.RISK(${written.join()})` }, null, null]] }],
        styles: [
          { area: { row, column, rows: 1, columns: header.length }, style: { bold: true, borderBottom: true } },
          { area: { ...figures, row, rows: 1 }, style: { align: "right" } },
          { area: figures, style: { numberFormat: "#,##0.00" } },
          {
            area: { ...figures, row: row + 1 + LOSS_MEASURES.indexOf("prob_loss"), rows: 1 },
            style: { numberFormat: "0.00%" },
          },
        ],
        columnWidths: { [column]: 18, [column + 1]: 18, [column + 2]: 16 },
      };
    },
  };
}
