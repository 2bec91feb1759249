import { Button, Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import { type ComponentProps, type ReactElement, type ReactNode, useState } from "react";
import { parseDecimal, shiftDecimal } from "../../../cells/number";
import type { Text } from "../../../engine/message";
import { identity } from "../../../studies/variants";
import { useLanguage, useSay, type Words } from "../../shared/context";
import { type Choice, NumberField, TextField } from "../../shared/fields";
import { Stack } from "../../shared/layout";
import { tablesMessages } from "../labels";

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

export interface Editor<T> {
  readonly value: T;
  readonly onChange: (value: T) => void;
}

export function choicesOf<T extends string>(names: Readonly<Record<T, Words>>): Choice<T>[] {
  return (Object.keys(names) as T[]).map((value) => ({ value, label: names[value] }));
}

export function replaced<T>(items: readonly T[], index: number, item: T): T[] {
  return items.map((other, place) => (place === index ? item : other));
}

export function without<T>(items: readonly T[], index: number): T[] {
  return items.filter((_, place) => place !== index);
}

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

export function SmallButton({ label, onClick }: { label: Words; onClick: () => void }): ReactElement {
  return (
    <div>
      <Button size="small" onClick={onClick}>
        {useSay()(label)}
      </Button>
    </div>
  );
}

/** A number that the study needs. It is NaN while the field is empty or wrong. */
export function Figure({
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

export interface Reading<T> {
  /** With a problem, a value that leaves the study incomplete. */
  readonly value: T;
  readonly problem?: Text;
}

interface DraftProps<T> extends Editor<T> {
  readonly label: Words;
  readonly hint?: Words;
  readonly placeholder?: Words;
  readonly suffix?: string;
  readonly read: (text: string) => Reading<T>;
  readonly write: (value: T) => string;
}

/** A text that stands for a value. What was typed stays until the value is changed from outside. */
export function DraftField<T>({ value, onChange, read, write, ...field }: DraftProps<T>): ReactElement {
  const [typed, setTyped] = useState<string>();
  const text = typed !== undefined && identity(read(typed).value) === identity(value) ? typed : write(value);
  const change = (next: string): void => {
    setTyped(next);
    onChange(read(next).value);
  };
  return <TextField {...field} value={text} problem={read(text).problem} onChange={change} />;
}

type ListProps = Omit<DraftProps<readonly number[]>, "read" | "write"> & { readonly percent?: boolean };

/** Numbers separated by spaces, with either decimal mark. */
export function ListField({ percent, ...field }: ListProps): ReactElement {
  const language = useLanguage();
  const read = (text: string): Reading<readonly number[]> => {
    const words = text
      .replace(/\s+%/g, "%")
      .split(/,?[\s;]+/)
      .filter(Boolean);
    const value = words.map((word) => parseDecimal(percent && !word.endsWith("%") ? `${word}%` : word) ?? NaN);
    const word = words[value.findIndex(Number.isNaN)];
    return { value, problem: word ? tablesMessages.notANumber({ word }) : undefined };
  };
  const write = (values: readonly number[]): string => {
    const text = values
      .map((value) => (Number.isNaN(value) ? "?" : percent ? shiftDecimal(value, -2) : value))
      .join(" ");
    return language === "id" ? text.replaceAll(".", ",") : text;
  };
  return <DraftField {...field} suffix={percent ? "%" : undefined} read={read} write={write} />;
}
