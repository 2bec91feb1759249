import { type ReactElement, useMemo } from "react";
import { POLICY_KEY } from "../../cells/policy/keys";
import { LOSS_MEASURES, type LossMeasure } from "../../engine/contracts/risk/loss";
import { WORDS } from "../../studies/words";
import { Chart } from "../shared/chart/Chart";
import type { ChartSpec } from "../shared/chart/spec";
import { useLanguage, useSay } from "../shared/context";
import { DataTable } from "../shared/DataTable";
import { formatNumber, formatPercent } from "../shared/format";
import { Hint, Section } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { type Assessment, pooledDeviation } from "./assessRisk";
import { labels, MEASURE_LABELS, messages } from "./labels";

const PORTFOLIOS = [1, 10, 100, 1000, 10_000];

function distribution({ losses, chances, measures }: Assessment): ChartSpec {
  return {
    title: labels.distribution,
    x: { label: labels.loss },
    y: { label: labels.chance, format: "percent" },
    layers: [{ kind: "bars", x: losses, y: chances }],
    markers: [{ x: measures.var95.value, label: MEASURE_LABELS.var95 }],
  };
}

export function RiskResults({ assessment }: { assessment: Assessment }): ReactElement {
  const [language, say] = [useLanguage(), useSay()];
  const spec = useMemo(() => distribution(assessment), [assessment]);
  const { measures, quoted } = assessment;
  const [sd, floor] = [measures.sd.value, measures.sd_interest.value];
  const decimals = measures.premium.value >= 1000 ? 0 : measures.premium.value >= 1 ? 2 : 6;
  const money = (value: number): string => formatNumber(value, language, decimals);
  const shown = (name: LossMeasure, value: number): string =>
    name === "prob_loss" ? formatPercent(value, language) : money(value);
  const figures = LOSS_MEASURES.map((name) => {
    const { value, error } = measures[name];
    const label = name === "premium" && quoted ? POLICY_KEY.quoted.label : MEASURE_LABELS[name];
    return [say(label), shown(name, value), error === 0 ? "–" : shown(name, error)];
  });
  const pooled = PORTFOLIOS.map((policies) => {
    const deviation = pooledDeviation(measures, policies);
    return [
      formatNumber(policies, language, 0),
      money(deviation),
      formatPercent(floor && (floor / deviation) ** 2, language, 1),
    ];
  });
  const remains = (): ReturnType<typeof messages.floor> =>
    messages.floor({ amount: money(floor), share: formatPercent(floor / sd, language, 1) });
  return (
    <>
      <Section title={labels.loss}>
        <Hint text={quoted ? labels.quotedLossMeaning : labels.lossMeaning} />
        {sd > 0 && <Chart spec={spec} />}
        <DataTable label={labels.loss} header={[labels.measure, WORDS.value, labels.standardError]} rows={figures} />
        <Hint text={labels.tailMeaning} />
      </Section>
      <Section title={labels.pooling}>
        <Notice text={floor > 0 ? remains() : labels.noInterestRisk} />
        <DataTable
          label={labels.pooling}
          header={[labels.policies, labels.perPolicy, labels.interestShare]}
          rows={pooled}
        />
      </Section>
    </>
  );
}
