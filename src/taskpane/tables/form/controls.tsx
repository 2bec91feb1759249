import { Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import { type ComponentProps, type ReactElement, type ReactNode, useState } from "react";
import { parseDecimal, shiftDecimal } from "../../../cells/number";
import type { Words } from "../../../engine/message";
import { identity } from "../../../studies/variants";
import { useLanguage, useSay } from "../../shared/context";
import { NumberField, TextField } from "../../shared/fields";
import { Stack } from "../../shared/layout";
import { tablesMessages } from "../labels";

import { LineButton } from "../../shared/ActionButton";
import type { Choice, Editor } from "../../shared/editor";
import { labels } from "../labels";

const useStyles = makeStyles({
  group: {
    minWidth: 0,
    margin: 0,
    padding: "4px 8px 8px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  legend: { padding: "0 4px", fontSize: tokens.fontSizeBase200, fontWeight: tokens.fontWeightSemibold },
  tick: { margin: "-7px 0 -7px -8px" },
  indented: { margin: "-7px 0 -7px 12px" },
});

/** Fields that belong together, under a name that a screen reader gives with each. */
export function Group({ title, children }: { title: Words; children: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <fieldset className={styles.group}>
      <legend className={styles.legend}>{useSay()(title)}</legend>
      <Stack>{children}</Stack>
    </fieldset>
  );
}

type TickProps = {
  label: Words;
  disabled?: boolean;
  indented?: boolean;
  value: boolean | "mixed";
  onChange: (value: boolean) => void;
};

export function Tick({ label, value, disabled, indented, onChange }: TickProps): ReactElement {
  return (
    <Checkbox
      className={useStyles()[indented ? "indented" : "tick"]}
      label={useSay()(label)}
      checked={value}
      disabled={disabled}
      onChange={(_, data) => onChange(data.checked === true)}
    />
  );
}

/** A tick for each choice. Those ticked keep the order of the choices. */
export function Ticks<T extends string>({
  choices,
  value,
  onChange,
}: Editor<readonly T[]> & { choices: readonly Choice<T>[] }): ReactElement {
  const all = choices.map((choice) => choice.value);
  return (
    <>
      {choices.map((choice) => (
        <Tick
          key={choice.value}
          label={choice.label}
          value={value.includes(choice.value)}
          onChange={(on) => onChange(all.filter((other) => (other === choice.value ? on : value.includes(other))))}
        />
      ))}
    </>
  );
}

export function RemoveButton<T>({ value, onChange, index }: Editor<readonly T[]> & { index: number }): ReactElement {
  return (
    <LineButton size="small" label={labels.remove} onClick={() => onChange(value.filter((_, at) => at !== index))} />
  );
}

/** A number that the study needs. It is NaN while the field is empty or wrong. */
export function RequiredNumber({
  value,
  onChange,
  ...field
}: Omit<ComponentProps<typeof NumberField>, "value" | "onChange"> & Editor<number>): ReactElement {
  return (
    <NumberField
      {...field}
      value={Number.isNaN(value) ? undefined : value}
      onChange={(typed) => onChange(typed ?? NaN)}
    />
  );
}

interface ListProps extends Editor<readonly number[]> {
  readonly label: Words;
  readonly hint?: Words;
  readonly placeholder?: Words;
  readonly percent?: boolean;
}

const wordsIn = (text: string): string[] =>
  text
    .replace(/\s+%/g, "%")
    .split(/,?[\s;]+/)
    .filter(Boolean);

/** Numbers separated by spaces, with either decimal mark. What was typed stays until the value is changed from outside. */
export function ListField({ percent, value, onChange, ...field }: ListProps): ReactElement {
  const language = useLanguage();
  const [typed, setTyped] = useState<string>();
  const read = (text: string): number[] =>
    wordsIn(text).map((word) => parseDecimal(percent && !word.endsWith("%") ? `${word}%` : word) ?? NaN);
  const numbers = value.map((one) => (Number.isNaN(one) ? "?" : percent ? shiftDecimal(one, -2) : one)).join(" ");
  const written = language === "id" ? numbers.replaceAll(".", ",") : numbers;
  const text = typed !== undefined && identity(read(typed)) === identity(value) ? typed : written;
  const word = wordsIn(text)[value.findIndex(Number.isNaN)];
  return (
    <TextField
      {...field}
      suffix={percent ? "%" : undefined}
      value={text}
      problem={word ? tablesMessages.notANumber({ word }) : undefined}
      onChange={(next) => {
        setTyped(next);
        onChange(read(next));
      }}
    />
  );
}
