import { Field, Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { MODEL_NAMES, modelLabel } from "../../engine/interest/models";
import type { ModelName } from "../../engine/interest/shortRate";
import { FIT_METHODS, type FitMethod } from "../../functions/fitRates";
import { WORDS } from "../../studies/words";
import { Chart } from "../shared/chart/Chart";
import { useSay } from "../shared/context";
import { ChoiceField } from "../shared/fields";
import { Hint, Section } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { historyChart, residualChart } from "./charts";
import { FitTable } from "./FitTable";
import { labels } from "./labels";
import type { FittedRates } from "./useEstimate";

const METHODS = FIT_METHODS.map((value) => ({ value, label: labels[value] }));

interface FitsProps {
  readonly estimate: FittedRates;
  readonly method: FitMethod;
  readonly onMethod: (method: FitMethod) => void;
  readonly model: ModelName;
  readonly onModel: (model: ModelName) => void;
}

/** All that there is to say against the chosen model, and why the other is of no use if it is not. */
function Warnings({ estimate: { fits }, model }: Pick<FitsProps, "estimate" | "model">): ReactElement {
  const warnings = MODEL_NAMES.flatMap((name) => {
    const { value: fit, problem } = fits[name];
    const texts = !fit ? [problem] : name === model ? fit.notes : fit.model ? [] : fit.notes.slice(0, 1);
    return texts.map((text) => ({ name, text }));
  });
  const distinct = warnings.filter(({ text }, index) => warnings.findIndex((w) => w.text.en === text.en) === index);
  return (
    <>
      {distinct.map(({ text }) => {
        const names = warnings.filter((w) => w.text.en === text.en).map(({ name }) => modelLabel(name));
        return <Notice key={text.en} intent="warning" title={`${names.join(", ")}:`} text={text} />;
      })}
    </>
  );
}

export function Fits({ estimate, method, onMethod, model, onModel }: FitsProps): ReactElement {
  const say = useSay();
  const history = useMemo(() => historyChart(estimate, model), [estimate, model]);
  const residuals = useMemo(() => residualChart(estimate, model), [estimate, model]);
  return (
    <Section title={labels.estimates}>
      <ChoiceField label={WORDS.method} value={method} choices={METHODS} onChange={onMethod} />
      <FitTable estimate={estimate} />
      <Hint text={labels.tableKey} />
      <Field size="small" label={say(labels.model)}>
        <RadioGroup layout="horizontal" value={model} onChange={(_, { value }) => onModel(value as ModelName)}>
          {MODEL_NAMES.map((name) => (
            <Radio key={name} value={name} label={modelLabel(name)} disabled={!estimate.fits[name].value} />
          ))}
        </RadioGroup>
      </Field>
      <Warnings estimate={estimate} model={model} />
      <Chart spec={history} />
      {residuals && (
        <>
          <Chart spec={residuals} height={150} />
          <Hint text={labels.residualKey} />
        </>
      )}
    </Section>
  );
}
