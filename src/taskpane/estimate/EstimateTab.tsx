import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { MODEL_NAMES } from "../../engine/interest/models";
import type { ModelName } from "../../engine/interest/shortRate";
import type { FitMethod } from "../../functions/fitRates";
import { WORDS } from "../../studies/words";
import { ImportButton } from "../import/ImportButton";
import { formatArea } from "../shared/format";
import { usePublishEstimate } from "../shared/latestEstimate";
import { Section, Stack } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { Progress } from "../shared/Progress";
import { BacktestPlot } from "./BacktestPlot";
import { BuiltInRates } from "./BuiltInRates";
import { CorrectionFields } from "./CorrectionFields";
import { Fits } from "./Fits";
import { labels } from "./labels";
import { toLatest } from "./latest";
import { messages } from "./messages";
import { type ContractDraft, FIRST_CONTRACT, PremiumPreview } from "./PremiumPreview";
import { selectionKey, useEstimate } from "./useEstimate";

const useStyles = makeStyles({
  // It floats over the top of the tab, so that nothing moves under the pointer when it comes and goes.
  progress: {
    position: "sticky",
    top: "-12px",
    zIndex: 1,
    height: 0,
    marginBottom: "-10px",
    "& > *": {
      position: "absolute",
      inset: "0 -12px auto",
      padding: "2px 12px 4px",
      backgroundColor: tokens.colorNeutralBackground1,
    },
  },
  results: { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, paddingTop: "10px" },
  stale: { opacity: 0.45, transition: "opacity 0.1s 0.3s" },
});

export function EstimateTab(): ReactElement {
  const styles = useStyles();
  const [method, setMethod] = useState<FitMethod>("ols");
  const [wanted, setWanted] = useState<ModelName>("CIR");
  const [draft, setDraft] = useState<ContractDraft>(FIRST_CONTRACT);
  const { answer, estimate, work, problem, corrections, correct, trying, tryRates } = useEstimate(method);
  const model = [wanted, ...MODEL_NAMES].find((name) => estimate?.fits[name].value) ?? wanted;

  const publish = usePublishEstimate();
  useEffect(() => publish(estimate && toLatest(estimate, model)), [publish, estimate, model]);

  const reading = answer?.analysis.reading;
  const { selection, builtIn } = answer?.request ?? {};
  const place = selection && `${builtIn ? selection.area.sheet : formatArea(selection.area)}:`;
  return (
    <Stack>
      <div className={styles.progress}>{work && <Progress {...work} />}</div>
      <div>
        <Section title={WORDS.history}>
          <Notice intent="error" text={problem} />
          {!answer && <Notice text={labels.prompt} />}
          <Notice intent="success" title={place} text={reading?.value?.series.summary} />
          <Notice intent="error" title={place} text={reading?.problem} />
          {reading?.value?.series.notes.map((note) => (
            <Notice key={note.en} intent="warning" text={note} />
          ))}
          {!builtIn && <Notice text={reading?.value?.plainRange.difference} />}
          {answer && (
            <CorrectionFields
              key={selectionKey(answer.request.selection)}
              answer={answer}
              corrections={corrections}
              onChange={correct}
            />
          )}
          <ImportButton />
          <BuiltInRates open={!answer} trying={trying} onTry={tryRates} />
        </Section>
      </div>
      {estimate && (
        <div className={mergeClasses(styles.results, work && styles.stale)} aria-busy={work !== undefined}>
          <Stack>
            {reading?.problem && <Notice text={messages.earlier({ place: formatArea(estimate.selection.area) })} />}
            <Fits estimate={estimate} method={method} onMethod={setMethod} model={model} onModel={setWanted} />
            {estimate.fits[model].value && (
              <>
                <PremiumPreview {...{ estimate, model, draft }} stale={work !== undefined} onChange={setDraft} />
                <BacktestPlot estimate={estimate} model={model} />
              </>
            )}
          </Stack>
        </div>
      )}
    </Stack>
  );
}
