import type { ReactElement } from "react";
import type { Text } from "../../../engine/message";
import { LAST_AGE } from "../../../studies/inputs/contract";
import type { Study, Term } from "../../../studies/study";
import { WORDS } from "../../../studies/words";
import { FIELDS } from "../../shared/contractFields";
import { choicesOf, type Editor, part } from "../../shared/editor";
import { ChoiceField } from "../../shared/fields";
import { Columns } from "../../shared/layout";
import { PolicyForm } from "../../shared/policy/PolicyForm";
import { RequiredNumber } from "./controls";

const COVERS = {
  years: { en: "for some years", id: "berjangka" },
  life: { en: "for life", id: "seumur hidup" },
  toAge: { en: "to an age", id: "sampai usia" },
} satisfies Record<string, Text>;

const STARTING: Record<keyof typeof COVERS, Term> = { years: 10, life: "life", toAge: { toAge: 65 } };

export function ContractFields(editor: Editor<Study>): ReactElement {
  const { value: term, onChange: setTerm } = part(editor, "term");
  const cover = term === "life" ? term : typeof term === "number" ? "years" : "toAge";
  return (
    <>
      <Columns>
        <ChoiceField
          label={WORDS.cover}
          value={cover}
          choices={choicesOf(COVERS)}
          onChange={(chosen) => setTerm(STARTING[chosen])}
        />
        {typeof term === "number" && <RequiredNumber {...FIELDS.term} value={term} onChange={setTerm} />}
        {typeof term === "object" && (
          <RequiredNumber
            label={LAST_AGE.name}
            integer
            min={0}
            {...part({ value: term, onChange: setTerm }, "toAge")}
          />
        )}
      </Columns>
      <RequiredNumber {...FIELDS.benefit} {...part(editor, "benefit")} />
      <PolicyForm lives={editor.value.ages.length} {...part(editor, "policy")} />
    </>
  );
}
