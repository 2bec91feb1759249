import { type ReactElement, useState } from "react";
import type { PolicyKey } from "../../../cells/policy/keys";
import { termOf } from "../../../cells/policy/terms";
import { attempt, type Text } from "../../../engine/message";
import { useSay } from "../context";
import type { Choice } from "../editor";
import { ChoiceField, TextField } from "../fields";

const LABELS = {
  none: { en: "None", id: "Tidak ada" },
  number: { en: "A number…", id: "Ketik angka…" },
  list: { en: "A list by year…", id: "Daftar per tahun…" },
  value: { en: "Value of", id: "Nilai" },
} satisfies Record<string, Text>;

interface KeyFieldProps {
  readonly policyKey: PolicyKey;
  /** "" while the key is not given. */
  readonly value: string;
  /** What holds while the key is not given. */
  readonly fallback: string;
  readonly onChange: (value: string) => void;
}

/** What was typed stays until the value is changed from outside. */
function TypedValue({ policyKey, value, fallback, onChange, label }: KeyFieldProps & { label: string }): ReactElement {
  const [typed, setTyped] = useState(value);
  return (
    <TextField
      label={label}
      hint={policyKey.help}
      placeholder={policyKey.takes === "rate" && fallback === "0" ? "0%" : fallback}
      value={termOf(policyKey, typed) === value ? typed : value}
      problem={value === "" ? undefined : attempt(() => policyKey.read(value)).problem}
      onChange={(text) => {
        setTyped(text);
        onChange(termOf(policyKey, text));
      }}
    />
  );
}

/** A list of a key's choices, a field to type in, or a list whose last choice opens such a field. */
export function KeyField(props: KeyFieldProps): ReactElement {
  const { policyKey, value, fallback, onChange } = props;
  const { name, takes, list, group, choices, help } = policyKey;
  const say = useSay();
  // The value while the user types, so that the field stays open on the way from 1 to 13.
  const [typing, setTyping] = useState<string>();
  const label = `${say(policyKey.label)} (${name})`;
  if (Object.keys(choices).length === 0) return <TypedValue {...props} label={label} />;
  const listed = [...new Set([policyKey.fallback, ...Object.keys(choices)])];
  const chosen = typing === value ? undefined : listed.find((choice) => choice === (value || fallback));
  const options: Choice<string | undefined>[] = listed
    .filter((choice) => choice !== "" || fallback === "")
    .map((choice) => ({ value: choice, label: choices[choice] ?? LABELS.none }));
  if (takes !== "words" || chosen === undefined)
    options.push({ value: undefined, label: list ? LABELS.list : LABELS.number });
  const change = (next: string, byTyping: boolean): void => {
    setTyping(byTyping ? next : undefined);
    onChange(next);
  };
  return (
    <>
      <ChoiceField
        label={label}
        hint={group === "contract" || chosen === undefined ? undefined : help}
        value={chosen}
        choices={options}
        onChange={(choice) => change(choice === undefined || choice === fallback ? "" : choice, choice === undefined)}
      />
      {chosen === undefined && (
        <TypedValue {...props} label={`${say(LABELS.value)} ${name}`} onChange={(next) => change(next, true)} />
      )}
    </>
  );
}
