import { type ReactElement, useMemo } from "react";
import type { ModelName } from "../../engine/interest/shortRate";
import { useLanguage, useSay } from "../shared/context";
import { formatNumber } from "../shared/format";
import { Hint } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { useJob } from "../shared/worker/useJob";
import { labels } from "./labels";
import { messages } from "./messages";
import type { TermCover } from "./trust";
import type { FittedRates } from "./useEstimate";

interface PremiumIntervalProps {
  readonly estimate: FittedRates;
  readonly model: ModelName;
  readonly contract: TermCover;
}

export function PremiumInterval({ estimate: { series, method }, model, contract }: PremiumIntervalProps): ReactElement {
  const language = useLanguage();
  const say = useSay();
  const { age, term, benefit, mortality } = contract;
  const request = useMemo(
    () => ({ model, values: series.values, dt: series.dt, contract: { age, term, benefit, mortality }, language }),
    [model, series, age, term, benefit, mortality, language],
  );
  const { result, problem } = useJob("interval", request);
  if (problem) return <Notice intent="warning" title={`${say(labels.interval)}:`} text={problem} />;
  const [lower, upper] = [result?.lower, result?.upper].map((bound) =>
    bound === undefined ? say(labels.noBound) : formatNumber(bound, language),
  );
  return (
    <>
      <output aria-label={say(labels.interval)}>
        {say(labels.interval)}: <b>{say(result ? messages.bounds({ lower, upper }) : labels.working)}</b>
      </output>
      <Hint text={messages.boundsMeaning({ randomWalk: result?.mayBeRandomWalk === true, ols: method === "ols" })} />
      {result && [result.lower, result.upper].includes(undefined) && <Notice intent="warning" text={result.notes} />}
    </>
  );
}
