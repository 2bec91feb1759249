import type { ReactElement } from "react";
import { inBoth, type Text } from "../../../engine/message";
import { type Axis, MOST, type Study, type VariedInput } from "../../../studies/study";
import { TABLE_KINDS } from "../../../studies/tables/kinds";
import { distinct } from "../../../studies/variants";
import { INPUT_NAMES, QUANTITY_NAMES } from "../../../studies/words";
import { LineButton } from "../../shared/ActionButton";
import { type Choice, choicesOf, type Editor, item, part } from "../../shared/editor";
import { ChoiceField } from "../../shared/fields";
import { variedInputsOf } from "../draft";
import { Group, ListField, RemoveButton, Ticks } from "./controls";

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

const NO_INPUT = { value: undefined, label: LABELS.nothing };
const PERCENTS: readonly VariedInput[] = ["theta", "r0", "rate"];

export function ColumnFields(editor: Editor<Study>): ReactElement {
  const list = part(editor, "sensitivities");
  const sensitivities = list.value;
  const inUse = sensitivities.flatMap(({ down, across }) => (across ? [down.input, across.input] : down.input));
  const inputs = distinct([...variedInputsOf(editor.value), ...inUse]).map((value) => {
    const { name, symbol } = INPUT_NAMES[value];
    return { value, label: inBoth((say) => `${say(name)} ${symbol}`) };
  });

  return (
    <>
      <Group title={TABLE_KINDS.premiums.name}>
        <Ticks choices={choicesOf(QUANTITY_NAMES)} {...part(editor, "quantities")} />
      </Group>
      <ChoiceField label={LABELS.rates} choices={choicesOf(RATES_BY)} {...part(editor, "ratesBy")} />
      {sensitivities.map((_, index) => {
        const sensitivity = item(list, index);
        const down = part(sensitivity, "down");
        return (
          <Group key={index} title={inBoth((say) => `${say(TABLE_KINDS.sensitivity.name)} ${index + 1}`)}>
            <ChoiceField
              label={LABELS.quantity}
              choices={choicesOf(QUANTITY_NAMES)}
              {...part(sensitivity, "quantity")}
            />
            <AxisFields direction="down" inputs={inputs} {...down} onChange={(axis) => axis && down.onChange(axis)} />
            <AxisFields direction="across" inputs={[NO_INPUT, ...inputs]} {...part(sensitivity, "across")} />
            {sensitivities.length > 1 && <RemoveButton {...list} index={index} />}
          </Group>
        );
      })}
      {sensitivities.length < MOST.sensitivities && (
        <LineButton
          size="small"
          label={LABELS.add}
          onClick={() => list.onChange([...sensitivities, { down: { input: "term" }, quantity: "premium" }])}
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
