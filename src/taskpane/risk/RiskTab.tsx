import { type ReactElement, useState } from "react";
import type { Grid } from "../../cells/cell";
import { attempt } from "../../engine/message";
import { InsertButton, LineButton } from "../shared/ActionButton";
import { useLanguage } from "../shared/context";
import { useLatestEstimate } from "../shared/latestEstimate";
import { Hint, Section, Stack } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { Progress } from "../shared/Progress";
import { useNamedTables } from "../shared/useNamedTables";
import { useJob } from "../shared/worker/useJob";
import { labels } from "./labels";
import { riskArguments, riskBlock, riskCall } from "./riskCall";
import { FIRST_DRAFT } from "./riskDraft";
import { RiskForm } from "./RiskForm";
import { RiskResults } from "./RiskResults";

export function RiskTab(): ReactElement {
  const language = useLanguage();
  const estimate = useLatestEstimate()?.basis;
  const { tables, problem } = useNamedTables();
  const [draft, setDraft] = useState(FIRST_DRAFT);
  const [asked, setAsked] = useState<{ key: string; given: readonly Grid[] }>();
  const { value: call, problem: refusal } = attempt(() => riskCall(draft, estimate, tables));
  const given = call && riskArguments(call);
  const key = JSON.stringify(given);
  // A result goes as soon as any of its inputs changes.
  const job = useJob("risk", asked?.key === key ? asked?.given : undefined);
  return (
    <Stack>
      <Section title={labels.contract}>
        <Hint text={labels.purpose} />
        <RiskForm value={draft} onChange={setDraft} estimate={estimate} tableNames={tables.map(({ name }) => name)} />
        <LineButton
          label={labels.run}
          appearance="primary"
          disabled={!given}
          disabledFocusable={job.running}
          onClick={() => given && setAsked({ key, given })}
        />
        {job.running && <Progress label={labels.running} share={job.progress} onCancel={job.cancel} />}
        <Notice intent="error" text={refusal ?? job.problem ?? problem} />
      </Section>
      {job.result && call && (
        <>
          <RiskResults assessment={job.result} />
          <InsertButton label={labels.insert} insertion={() => riskBlock(call, language)} />
        </>
      )}
    </Stack>
  );
}
