import { Checkbox } from "@fluentui/react-components";
import { Fragment, type ReactElement, useMemo, useState } from "react";
import { LIMITS } from "../../engine/limits";
import { WORDS } from "../../studies/words";
import { useSay } from "../shared/context";
import { ChoiceField, NumberField } from "../shared/fields";
import type { Selection } from "../shared/followSelection";
import { formatArea } from "../shared/format";
import { Section } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { Progress } from "../shared/Progress";
import type { JobResult } from "../shared/worker/protocol";
import { useJob } from "../shared/worker/useJob";
import { MOST_AT_ONCE } from "./examineTables";
import { LawFitting } from "./LawFitting";
import { labels, mortalityMessages, titleOf } from "./labels";
import { NameTables } from "./NameTables";

/** How the selected tables were read, and what can be done with them. */
export function SelectedTables({ selection }: { selection: Selection }): ReactElement {
  const say = useSay();
  const { values, area } = selection;
  const [first, setFirst] = useState<number>();
  const [close, setClose] = useState(false);
  const [picked, setPicked] = useState<number>();
  const request = useMemo(() => ({ values, area, first, close, picked }), [values, area, first, close, picked]);
  const job = useJob("tables", request);
  // The last reading stays while the next is made, so that typed names and the focus are kept.
  const [result, setResult] = useState<JobResult<"tables">>();
  if (!job.running && job.result !== result) setResult(job.result);
  const lacksAges = job.problem !== undefined && "code" in job.problem && job.problem.code === "table.noAges";
  const [asksAge, setAsksAge] = useState(false);
  if (lacksAges && !asksAge) setAsksAge(true);

  const choices = result?.choices ?? [];
  const tables = useMemo(
    () =>
      result?.tables.flatMap(({ choice, reading }) =>
        reading.value ? [{ ...reading.value, title: titleOf(choice, result.choices) }] : [],
      ) ?? [],
    [result],
  );
  return (
    <>
      <Section title={mortalityMessages.readFrom({ place: formatArea(area) })}>
        {job.running && <Progress label={labels.readingTable} />}
        <Notice intent="warning" text={lacksAges ? labels.noAges : job.problem} />
        {asksAge && (
          <NumberField
            label={labels.firstAge}
            optional
            integer
            min={0}
            max={LIMITS.years}
            value={first}
            onChange={setFirst}
          />
        )}
        {choices.length > MOST_AT_ONCE && (
          <ChoiceField
            label={WORDS.table}
            value={picked ?? choices[0].position}
            choices={choices.map((choice) => ({ value: choice.position, label: titleOf(choice, choices) }))}
            onChange={setPicked}
          />
        )}
        {result?.tables.map(({ choice, reading: { value, problem } }) => {
          const title = choices.length > 1 || choice.sex ? `${say(titleOf(choice, choices))}:` : undefined;
          return (
            <Fragment key={choice.position}>
              <Notice
                intent={value ? "info" : "warning"}
                title={title}
                text={value ? `${say(value.summary)}.` : problem}
              />
              {value?.notes.map(
                (note) =>
                  !(close && note.code === "table.open") && <Notice key={note.code} intent="warning" text={note} />,
              )}
            </Fragment>
          );
        })}
        <Notice intent="warning" text={tables.every(({ plain }) => plain) ? undefined : labels.notPlain} />
        {(close || tables.some(({ rates }) => rates.q.at(-1) !== 1)) && (
          <Checkbox
            label={say(labels.close)}
            checked={close}
            onChange={(_, { checked }) => setClose(checked === true)}
          />
        )}
      </Section>
      {tables.length > 0 && (
        <>
          <NameTables selection={selection} tables={tables} disabled={job.running} />
          <LawFitting key={first} source={area} tables={tables} />
        </>
      )}
    </>
  );
}
