import type { ReactElement } from "react";
import { splitBasis } from "../../cells/basis/basisText";
import { writeLaw } from "../../cells/basis/lawText";
import type { Words } from "../../engine/message";
import { BUILT_IN, BUILT_IN_NAMES } from "../../engine/mortality/builtIn";
import { LAW_NAMES, LAWS } from "../../engine/mortality/laws";
import { WORDS } from "../../studies/words";
import { useSay } from "../shared/context";
import { FIELDS, LIFE_COUNT } from "../shared/contractFields";
import { type Editor, item, part } from "../shared/editor";
import { ChoiceField, NumberField, TextField } from "../shared/fields";
import { Columns, Stack } from "../shared/layout";
import { labels, messages } from "./labels";
import type { LifeDraft } from "./riskDraft";

interface RiskLivesProps extends Editor<readonly LifeDraft[]> {
  readonly tableNames: readonly string[];
}

/** Choosing a law starts its basis text, with parameters for the user to change. */
const LAW_CHOICES = LAW_NAMES.map((law) => ({
  value: writeLaw(
    law,
    LAWS[law].parameters.map(({ example }) => example),
  ),
  label: LAWS[law].name,
  group: labels.laws,
}));

const lawOf = (text: string): string | undefined =>
  LAW_CHOICES.find(({ value }) => splitBasis(value).name === splitBasis(text).name)?.value;

/** The age and the mortality of each life, or of each cause of exit. */
export function RiskLives({ tableNames, ...list }: RiskLivesProps): ReactElement {
  const { value: lives, onChange } = list;
  const say = useSay();
  const tables = [
    ...BUILT_IN_NAMES.map((name) => ({ value: name, label: BUILT_IN[name].label, group: WORDS.tables })),
    ...tableNames.map((name) => ({ value: name, label: name, group: WORDS.tables })),
  ];
  const choose = (life: number, chosen = ""): void =>
    item(list, life).onChange({
      ...lives[life],
      mortality: chosen,
      typed: !tables.some(({ value }) => value === chosen),
    });
  const own = (life: number, label: Words): Words =>
    lives.length > 1 ? `${say(label)}, ${say(messages.life({ number: life + 1 })).toLowerCase()}` : label;
  return (
    <>
      <Columns>
        <ChoiceField
          {...LIFE_COUNT}
          value={lives.length}
          onChange={(count) => onChange(Array.from({ length: count }, (_, life) => lives[life] ?? lives[0]))}
        />
        {lives.map((_, life) => (
          <NumberField key={life} {...FIELDS.age} label={own(life, WORDS.age)} {...part(item(list, life), "age")} />
        ))}
      </Columns>
      {lives.map(({ mortality, typed }, life) => (
        <Stack key={life}>
          <ChoiceField
            label={own(life, WORDS.mortality)}
            value={typed ? lawOf(mortality) : mortality}
            choices={[...tables, ...LAW_CHOICES, { value: undefined, label: labels.typedBasis }]}
            onChange={(chosen) => choose(life, chosen)}
          />
          {typed && (
            <TextField
              label={own(life, WORDS.basis)}
              hint={labels.basisHint}
              {...part(item(list, life), "mortality")}
            />
          )}
        </Stack>
      ))}
    </>
  );
}
