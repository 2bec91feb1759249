import type { ReactElement } from "react";
import { type Language, LANGUAGES, type Text } from "../../../engine/message";
import type { NamedTable, Study } from "../../../studies/study";
import { choicesOf, type Editor, part } from "../../shared/editor";
import { ChoiceField, TextField } from "../../shared/fields";
import { Columns, Disclosure } from "../../shared/layout";
import { ownersOf, withInterest } from "../draft";
import { labels } from "../labels";
import { ColumnFields } from "./ColumnFields";
import { ComparisonFields } from "./ComparisonFields";
import { ContractFields } from "./ContractFields";
import { InterestFields } from "./InterestFields";
import { LivesFields } from "./LivesFields";
import { MortalityFields } from "./MortalityFields";
import { summariesOf } from "./summaries";

const LABELS = {
  title: { en: "Title", id: "Judul" },
  language: { en: "Sheet's language", id: "Bahasa lembar" },
  money: { en: "Amounts", id: "Nilai uang" },
} satisfies Record<string, Text>;

const MONEY = { rupiah: "Rupiah", plain: { en: "Plain", id: "Angka biasa" } };
const LANGUAGE_NAMES: Record<Language, string> = { en: "English", id: "Indonesia" };

interface StudyFormProps extends Editor<Study> {
  readonly named: readonly NamedTable[];
  /** Empty for the study's own title. */
  readonly title: Editor<string> & { readonly otherwise: Text };
  readonly language: Editor<Language>;
}

export function StudyForm({ value: study, onChange, named, title, language }: StudyFormProps): ReactElement {
  const summaries = summariesOf(study);
  const editor = { value: study, onChange };
  return (
    <>
      <Disclosure title={summaries.interest}>
        <InterestFields value={study.interest} onChange={(interest) => onChange(withInterest(study, interest))} />
      </Disclosure>
      <Disclosure title={summaries.mortality}>
        <MortalityFields named={named} owners={ownersOf(study)} {...part(editor, "mortality")} />
      </Disclosure>
      <Disclosure title={summaries.lives}>
        <LivesFields {...editor} />
      </Disclosure>
      <Disclosure title={summaries.contract}>
        <ContractFields {...editor} />
      </Disclosure>
      <Disclosure title={summaries.compare}>
        <ComparisonFields {...editor} named={named} />
      </Disclosure>
      <Disclosure title={labels.columns}>
        <ColumnFields {...editor} />
      </Disclosure>
      <Disclosure title={labels.appearance}>
        <TextField label={LABELS.title} placeholder={title.otherwise} value={title.value} onChange={title.onChange} />
        <Columns>
          <ChoiceField
            label={LABELS.language}
            choices={LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }))}
            {...language}
          />
          <ChoiceField label={LABELS.money} choices={choicesOf(MONEY)} {...part(editor, "money")} />
        </Columns>
      </Disclosure>
    </>
  );
}
