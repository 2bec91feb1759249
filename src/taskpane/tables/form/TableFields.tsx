import type { ReactElement } from "react";
import { POLICY_KEY } from "../../../cells/policy/keys";
import type { Text } from "../../../engine/message";
import { type ProfitBasis, RESERVE_METHODS, type Study, type TableKind } from "../../../studies/study";
import { LEVEL } from "../../../studies/tables/modelCheck";
import { PROFIT_LABELS } from "../../../studies/tables/profit";
import { Columns, Hint } from "../../shared/layout";
import { type Editor, Figure, Tick, Ticks } from "./controls";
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

function ReserveFields({ value: study, onChange }: Editor<Study>): ReactElement {
  return (
    <>
      <Ticks
        choices={METHODS}
        value={study.reserveMethods}
        onChange={(reserveMethods) => onChange({ ...study, reserveMethods })}
      />
      <Hint text={LABELS.reservesHint} />
    </>
  );
}

function ProfitFields({ value: study, onChange }: Editor<Study>): ReactElement {
  const { earned, deaths, discount } = study.profit;
  const change = (changes: Partial<ProfitBasis>): void =>
    onChange({ ...study, profit: { ...study.profit, ...changes } });
  return (
    <>
      <Columns>
        <Figure
          label={PROFIT_LABELS.discount}
          percent
          min={0}
          max={1}
          value={discount}
          onChange={(typed) => change({ discount: typed })}
        />
        <Figure
          label={PROFIT_LABELS.deaths}
          percent
          min={0}
          value={deaths}
          onChange={(typed) => change({ deaths: typed })}
        />
      </Columns>
      <Tick
        label={LABELS.otherInterest}
        value={earned !== undefined}
        onChange={(other) => change({ earned: other ? { kind: "flat", rate: 0.06 } : undefined })}
      />
      {earned && <InterestFields value={earned} onChange={(next) => change({ earned: next })} />}
      <Hint text={LABELS.profitHint} />
    </>
  );
}

function ModelCheckFields({ value: study, onChange }: Editor<Study>): ReactElement {
  return (
    <Figure
      label={LEVEL}
      percent
      min={0}
      max={1}
      value={study.level}
      onChange={(level) => onChange({ ...study, level })}
    />
  );
}

/** The fields that stand under a table's tick. */
export const TABLE_FIELDS: Partial<Record<TableKind, (editor: Editor<Study>) => ReactElement>> = {
  reserves: ReserveFields,
  profit: ProfitFields,
  modelCheck: ModelCheckFields,
};
