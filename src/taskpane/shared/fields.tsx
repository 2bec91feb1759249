import { Field, Input, makeStyles, Select } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Words } from "../../engine/message";
import { useLanguage, useSay } from "./context";
import type { Choice, Editor } from "./editor";
import { type NumberRules, readEntry, writeEntry } from "./numberEntry";

const useStyles = makeStyles({
  field: { minWidth: 0, gridTemplateColumns: "minmax(0, 1fr)" },
  select: { minWidth: 0, textOverflow: "ellipsis" },
});

interface FieldProps {
  readonly label: Words;
  readonly hint?: Words;
  readonly disabled?: boolean;
}

interface TextFieldProps extends FieldProps, Editor<string> {
  readonly problem?: Words;
  readonly placeholder?: Words;
  /** A unit, shown after the text. */
  readonly suffix?: string;
}

export function TextField(props: TextFieldProps): ReactElement {
  const { label, hint, disabled, value, onChange, problem, placeholder, suffix } = props;
  const say = useSay();
  return (
    <Field
      size="small"
      className={useStyles().field}
      label={say(label)}
      hint={hint ? say(hint) : undefined}
      validationMessage={problem ? say(problem) : undefined}
    >
      <Input
        size="medium"
        autoComplete="off"
        spellCheck={false}
        value={value}
        disabled={disabled}
        placeholder={placeholder && say(placeholder)}
        contentAfter={suffix}
        onChange={(_, data) => onChange(data.value)}
      />
    </Field>
  );
}

interface NumberFieldProps extends FieldProps, NumberRules {
  readonly value: number | undefined;
  /** Told undefined while the field is empty or wrong, so that no result rests on an earlier number. */
  readonly onChange: (value: number | undefined) => void;
  readonly placeholder?: Words;
}

export function NumberField(props: NumberFieldProps): ReactElement {
  const { label, hint, disabled, placeholder, value, onChange, ...rules } = props;
  const language = useLanguage();
  const [typed, setTyped] = useState<string>();
  const entry = typed === undefined ? undefined : readEntry(typed, rules);
  // What was typed stays until the value is changed from outside.
  const current = entry !== undefined && (entry.value === value || entry.problem !== undefined);
  const [seen, setSeen] = useState(value);
  if (!Object.is(seen, value)) {
    setSeen(value);
    if (entry?.value !== value) setTyped(undefined);
  }
  return (
    <TextField
      {...{ label, hint, disabled, placeholder }}
      value={current ? (typed ?? "") : writeEntry(value, rules, language)}
      problem={current ? entry.problem : undefined}
      suffix={rules.percent ? "%" : undefined}
      onChange={(text) => {
        setTyped(text);
        onChange(readEntry(text, rules).value);
      }}
    />
  );
}

interface ChoiceFieldProps<T> extends FieldProps, Editor<T> {
  readonly choices: readonly Choice<T>[];
}

export function ChoiceField<T extends string | number | undefined>(props: ChoiceFieldProps<T>): ReactElement {
  const { label, hint, disabled, value, choices, onChange } = props;
  const styles = useStyles();
  const say = useSay();
  const key = (choice: T): string => (choice === undefined ? "…" : String(choice));
  const groups: { heading: string; options: ReactElement[] }[] = [];
  for (const choice of choices) {
    const heading = say(choice.group ?? "");
    if (groups.at(-1)?.heading !== heading) groups.push({ heading, options: [] });
    groups[groups.length - 1].options.push(
      <option key={key(choice.value)} value={key(choice.value)}>
        {say(choice.label)}
      </option>,
    );
  }
  return (
    <Field size="small" className={styles.field} label={say(label)} hint={hint ? say(hint) : undefined}>
      <Select
        size="medium"
        select={{ className: styles.select }}
        disabled={disabled}
        value={key(value)}
        onChange={(event) => onChange(choices[event.target.selectedIndex].value)}
      >
        {groups.map(({ heading, options }, place) =>
          heading ? (
            <optgroup key={place} label={heading}>
              {options}
            </optgroup>
          ) : (
            options
          ),
        )}
      </Select>
    </Field>
  );
}
