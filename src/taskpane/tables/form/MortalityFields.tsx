import type { ReactElement } from "react";
import { inBoth, type Text } from "../../../engine/message";
import { BUILT_IN_NAMES } from "../../../engine/mortality/builtIn";
import { LAW_FORM_NAMES, LAW_FORMS, LAW_NAMES, LAWS } from "../../../engine/mortality/laws";
import type { LifeTable, MortalityChoice, NamedTable } from "../../../studies/study";
import { TMPI } from "../../../studies/userTables";
import { distinct, mortalityName } from "../../../studies/variants";
import { WORDS } from "../../../studies/words";
import { type Editor, item, part } from "../../shared/editor";
import { ChoiceField } from "../../shared/fields";
import { Columns } from "../../shared/layout";
import { Group, RequiredNumber, Tick } from "./controls";

const LABELS = {
  basis: { en: "Law or table", id: "Hukum atau tabel" },
  table: { en: "Fitted to", id: "Diestimasi dari" },
  each: { en: "Each has a mortality of its own", id: "Masing-masing memiliki mortalitas sendiri" },
} satisfies Record<string, Text>;

interface Named {
  readonly named: readonly NamedTable[];
}

function keyOf(mortality: MortalityChoice): string {
  if (mortality.kind === "law") return mortality.form;
  return mortality.kind === "fitted" ? `fitted ${mortality.law}` : `${mortality.kind} ${mortality.name}`;
}

function nameOf(mortality: MortalityChoice): Text {
  const name = mortalityName([mortality], []);
  if (mortality.kind !== "law") return name;
  const keys = LAW_FORMS[mortality.form].parameters.map(({ key }) => key);
  return inBoth((say) => `${say(name)} (${keys.join(", ")})`);
}

/** A list that always offers the present choice, even a name that has since been deleted. */
export function MortalityList<T extends MortalityChoice>({
  label,
  options,
  value,
  onChange,
}: Editor<T> & { label: Text; options: readonly T[] }): ReactElement {
  const all = distinct([...options, value], keyOf);
  const choices = all.map((option) => ({ value: keyOf(option), label: nameOf(option) }));
  return (
    <ChoiceField
      label={label}
      value={keyOf(value)}
      choices={choices}
      onChange={(key) => onChange(all.find((option) => keyOf(option) === key) ?? value)}
    />
  );
}

function OneMortality({ value, onChange, named }: Editor<MortalityChoice> & Named): ReactElement {
  const builtIn = BUILT_IN_NAMES.map((name): LifeTable => ({ kind: "builtIn", name }));
  const tables = [...named, ...builtIn];
  const laws = LAW_FORM_NAMES.map((form): MortalityChoice => ({
    kind: "law",
    form,
    parameters: LAW_FORMS[form].parameters.map(({ example }) => example),
  }));
  const table = value.kind === "law" ? TMPI.male : value.kind === "fitted" ? value.table : value;
  const fits = LAW_NAMES.map((law): MortalityChoice => ({
    kind: "fitted",
    law,
    table,
    from: LAWS[law].wholeOfLife ? 0 : 20,
    to: 90,
  }));
  return (
    <>
      <MortalityList label={LABELS.basis} options={[...tables, ...laws, ...fits]} value={value} onChange={onChange} />
      {value.kind === "law" && (
        <Columns>
          {LAW_FORMS[value.form].parameters.map(({ key }, index) => (
            <RequiredNumber
              key={value.form + key}
              label={key}
              max={999}
              {...item(part({ value, onChange }, "parameters"), index)}
            />
          ))}
        </Columns>
      )}
      {value.kind === "fitted" && (
        <>
          <MortalityList label={LABELS.table} options={tables} {...part({ value, onChange }, "table")} />
          <Columns>
            <RequiredNumber label={WORDS.fromAge} integer min={0} {...part({ value, onChange }, "from")} />
            <RequiredNumber label={WORDS.toAge} integer min={0} {...part({ value, onChange }, "to")} />
          </Columns>
        </>
      )}
    </>
  );
}

/** `owners` names those who may each have a mortality: the lives, or the sexes of a list of policies. */
export function MortalityFields({
  value,
  onChange,
  named,
  owners,
}: Editor<readonly MortalityChoice[]> & Named & { owners: readonly Text[] }): ReactElement {
  const fields = (index: number): ReactElement => <OneMortality named={named} {...item({ value, onChange }, index)} />;
  return (
    <>
      {owners.length > 1 && (
        <Tick
          label={LABELS.each}
          value={value.length > 1}
          onChange={(each) => onChange(each ? owners.map(() => value[0]) : [value[0]])}
        />
      )}
      {value.length === 1
        ? fields(0)
        : owners.map((owner, index) => (
            <Group key={index} title={owner}>
              {fields(index)}
            </Group>
          ))}
    </>
  );
}
