import type { ReactElement } from "react";
import { LIMITS } from "../../../engine/limits";
import type { Text } from "../../../engine/message";
import { lifeName } from "../../../studies/inputs/contract";
import type { AgeRange, ListedPolicy, Study } from "../../../studies/study";
import { inBoth, SEX_NAMES, WORDS } from "../../../studies/words";
import { ChoiceField } from "../../shared/fields";
import { Columns, Hint } from "../../shared/layout";
import { withLives } from "../draft";
import { labels } from "../labels";
import { choicesOf, type Editor, Figure, Group, replaced, SmallButton, Tick, without } from "./controls";

const LABELS = {
  count: { en: "Number of lives", id: "Banyaknya jiwa" },
  focus: {
    en: "The survival, sensitivity and year-by-year tables use this.",
    id: "Dipakai oleh tabel peluang hidup, sensitivitas, dan perhitungan per tahun.",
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
  sex: { en: "Sex", id: "Jenis kelamin" },
  add: { en: "Add a policy", id: "Tambah polis" },
} satisfies Record<string, Text>;

const COUNTS = Array.from({ length: LIMITS.lives }, (_, index) => ({ value: index + 1, label: String(index + 1) }));
const AGE = { min: 0, max: 999 };
const USUAL_AGES: AgeRange = { from: 20, to: 60, step: 5 };

export function LivesFields({ value: study, onChange }: Editor<Study>): ReactElement {
  const { ages, rows } = study;
  const firstPolicy: ListedPolicy = { age: ages[0], sex: "female", benefit: study.benefit };
  return (
    <>
      <Columns>
        <ChoiceField
          label={LABELS.count}
          value={ages.length}
          choices={COUNTS}
          onChange={(count) => onChange(withLives(study, count, "from" in rows ? rows : USUAL_AGES))}
        />
        {ages.map((age, life) => (
          <Figure
            key={life}
            label={
              ages.length > 1 ? inBoth((say) => `${say(WORDS.age)}, ${say(lifeName(life)).toLowerCase()}`) : WORDS.age
            }
            {...AGE}
            value={age}
            onChange={(typed) => onChange({ ...study, ages: replaced(ages, life, typed) })}
          />
        ))}
      </Columns>
      <Hint text={LABELS.focus} />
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
                label={LABELS[key]}
                {...AGE}
                value={rows[key]}
                onChange={(typed) => onChange({ ...study, rows: { ...rows, [key]: typed } })}
              />
            ))}
          </Columns>
        ) : (
          <PolicyList value={rows.policies} onChange={(policies) => onChange({ ...study, rows: { policies } })} />
        )}
        {ages.length > 1 && <Hint text={LABELS.distance} />}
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
              <Figure label={WORDS.age} {...AGE} value={policy.age} onChange={(age) => change({ age })} />
              <ChoiceField
                label={LABELS.sex}
                value={policy.sex}
                choices={choicesOf(SEX_NAMES)}
                onChange={(sex) => change({ sex })}
              />
            </Columns>
            <Figure
              label={WORDS.benefit}
              money
              min={0}
              value={policy.benefit}
              onChange={(benefit) => change({ benefit })}
            />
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
