import type { ReactElement } from "react";
import { inBoth, type Text } from "../../../engine/message";
import { ageName, personsOf } from "../../../studies/inputs/contract";
import type { AgeRange, ListedPolicy, Study } from "../../../studies/study";
import { SEX_NAMES, WORDS } from "../../../studies/words";
import { LineButton } from "../../shared/ActionButton";
import { useLanguage } from "../../shared/context";
import { FIELDS, LIFE_COUNT } from "../../shared/contractFields";
import { choicesOf, type Editor, item, part } from "../../shared/editor";
import { ChoiceField, TextField } from "../../shared/fields";
import { Columns, Hint } from "../../shared/layout";
import { withExits, withLives } from "../draft";
import { Group, RemoveButton, RequiredNumber, Tick } from "./controls";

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
  distance: {
    en: "These are life 1's ages. The others keep their distance.",
    id: "Ini usia jiwa 1. Selisih usia jiwa lainnya tetap.",
  },
  policy: { en: "Policy", id: "Polis" },
  add: { en: "Add a policy", id: "Tambah polis" },
} satisfies Record<string, Text>;

const RANGE_LABELS = { from: WORDS.fromAge, to: WORDS.toAge, step: { en: "Step", id: "Selang" } };

const USUAL_AGES: AgeRange = { from: 20, to: 60, step: 5 };

export function LivesFields(editor: Editor<Study>): ReactElement {
  const { value: study, onChange } = editor;
  const { ages, exits, rows } = study;
  const language = useLanguage();
  const setAllAges = (age: number): void => onChange({ ...study, ages: ages.map(() => age) });
  const setRows = part(editor, "rows").onChange;
  const exitList = { ...part(editor, "exits"), value: exits ?? [] };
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
          <RequiredNumber
            key={life}
            {...FIELDS.age}
            label={ageName(study, life)}
            value={age}
            onChange={exits ? setAllAges : item(part(editor, "ages"), life).onChange}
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
                onChange={(typed) => item(exitList, index).onChange(inBoth(() => typed))}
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
              <RequiredNumber
                key={key}
                {...FIELDS.age}
                label={RANGE_LABELS[key]}
                {...part({ value: rows, onChange: setRows }, key)}
              />
            ))}
          </Columns>
        ) : (
          <PolicyList {...part({ value: rows, onChange: setRows }, "policies")} />
        )}
        {personsOf(study) > 1 && <Hint text={LABELS.distance} />}
      </Group>
    </>
  );
}

function PolicyList(list: Editor<readonly ListedPolicy[]>): ReactElement {
  const { value: policies, onChange } = list;
  return (
    <>
      {policies.map((_, index) => (
        <Group key={index} title={inBoth((say) => `${say(LABELS.policy)} ${index + 1}`)}>
          <Columns>
            <RequiredNumber {...FIELDS.age} {...part(item(list, index), "age")} />
            <ChoiceField label={WORDS.sex} choices={choicesOf(SEX_NAMES)} {...part(item(list, index), "sex")} />
          </Columns>
          <RequiredNumber {...FIELDS.benefit} {...part(item(list, index), "benefit")} />
          {policies.length > 1 && <RemoveButton {...list} index={index} />}
        </Group>
      ))}
      <LineButton size="small" label={LABELS.add} onClick={() => onChange([...policies, ...policies.slice(-1)])} />
    </>
  );
}
