import { policyText } from "../../cells/policy/terms";
import { LOSS_MEASURES } from "../../engine/contracts/risk/loss";
import type { Language } from "../../engine/message";
import { Expression, lift, type Operand, planned } from "../../studies/formulas/expression";
import { applied, custom } from "../../studies/formulas/functions";
import { Reference } from "../../studies/formulas/reference";
import type { CellsPlan, PlannedCell } from "../../studies/plan";
import type { NamedTable } from "../../studies/study";
import { WORDS } from "../../studies/words";
import type { Insertion } from "../shared/insertCells";
import { labels, messages } from "./labels";
import { interestOf, type RiskDraft } from "./riskDraft";

/** The arguments of `LIFE.RISK`, or of `JOINT.RISK` when there are several ages. */
export interface RiskCall {
  readonly ages: readonly number[];
  /** One a life. Of several lives, each is a basis text. */
  readonly mortalities: readonly Expression[];
  /** What stands between the ages and the mortality, and what follows it. */
  readonly between: readonly Operand[];
  readonly after: readonly Operand[];
}

const allGiven = <T>(values: readonly (T | undefined)[]): values is T[] => !values.includes(undefined);

/** Undefined while a field that it needs is empty. Throws `Problem` for a policy that a formula would refuse. */
export function riskCall(
  draft: RiskDraft,
  estimate: string | undefined,
  tables: readonly NamedTable[],
): RiskCall | undefined {
  const ages = draft.lives.map(({ age }) => age);
  const between = [draft.forLife ? "life" : draft.term, draft.benefit, interestOf(draft, estimate)];
  const after = [policyText(draft.policy), draft.paths, draft.seed];
  const mortalities = draft.lives.map(({ mortality }) => {
    const named = tables.find(({ name }) => name === mortality);
    if (!named) return mortality.trim() === "" ? undefined : lift(mortality);
    const table = new Expression(() => named.name, named.cells);
    return ages.length > 1 ? custom("LIFE.MORTALITY", [table]) : table;
  });
  const complete = allGiven(ages) && allGiven(between) && allGiven(after) && allGiven(mortalities);
  return complete ? { ages, mortalities, between, after } : undefined;
}

/** The arguments in order, given the expressions for the ages and for their mortality. */
const inOrder = ({ between, after }: RiskCall, ages: Operand, mortality: Operand): Expression[] =>
  [ages, ...between, mortality, ...after].map(lift);

/** The lives in two columns of cells, from a row and a column on. */
function lifeCells({ ages, mortalities }: RiskCall, row: number, column: number): [Reference, Reference] {
  const area = { row, column, rows: ages.length, columns: 1 };
  const bases = mortalities.flatMap(({ value }) => value);
  return [
    new Reference(
      area,
      ages.map((age) => [age]),
    ),
    new Reference({ ...area, column: column + 1 }, bases),
  ];
}

/** The values that the function is given. */
export function riskArguments(call: RiskCall): Expression["value"][] {
  return inOrder(call, ...lifeCells(call, 0, 0)).map(({ value }) => value);
}

/** The formula under a header row. Several lives are listed below it, since each may have a table of its own. */
export function riskBlock(call: RiskCall, language: Language): Insertion {
  const { ages, mortalities } = call;
  const several = ages.length > 1;
  const header = [labels.loss, WORDS.value, labels.standardError].map((text) => text[language]);
  const livesFrom = LOSS_MEASURES.length + 2;
  const lives: PlannedCell[][] = [
    [labels.lives, WORDS.age, WORDS.mortality].map((text) => text[language]),
    ...ages.map((age, life) => [messages.life({ number: life + 1 })[language], age, planned(mortalities[life])]),
  ];
  return {
    rows: several ? livesFrom + lives.length : LOSS_MEASURES.length + 1,
    columns: header.length,
    plan: ({ row, column }): CellsPlan => {
      const formula = several
        ? applied("JOINT.RISK", inOrder(call, ...lifeCells(call, row + livesFrom + 1, column + 1)))
        : applied("LIFE.RISK", inOrder(call, ages[0], mortalities[0]));
      const blocks = [
        { row, column, cells: [header, [planned(formula), null, null]] },
        ...(several ? [{ row: row + livesFrom, column, cells: lives }] : []),
      ];
      const figures = { row: row + 1, column: column + 1, rows: LOSS_MEASURES.length, columns: 2 };
      return {
        blocks,
        styles: [
          ...blocks.flatMap(({ row }) => [
            { area: { row, column, rows: 1, columns: header.length }, style: { bold: true, borderBottom: true } },
            { area: { ...figures, row, rows: 1 }, style: { align: "right" } as const },
          ]),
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
