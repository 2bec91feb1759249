import { type ReactElement, useState } from "react";
import { dateLabel } from "../../cells/dates";
import type { RateUnit } from "../../cells/series/series";
import { columnLetters } from "../../studies/address";
import { WORDS } from "../../studies/words";
import { LineButton } from "../shared/ActionButton";
import { type Choice, part } from "../shared/editor";
import { ChoiceField, NumberField } from "../shared/fields";
import { Columns, Disclosure } from "../shared/layout";
import { labels } from "./labels";
import { PatientField } from "./PatientField";
import type { Corrections } from "./readRates";
import type { Answer } from "./useEstimate";

const UNITS: readonly Choice<RateUnit | undefined>[] = [
  { value: undefined, label: labels.automatic },
  { value: "percent", label: labels.percent },
  { value: "decimal", label: labels.decimal },
];

const SPACINGS: readonly Choice<number | "other" | undefined>[] = [
  { value: undefined, label: labels.automatic },
  { value: 1 / 252, label: labels.workingDays },
  { value: 1 / 365, label: labels.everyDay },
  { value: 1 / 52, label: labels.weekly },
  { value: 1 / 12, label: labels.monthly },
  { value: 1 / 4, label: labels.quarterly },
  { value: 1 / 2, label: labels.halfYearly },
  { value: 1, label: labels.yearly },
  { value: "other", label: labels.otherSpacing },
];

const DAYS_A_YEAR = 365;
const LONGEST_HEADER = 40;

interface CorrectionProps {
  readonly answer: Answer;
  readonly corrections: Corrections;
  readonly onChange: (corrections: Corrections) => void;
}

function ColumnField({ answer, corrections, onChange }: CorrectionProps): ReactElement | null {
  const { layout, candidates } = answer.analysis.survey;
  const { area } = answer.request.selection;
  if (candidates.length < 2) return null;
  const choices = candidates.map(({ index, header }) => {
    const line = layout === "row" ? String(area.row + index + 1) : columnLetters(area.column + index);
    return { value: index, label: header ? `${line}: ${header.slice(0, LONGEST_HEADER)}` : line };
  });
  return (
    <ChoiceField
      label={layout === "row" ? labels.row : labels.column}
      value={corrections.column}
      choices={[{ value: undefined, label: labels.choose }, ...choices]}
      onChange={(column) => onChange({ ...corrections, column })}
    />
  );
}

/** Lets the user overrule what was understood. Mount it afresh for each selection. */
export function CorrectionFields(props: CorrectionProps): ReactElement {
  const { answer, corrections, onChange } = props;
  const { extent, survey, fits } = answer.analysis;
  const { dt } = corrections;
  const corrected = Object.values(corrections).some((value) => value !== undefined && value !== "");
  const [opened, setOpened] = useState(false);
  if (!opened && (corrected || (!fits && survey.candidates.length > 0))) setOpened(true);
  const [inDays, setInDays] = useState(() => !SPACINGS.some(({ value }) => value === dt));
  const change = (changes: Corrections): void => onChange({ ...corrections, ...changes });
  const undated = extent !== undefined && !extent.dates;
  const [first, last] = extent ? (extent.dates?.map((date) => dateLabel(date)) ?? ["1", String(extent.count)]) : [];
  return (
    <Disclosure title={labels.correct} open={opened}>
      <ColumnField {...props} />
      <Columns>
        <ChoiceField label={labels.unit} choices={UNITS} {...part({ value: corrections, onChange }, "unit")} />
        <ChoiceField
          label={labels.spacing}
          value={inDays ? "other" : dt}
          choices={SPACINGS}
          onChange={(choice) => {
            setInDays(choice === "other");
            change({ dt: choice === "other" ? undefined : choice });
          }}
        />
      </Columns>
      {inDays && (
        <NumberField
          label={labels.days}
          min={0.01}
          max={10 * DAYS_A_YEAR}
          value={dt && Number((dt * DAYS_A_YEAR).toPrecision(12))}
          onChange={(days) => change({ dt: days && days / DAYS_A_YEAR })}
        />
      )}
      <Columns>
        <PatientField
          label={undated ? labels.fromObservation : labels.from}
          placeholder={first}
          value={corrections.from ?? ""}
          onChange={(from) => change({ from })}
        />
        <PatientField
          label={undated ? labels.toObservation : labels.to}
          placeholder={last}
          value={corrections.to ?? ""}
          onChange={(to) => change({ to })}
        />
      </Columns>
      <LineButton
        label={WORDS.undo}
        size="small"
        disabledFocusable={!corrected}
        onClick={() => {
          setInDays(false);
          onChange({});
        }}
      />
    </Disclosure>
  );
}
