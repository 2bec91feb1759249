import type { ReactElement } from "react";
import { inBoth, type Text } from "../../../engine/message";
import { ageName, personsOf } from "../../../studies/inputs/contract";
import type { AgeRange, ListedPolicy, Study } from "../../../studies/study";
import { SEX_NAMES, WORDS } from "../../../studies/words";
import { useLanguage } from "../../shared/context";
import { FIELDS, LIFE_COUNT } from "../../shared/contractFields";
import { ChoiceField, TextField } from "../../shared/fields";
import { Columns, Hint } from "../../shared/layout";
import { withExits, withLives } from "../draft";
import { labels } from "../labels";
import { choicesOf, type Editor, Figure, Group, replaced, SmallButton, Tick, without } from "./controls";

const LABELS = {
  focus: {
    en: "The results, and every table that shows one policy, use this.",
    id: "Dipakai oleh hasil utama dan semua tabel yang memuat satu polis.",
  },
  asCauses: { en: "They are causes of exit for one person", id: "Ini adalah penyebab keluar bagi satu orang" },
  cause: { en: "Name of cause", id: "Nama penyebab" },
  causesHint: {
    en: "Give each cause its rates under Mortality. Under Contract, causes says what each one pays.",
    id: "Berikan laju tiap penyebab di bagian Mortalitas. Di bagian Kontrak, causes menentukan santunan tiap penyebab.",
  },
  rows: { en: "Rows of the premium table", id: "Baris tabel premi" },
  listed: { en: "A list of policies", id: "Daftar polis" },
  from: { en: "From age", id: "Dari usia" },
  to: { en: "To age", id: "Sampai usia" },
  step: { en: "Step", id: "Selang" },
  distance: {
    en: "These are life 1's ages. The others keep their distance.",
    id: "Ini usia jiwa 1. Selisih usia jiwa lainnya tetap.",
  },
  policy: { en: "Policy", id: "Polis" },
  add: { en: "Add a policy", id: "Tambah polis" },
} satisfies Record<string, Text>;

const USUAL_AGES: AgeRange = { from: 20, to: 60, step: 5 };

export function LivesFields({ value: study, onChange }: Editor<Study>): ReactElement {
  const { ages, exits, rows } = study;
  const language = useLanguage();
  const firstPolicy: ListedPolicy = { age: ages[0], sex: "female", benefit: study.benefit };
  return (
    <>
      <Columns>
        <ChoiceField
          {...LIFE_COUNT}
          value={ages.length}
          onChange={(count) => onChange(withLives(study, count, "from" in rows ? rows : USUAL_AGES))}
        />
        {ages.slice(0, personsOf(study)).map((age, life) => (
          <Figure
            key={life}
            {...FIELDS.age}
            label={ageName(study, life)}
            value={age}
            onChange={(typed) =>
              onChange({ ...study, ages: exits ? ages.map(() => typed) : replaced(ages, life, typed) })
            }
          />
        ))}
      </Columns>
      <Hint text={LABELS.focus} />
      {ages.length > 1 && (
        <Tick label={LABELS.asCauses} value={exits !== undefined} onChange={(on) => onChange(withExits(study, on))} />
      )}
      {exits && (
        <>
          <Columns>
            {exits.map((name, index) => (
              <TextField
                key={index}
                label={inBoth((say) => `${say(LABELS.cause)} ${index + 1}`)}
                value={name[language]}
                onChange={(typed) =>
                  onChange({
                    ...study,
                    exits: replaced(
                      exits,
                      index,
                      inBoth(() => typed),
                    ),
                  })
                }
              />
            ))}
          </Columns>
          <Hint text={LABELS.causesHint} />
        </>
      )}
      <Group title={LABELS.rows}>
        {ages.length === 1 && (
          <Tick
            label={LABELS.listed}
            value={"policies" in rows}
            onChange={(listed) => onChange(withLives(study, 1, listed ? { policies: [firstPolicy] } : USUAL_AGES))}
          />
        )}
        {"from" in rows ? (
          <Columns>
            {(["from", "to", "step"] as const).map((key) => (
              <Figure
                key={key}
                {...FIELDS.age}
                label={LABELS[key]}
                value={rows[key]}
                onChange={(typed) => onChange({ ...study, rows: { ...rows, [key]: typed } })}
              />
            ))}
          </Columns>
        ) : (
          <PolicyList value={rows.policies} onChange={(policies) => onChange({ ...study, rows: { policies } })} />
        )}
        {personsOf(study) > 1 && <Hint text={LABELS.distance} />}
      </Group>
    </>
  );
}

function PolicyList({ value: policies, onChange }: Editor<readonly ListedPolicy[]>): ReactElement {
  return (
    <>
      {policies.map((policy, index) => {
        const change = (changes: Partial<ListedPolicy>): void =>
          onChange(replaced(policies, index, { ...policy, ...changes }));
        return (
          <Group key={index} title={inBoth((say) => `${say(LABELS.policy)} ${index + 1}`)}>
            <Columns>
              <Figure {...FIELDS.age} value={policy.age} onChange={(age) => change({ age })} />
              <ChoiceField
                label={WORDS.sex}
                value={policy.sex}
                choices={choicesOf(SEX_NAMES)}
                onChange={(sex) => change({ sex })}
              />
            </Columns>
            <Figure {...FIELDS.benefit} value={policy.benefit} onChange={(benefit) => change({ benefit })} />
            {policies.length > 1 && (
              <SmallButton label={labels.remove} onClick={() => onChange(without(policies, index))} />
            )}
          </Group>
        );
      })}
      <SmallButton label={LABELS.add} onClick={() => onChange([...policies, policies[policies.length - 1]])} />
    </>
  );
}
