import type { ReactElement } from "react";
import type { Text } from "../../../engine/message";
import { LAST_AGE } from "../../../studies/inputs/contract";
import type { Study, Term } from "../../../studies/study";
import { WORDS } from "../../../studies/words";
import { FIELDS } from "../../shared/contractFields";
import { ChoiceField } from "../../shared/fields";
import { Columns } from "../../shared/layout";
import { PolicyForm } from "../../shared/policy/PolicyForm";
import { choicesOf, type Editor, Figure } from "./controls";

const COVERS = {
  years: { en: "for some years", id: "berjangka" },
  life: { en: "for life", id: "seumur hidup" },
  toAge: { en: "to an age", id: "sampai usia" },
} satisfies Record<string, Text>;

const STARTING: Record<keyof typeof COVERS, Term> = { years: 10, life: "life", toAge: { toAge: 65 } };

export function ContractFields({ value: study, onChange }: Editor<Study>): ReactElement {
  const { term } = study;
  const cover = term === "life" ? term : typeof term === "number" ? "years" : "toAge";
  return (
    <>
      <Columns>
        <ChoiceField
          label={WORDS.cover}
          value={cover}
          choices={choicesOf(COVERS)}
          onChange={(chosen) => onChange({ ...study, term: STARTING[chosen] })}
        />
        {typeof term === "number" && (
          <Figure {...FIELDS.term} value={term} onChange={(years) => onChange({ ...study, term: years })} />
        )}
        {typeof term === "object" && (
          <Figure
            label={LAST_AGE.name}
            integer
            min={0}
            value={term.toAge}
            onChange={(toAge) => onChange({ ...study, term: { toAge } })}
          />
        )}
      </Columns>
      <Figure {...FIELDS.benefit} value={study.benefit} onChange={(benefit) => onChange({ ...study, benefit })} />
      <PolicyForm
        lives={study.ages.length}
        value={study.policy}
        onChange={(policy) => onChange({ ...study, policy })}
      />
    </>
  );
}
