import type { ReactElement } from "react";
import { inBoth, type Text } from "../../../engine/message";
import { type Axis, MOST, type Sensitivity, type Study, type VariedInput } from "../../../studies/study";
import { TABLE_KINDS } from "../../../studies/tables/kinds";
import { distinct } from "../../../studies/variants";
import { INPUT_NAMES, QUANTITY_NAMES } from "../../../studies/words";
import { type Choice, ChoiceField } from "../../shared/fields";
import { variedInputsOf } from "../draft";
import { labels } from "../labels";
import { choicesOf, type Editor, Group, ListField, replaced, SmallButton, Ticks, without } from "./controls";

const LABELS = {
  rates: { en: "The rates table has a row for", id: "Tabel suku bunga memuat baris untuk" },
  quantity: { en: "Value shown", id: "Nilai yang ditampilkan" },
  down: { en: "Rows vary", id: "Baris mengubah" },
  across: { en: "Columns vary", id: "Kolom mengubah" },
  downValues: { en: "Values for the rows", id: "Nilai untuk baris" },
  acrossValues: { en: "Values for the columns", id: "Nilai untuk kolom" },
  automatic: { en: "automatic", id: "otomatis" },
  nothing: { en: "nothing", id: "tidak ada" },
  add: { en: "Add a sensitivity table", id: "Tambah tabel sensitivitas" },
} satisfies Record<string, Text>;

const RATES_BY = {
  year: { en: "each policy year", id: "tiap tahun polis" },
  observation: { en: "each observed rate", id: "tiap suku bunga teramati" },
} satisfies Record<string, Text>;

const PERCENTS: readonly VariedInput[] = ["theta", "r0", "rate"];

export function ColumnFields({ value: study, onChange }: Editor<Study>): ReactElement {
  const { quantities, sensitivities } = study;
  const inUse = sensitivities.flatMap(({ down, across }) => (across ? [down.input, across.input] : down.input));
  const inputs = distinct([...variedInputsOf(study), ...inUse]).map((value) => {
    const { name, symbol } = INPUT_NAMES[value];
    return { value, label: inBoth((say) => `${say(name)} ${symbol}`) };
  });
  const set = (next: readonly Sensitivity[]): void => onChange({ ...study, sensitivities: next });
  return (
    <>
      <Group title={TABLE_KINDS.premiums.name}>
        <Ticks
          choices={choicesOf(QUANTITY_NAMES)}
          value={quantities}
          onChange={(chosen) => onChange({ ...study, quantities: chosen })}
        />
      </Group>
      <ChoiceField
        label={LABELS.rates}
        value={study.ratesBy}
        choices={choicesOf(RATES_BY)}
        onChange={(ratesBy) => onChange({ ...study, ratesBy })}
      />
      {sensitivities.map((sensitivity, index) => {
        const change = (changes: Partial<Sensitivity>): void =>
          set(replaced(sensitivities, index, { ...sensitivity, ...changes }));
        return (
          <Group key={index} title={inBoth((say) => `${say(TABLE_KINDS.sensitivity.name)} ${index + 1}`)}>
            <ChoiceField
              label={LABELS.quantity}
              value={sensitivity.quantity}
              choices={choicesOf(QUANTITY_NAMES)}
              onChange={(quantity) => change({ quantity })}
            />
            <AxisFields
              direction="down"
              inputs={inputs}
              value={sensitivity.down}
              onChange={(down) => down && change({ down })}
            />
            <AxisFields
              direction="across"
              inputs={[{ value: undefined, label: LABELS.nothing }, ...inputs]}
              value={sensitivity.across}
              onChange={(across) => change({ across })}
            />
            {sensitivities.length > 1 && (
              <SmallButton label={labels.remove} onClick={() => set(without(sensitivities, index))} />
            )}
          </Group>
        );
      })}
      {sensitivities.length < MOST.sensitivities && (
        <SmallButton
          label={LABELS.add}
          onClick={() => set([...sensitivities, { down: { input: "term" }, quantity: "premium" }])}
        />
      )}
    </>
  );
}

interface AxisProps extends Editor<Axis | undefined> {
  readonly direction: "down" | "across";
  readonly inputs: readonly Choice<VariedInput | undefined>[];
}

function AxisFields({ direction, inputs, value, onChange }: AxisProps): ReactElement {
  return (
    <>
      <ChoiceField
        label={LABELS[direction]}
        value={value?.input}
        choices={inputs}
        onChange={(input) => onChange(input && { input })}
      />
      {value && (
        <ListField
          label={LABELS[`${direction}Values`]}
          placeholder={LABELS.automatic}
          percent={PERCENTS.includes(value.input)}
          value={value.values ?? []}
          onChange={(values) => onChange({ ...value, values: values.length > 0 ? values : undefined })}
        />
      )}
    </>
  );
}
