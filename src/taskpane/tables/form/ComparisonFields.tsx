import { type ReactElement, useState } from "react";
import { inBoth, type Text } from "../../../engine/message";
import { MOST, type NamedTable, type Study } from "../../../studies/study";
import { basesOf, basisNames, identity } from "../../../studies/variants";
import { LineButton } from "../../shared/ActionButton";
import { type Editor, item, part, presence } from "../../shared/editor";
import { ChoiceField } from "../../shared/fields";
import { Disclosure, Hint } from "../../shared/layout";
import { PolicyForm } from "../../shared/policy/PolicyForm";
import { ownersOf } from "../draft";
import { offersFor } from "./comparisons";
import { Group, RemoveButton, Tick } from "./controls";
import { InterestFields } from "./InterestFields";
import { MortalityFields } from "./MortalityFields";

const LABELS = {
  comparison: { en: "Comparison", id: "Pembanding" },
  what: { en: "What to compare", id: "Yang dibandingkan" },
  add: { en: "Add the comparison", id: "Tambah pembanding" },
  change: { en: "What differs", id: "Yang berbeda" },
  interest: { en: "Another interest", id: "Bunga lain" },
  mortality: { en: "Another mortality", id: "Mortalitas lain" },
  policy: { en: "Another contract", id: "Kontrak lain" },
  twin: {
    en: "This is the same as another, so it adds no columns.",
    id: "Ini sama dengan yang lain, sehingga tidak menambah kolom.",
  },
} satisfies Record<string, Text>;

export function ComparisonFields({ named, ...editor }: Editor<Study> & { named: readonly NamedTable[] }): ReactElement {
  const study = editor.value;
  const [chosen, choose] = useState<string>();
  const offers = offersFor(study, named);
  const offer = offers.find(({ key }) => key === chosen) ?? offers[0];
  const bases = basesOf(study);
  const names = basisNames(bases);
  const list = part(editor, "comparisons");
  return (
    <>
      {study.comparisons.map((_, index) => {
        const interest = part(item(list, index), "interest");
        const mortality = part(item(list, index), "mortality");
        const policy = part(item(list, index), "policy");
        const twin = bases.slice(0, index + 1).some((basis) => identity(basis) === identity(bases[index + 1]));
        return (
          <Group key={index} title={inBoth((say) => say(names[index + 1]) || `${say(LABELS.comparison)} ${index + 1}`)}>
            {twin && <Hint text={LABELS.twin} />}
            <Disclosure title={LABELS.change}>
              <Tick label={LABELS.interest} {...presence(interest, study.interest)} />
              {interest.value && <InterestFields {...interest} value={interest.value} />}
              <Tick label={LABELS.mortality} {...presence(mortality, study.mortality)} />
              {mortality.value && (
                <MortalityFields named={named} owners={ownersOf(study)} {...mortality} value={mortality.value} />
              )}
              <Tick label={LABELS.policy} {...presence(policy, {})} />
              {policy.value && (
                <PolicyForm lives={study.ages.length} inherited={study.policy} {...policy} value={policy.value} />
              )}
            </Disclosure>
            <RemoveButton {...list} index={index} />
          </Group>
        );
      })}
      {study.comparisons.length < MOST.comparisons && (
        <>
          <ChoiceField
            label={LABELS.what}
            value={offer.key}
            choices={offers.map(({ key, label }) => ({ value: key, label }))}
            onChange={choose}
          />
          <LineButton
            size="small"
            label={LABELS.add}
            onClick={() => list.onChange([...study.comparisons, offer.comparison])}
          />
        </>
      )}
    </>
  );
}
