import { type ReactElement, useState } from "react";
import { inBoth, type Text } from "../../../engine/message";
import { type Comparison, MOST, type NamedTable, type Study } from "../../../studies/study";
import { basesOf, basisNames, identity } from "../../../studies/variants";
import { ChoiceField } from "../../shared/fields";
import { Disclosure, Hint } from "../../shared/layout";
import { PolicyForm } from "../../shared/policy/PolicyForm";
import { ownersOf } from "../draft";
import { labels } from "../labels";
import { offersFor } from "./comparisons";
import { type Editor, Group, replaced, SmallButton, Tick, without } from "./controls";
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

export function ComparisonFields({
  value: study,
  onChange,
  named,
}: Editor<Study> & { named: readonly NamedTable[] }): ReactElement {
  const [chosen, choose] = useState<string>();
  const offers = offersFor(study, named);
  const offer = offers.find(({ key }) => key === chosen) ?? offers[0];
  const bases = basesOf(study);
  const names = basisNames(bases);
  const set = (comparisons: readonly Comparison[]): void => onChange({ ...study, comparisons });
  return (
    <>
      {study.comparisons.map((comparison, index) => {
        const change = (changes: Comparison): void =>
          set(replaced(study.comparisons, index, { ...comparison, ...changes }));
        const { interest, mortality, policy } = comparison;
        const twin = bases.slice(0, index + 1).some((basis) => identity(basis) === identity(bases[index + 1]));
        return (
          <Group key={index} title={inBoth((say) => say(names[index + 1]) || `${say(LABELS.comparison)} ${index + 1}`)}>
            {twin && <Hint text={LABELS.twin} />}
            <Disclosure title={LABELS.change}>
              <Tick
                label={LABELS.interest}
                value={Boolean(interest)}
                onChange={(own) => change({ interest: own ? study.interest : undefined })}
              />
              {interest && <InterestFields value={interest} onChange={(next) => change({ interest: next })} />}
              <Tick
                label={LABELS.mortality}
                value={Boolean(mortality)}
                onChange={(own) => change({ mortality: own ? study.mortality : undefined })}
              />
              {mortality && (
                <MortalityFields
                  named={named}
                  owners={ownersOf(study)}
                  value={mortality}
                  onChange={(next) => change({ mortality: next })}
                />
              )}
              <Tick
                label={LABELS.policy}
                value={Boolean(policy)}
                onChange={(own) => change({ policy: own ? {} : undefined })}
              />
              {policy && (
                <PolicyForm
                  lives={study.ages.length}
                  inherited={study.policy}
                  value={policy}
                  onChange={(next) => change({ policy: next })}
                />
              )}
            </Disclosure>
            <SmallButton label={labels.remove} onClick={() => set(without(study.comparisons, index))} />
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
          <SmallButton label={LABELS.add} onClick={() => set([...study.comparisons, offer.comparison])} />
        </>
      )}
    </>
  );
}
