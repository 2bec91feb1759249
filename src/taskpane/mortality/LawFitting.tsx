import { type ReactElement, useMemo, useState } from "react";
import type { DeathRates } from "../../engine/mortality/deathRates";
import type { SheetArea } from "../../studies/address";
import { Chart } from "../shared/chart/Chart";
import { useLanguage } from "../shared/context";
import { ChoiceField, NumberField } from "../shared/fields";
import { Columns, Section } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { Progress } from "../shared/Progress";
import { useJob } from "../shared/worker/useJob";
import type { FitMethod } from "./fitLaws";
import { FitResults } from "./FitResults";
import { labels, LAW_NAMES } from "./labels";
import { ratesChart } from "./ratesChart";
import type { ShownTable } from "./shownTable";

/** The laws describe adult mortality, and tables are thin at the oldest ages. */
const USUAL_AGES = { from: 30, to: 90, fewest: 10 };

function usualAges({ firstAge, q }: DeathRates): { from?: number; to?: number } {
  const lastAge = firstAge + q.length - 1;
  const [from, to] = [Math.max(firstAge, USUAL_AGES.from), Math.min(lastAge, USUAL_AGES.to)];
  return to - from >= USUAL_AGES.fewest ? { from, to } : { from: firstAge, to: lastAge };
}

/** The plot of ln qx, and the laws fitted over an age range. */
export function LawFitting({ source, tables }: { source: SheetArea; tables: readonly ShownTable[] }): ReactElement {
  const language = useLanguage();
  const [position, setPosition] = useState<number>();
  const [method, setMethod] = useState<FitMethod>("ls");
  const [chosenAges, setChosenAges] = useState<{ from?: number; to?: number }>({});
  const table = tables.find((shown) => shown.position === position) ?? tables[0];
  const { basis, rates, title } = table;
  const { from, to } = { ...usualAges(rates), ...chosenAges };
  const request = useMemo(
    () => (from !== undefined && to !== undefined && from < to ? { basis, method, from, to, language } : undefined),
    [basis, method, from, to, language],
  );
  const { result, running, problem } = useJob("lawFits", request);
  const chart = useMemo(() => {
    const curves = result?.map(({ law, fit }) => ({
      name: LAW_NAMES[law],
      firstAge: from ?? 0,
      q: fit.value?.q ?? [],
    }));
    return ratesChart(title, rates, curves ?? []);
  }, [title, rates, result, from]);

  const ageRules = { integer: true, min: rates.firstAge, max: rates.firstAge + rates.q.length - 1 };
  return (
    <Section title={labels.fitting}>
      {tables.length > 1 && (
        <ChoiceField
          label={labels.table}
          value={table.position}
          choices={tables.map((shown) => ({ value: shown.position, label: shown.title }))}
          onChange={setPosition}
        />
      )}
      <Columns>
        <NumberField
          label={labels.from}
          {...ageRules}
          value={from}
          onChange={(age) => setChosenAges({ ...chosenAges, from: age })}
        />
        <NumberField
          label={labels.to}
          {...ageRules}
          value={to}
          onChange={(age) => setChosenAges({ ...chosenAges, to: age })}
        />
      </Columns>
      <Notice
        intent="warning"
        text={from !== undefined && to !== undefined && from >= to ? labels.agesBackwards : undefined}
      />
      <Chart spec={chart} />
      <ChoiceField<FitMethod>
        label={labels.method}
        value={method}
        choices={[
          { value: "ls", label: labels.ls },
          { value: "mle", label: labels.mle },
        ]}
        onChange={setMethod}
      />
      {running && <Progress label={labels.fittingNow} />}
      <Notice intent="error" text={problem} />
      <FitResults source={source} formula={table.formula} request={request} fits={result} />
    </Section>
  );
}
