import type { ReactElement } from "react";
import { POLICY_KEY } from "../../../cells/policy/keys";
import type { Text } from "../../../engine/message";
import { RESERVE_METHODS, type Study, type TableKind } from "../../../studies/study";
import { LEVEL_NAME } from "../../../studies/tables/modelCheck";
import { PROFIT_LABELS } from "../../../studies/tables/profit";
import { type Editor, part, presence } from "../../shared/editor";
import { Columns, Hint } from "../../shared/layout";
import { RequiredNumber, Tick, Ticks } from "./controls";
import { InterestFields } from "./InterestFields";

const LABELS = {
  reservesHint: {
    en: "Zillmer's method takes alpha from the contract, and the cash value takes surrender.",
    id: "Metode Zillmer memakai alpha dari kontrak, dan nilai tebus memakai surrender.",
  },
  otherInterest: {
    en: "It earns another interest than it was priced on",
    id: "Bunga yang diperoleh berbeda dari bunga premi",
  },
  profitHint: {
    en: "Expenses, lapses, the reserve method and a quoted premium come from the contract.",
    id: "Biaya, lapse, metode cadangan, dan premi yang ditetapkan diambil dari kontrak.",
  },
} satisfies Record<string, Text>;

const METHODS = RESERVE_METHODS.map((value) => ({ value, label: POLICY_KEY.reserve.labels[value] }));

function ReserveFields(editor: Editor<Study>): ReactElement {
  return (
    <>
      <Ticks choices={METHODS} {...part(editor, "reserveMethods")} />
      <Hint text={LABELS.reservesHint} />
    </>
  );
}

function ProfitFields(editor: Editor<Study>): ReactElement {
  const profit = part(editor, "profit");
  const earned = part(profit, "earned");
  return (
    <>
      <Columns>
        <RequiredNumber label={PROFIT_LABELS.discount} percent min={0} max={1} {...part(profit, "discount")} />
        <RequiredNumber label={PROFIT_LABELS.deaths} percent min={0} {...part(profit, "deaths")} />
      </Columns>
      <Tick label={LABELS.otherInterest} {...presence(earned, { kind: "flat", rate: 0.06 })} />
      {earned.value && <InterestFields {...earned} value={earned.value} />}
      <Hint text={LABELS.profitHint} />
    </>
  );
}

function ModelCheckFields(editor: Editor<Study>): ReactElement {
  return <RequiredNumber label={LEVEL_NAME} percent min={0} max={1} {...part(editor, "level")} />;
}

/** The fields that stand under a table's tick. */
export const TABLE_FIELDS: Partial<Record<TableKind, (editor: Editor<Study>) => ReactElement>> = {
  reserves: ReserveFields,
  profit: ProfitFields,
  modelCheck: ModelCheckFields,
};
