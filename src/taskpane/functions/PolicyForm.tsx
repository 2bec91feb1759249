import { type ReactElement, useState } from "react";
import { POLICY_KEYS, type PolicyKey } from "../../cells/policy/keys";
import { readPolicy } from "../../cells/policy/readPolicy";
import { formulaString } from "../../functions/formulaText";
import { InsertButton } from "../shared/ActionButton";
import { useSay } from "../shared/context";
import { attempt } from "../shared/explain";
import { ChoiceField, TextField } from "../shared/fields";
import { Code, Disclosure, Hint } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { labels } from "./labels";
import { KEY_LABELS, type KeyGroup, WORD_LABELS } from "./policyLabels";
import { type PolicyDraft, policyText, problemWith } from "./policyText";

interface KeyFieldProps {
  readonly policyKey: PolicyKey;
  readonly value?: string;
  readonly onChange: (value: string) => void;
}

function KeyField({ policyKey, value, onChange }: KeyFieldProps): ReactElement {
  const say = useSay();
  const { name, takes, words, fallback, help } = policyKey;
  const label = `${say(KEY_LABELS[name].label)} (${name})`;
  if (takes === "words") {
    const choices = words.map((word) => ({ value: word, label: WORD_LABELS[word] ?? word }));
    return <ChoiceField label={label} hint={help} value={value ?? fallback} choices={choices} onChange={onChange} />;
  }
  return (
    <TextField
      label={label}
      hint={help}
      placeholder={takes === "rate" && fallback ? `${fallback}%` : fallback}
      suggestions={words}
      value={value ?? ""}
      problem={problemWith(policyKey, value)}
      onChange={onChange}
    />
  );
}

/** Writes a `policy` text for someone who would rather not remember the keys. */
export function PolicyForm(): ReactElement {
  const say = useSay();
  const [draft, setDraft] = useState<PolicyDraft>({});
  const fields = (group: KeyGroup): ReactElement[] =>
    POLICY_KEYS.filter(({ name }) => KEY_LABELS[name].group === group).map((key) => (
      <KeyField
        key={key.name}
        policyKey={key}
        value={draft[key.name]}
        onChange={(value) => setDraft({ ...draft, [key.name]: value })}
      />
    ));
  const text = policyText(draft);
  const problem =
    POLICY_KEYS.map((key) => problemWith(key, draft[key.name])).find(Boolean) ??
    attempt(() => readPolicy([[text]])).problem;
  return (
    <Disclosure title={labels.writePolicy}>
      <Hint text={labels.policyPurpose} />
      {fields("main")}
      <Disclosure title={labels.morePolicy}>{fields("more")}</Disclosure>
      <Disclosure title={labels.expenses}>{fields("expenses")}</Disclosure>
      <Notice intent="error" text={problem} />
      {!problem && (
        <output aria-label={say(labels.policyText)}>
          <Code>{formulaString(text)}</Code>
        </output>
      )}
      <Hint text={labels.policyUse} />
      <InsertButton
        label={labels.insertPolicy}
        disabled={problem !== undefined}
        insertion={() => ({
          rows: 1,
          columns: 1,
          plan: ({ row, column }) => ({ blocks: [{ row, column, cells: [[text]] }], styles: [] }),
        })}
      />
    </Disclosure>
  );
}
