import { type ReactElement, useMemo } from "react";
import { FEWEST_OBSERVATIONS } from "../../cells/series/layout";
import type { ModelName } from "../../engine/interest/shortRate";
import { inBoth, type Text } from "../../engine/message";
import { Chart } from "../shared/chart/Chart";
import { formatNumber, formatPercent } from "../shared/format";
import { Hint, Section } from "../shared/layout";
import type { JobResult } from "../shared/worker/protocol";
import { useJob } from "../shared/worker/useJob";
import { backtestChart } from "./charts";
import { labels } from "./labels";
import { messages } from "./messages";
import type { FittedRates } from "./useEstimate";

function meaning({ fitted, tested, walk, model }: JobResult<"backtest">): Text {
  if (!model) return messages.noBacktest({ fitted });
  const byMape = Number.isFinite(walk.mape);
  const [error, walkError] = [model, walk].map(({ mape, rmse }) =>
    inBoth((_, language) => (byMape ? formatPercent(mape, language, 1) : formatNumber(rmse, language, 6))),
  );
  return messages.backtestMeaning({ fitted, tested, measure: byMape ? "MAPE" : "RMSE", error, walkError });
}

export function BacktestPlot({ estimate, model }: { estimate: FittedRates; model: ModelName }): ReactElement {
  const { series, method } = estimate;
  const request = useMemo(
    () => (series.values.length > FEWEST_OBSERVATIONS ? { model, method, series } : undefined),
    [model, method, series],
  );
  const { result, problem } = useJob("backtest", request);
  const chart = useMemo(() => result && backtestChart(series, model, result), [series, model, result]);
  return (
    <Section title={labels.backtest}>
      {chart && <Chart spec={chart} />}
      <Hint text={result ? meaning(result) : (problem ?? (request ? labels.working : labels.tooShort))} />
    </Section>
  );
}
