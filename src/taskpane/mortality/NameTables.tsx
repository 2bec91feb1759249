import { type ReactElement, useEffect, useState } from "react";
import type { Text } from "../../engine/message";
import { ActionButton } from "../shared/ActionButton";
import { useWorkbook } from "../shared/context";
import { TextField } from "../shared/fields";
import type { Selection } from "../shared/followSelection";
import { formatArea } from "../shared/format";
import { Section } from "../shared/layout";
import { defineNames } from "./defineNames";
import { ExampleFormula } from "./ExampleFormula";
import { labels, mortalityMessages } from "./labels";
import { nameProblem, partnerName, suggestNames } from "./names";
import type { ShownTable } from "./shownTable";

interface Props {
  readonly selection: Selection;
  readonly tables: readonly ShownTable[];
  /** Whether `tables` is about to be replaced. */
  readonly disabled: boolean;
}

/** Gives each table a workbook name, in one click. */
export function NameTables({ selection, tables, disabled }: Props): ReactElement {
  const workbook = useWorkbook();
  const [taken, setTaken] = useState<readonly string[]>([]);
  const [typed, setTyped] = useState<Record<number, string>>({});
  const [added, setAdded] = useState<readonly string[]>([]);
  useEffect(() => {
    // The names are checked again when they are added, so a failure here loses nothing.
    workbook.names().then(setTaken, () => undefined);
  }, [workbook]);

  const suggested = suggestNames(selection.values, selection.area.sheet, tables, taken);
  const isPair = tables.length === 2 && tables.every(({ sex }) => sex !== undefined);
  const texts = tables.map(
    ({ position }, at) =>
      typed[position] ?? (isPair ? partnerName(typed[tables[1 - at].position] ?? "") : undefined) ?? suggested[at],
  );
  const names = texts.map((text) => text.trim());
  const done = names.every((name) => added.includes(name));
  const problems = names.map((name, at) =>
    done ? undefined : nameProblem(name, [...taken, ...added, ...names.slice(0, at)]),
  );

  async function add(): Promise<Text> {
    const place = await defineNames(
      workbook,
      selection.area,
      tables.map(({ formula }, at) => ({ name: names[at], formula })),
    );
    setAdded([...added, ...names]);
    return mortalityMessages.named({ names, place: formatArea(place) });
  }

  return (
    <Section title={labels.naming}>
      {tables.map(({ position, title }, at) => (
        <TextField
          key={position}
          label={tables.length > 1 ? mortalityMessages.nameFor({ table: title }) : labels.name}
          value={texts[at]}
          problem={problems[at]}
          onChange={(text) => setTyped({ ...typed, [position]: text })}
        />
      ))}
      <ActionButton
        primary
        label={tables.length > 1 ? labels.addNames : labels.addName}
        disabled={disabled || problems.some(Boolean)}
        action={add}
      />
      {done && <ExampleFormula table={names[0]} rates={tables[0].rates} />}
    </Section>
  );
}
