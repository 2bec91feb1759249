import type { ReactElement } from "react";
import { MODEL_NAMES, modelLabel, SHORT_RATE_MODELS } from "../../engine/interest/models";
import { MODEL_KEYS } from "../../engine/interest/shortRate";
import type { Words } from "../../engine/message";
import { WORDS } from "../../studies/words";
import { FIELDS } from "../shared/contractFields";
import { type Choice, type Editor, part } from "../shared/editor";
import { ChoiceField, NumberField } from "../shared/fields";
import { Code, Columns, Disclosure } from "../shared/layout";
import type { NumberRules } from "../shared/numberEntry";
import { PolicyForm } from "../shared/policy/PolicyForm";
import { labels, messages } from "./labels";
import type { RiskDraft } from "./riskDraft";
import { RiskLives } from "./RiskLives";

type NumberKey = {
  [Key in keyof RiskDraft]-?: RiskDraft[Key] extends number | undefined ? Key : never;
}[keyof RiskDraft];

interface RiskFormProps extends Editor<RiskDraft> {
  /** The basis text of the estimate just made, if there is one. */
  readonly estimate: string | undefined;
  readonly tableNames: readonly string[];
}

const COVERS = [
  { value: "years", label: labels.forYears },
  { value: "life", label: labels.forLife },
] as const;

export function RiskForm({ estimate, tableNames, ...editor }: RiskFormProps): ReactElement {
  const { value: draft, onChange } = editor;
  const change = (changes: Partial<RiskDraft>): void => onChange({ ...draft, ...changes });
  const number = (key: NumberKey, field: NumberRules & { label: Words }): ReactElement => (
    <NumberField key={key} {...field} {...part(editor, key)} />
  );
  const interest = draft.interest === "estimate" && !estimate ? "CIR" : draft.interest;
  const interests: Choice<RiskDraft["interest"]>[] = [
    ...(estimate ? [{ value: "estimate", label: WORDS.latestEstimate } as const] : []),
    ...MODEL_NAMES.map((model) => ({ value: model, label: messages.typed({ model: modelLabel(model) }) })),
    { value: "flat", label: labels.flat },
  ];
  // Each model's sigma has its own units, so one model's is no start for the other.
  const choose = (kind: RiskDraft["interest"]): void =>
    change({
      interest: kind,
      sigma: SHORT_RATE_MODELS[kind === "flat" || kind === "estimate" ? "CIR" : kind].example.sigma,
    });
  return (
    <>
      <ChoiceField label={WORDS.interest} value={interest} choices={interests} onChange={choose} />
      {interest === "estimate" && <Code>{estimate ?? ""}</Code>}
      {interest === "flat" && number("rate", { label: labels.rate, percent: true, max: 1 })}
      {interest !== "estimate" && interest !== "flat" && (
        <Columns>{MODEL_KEYS.map((key) => number(key, FIELDS[key]))}</Columns>
      )}
      <RiskLives {...part(editor, "lives")} tableNames={tableNames} />
      <Columns>
        <ChoiceField
          label={WORDS.cover}
          value={draft.forLife ? "life" : "years"}
          choices={COVERS}
          onChange={(cover) => change({ forLife: cover === "life" })}
        />
        {!draft.forLife && number("term", FIELDS.term)}
      </Columns>
      {number("benefit", FIELDS.benefit)}
      <PolicyForm {...part(editor, "policy")} lives={draft.lives.length} />
      <Disclosure title={labels.simulation}>
        <Columns>
          {number("paths", { label: labels.paths, integer: true, min: 2 })}
          {number("seed", { label: "seed", integer: true, min: 0 })}
        </Columns>
      </Disclosure>
    </>
  );
}
