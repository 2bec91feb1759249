import { type ReactElement, useMemo, useState } from "react";
import type { LawFitMethod } from "../../engine/estimation/lawFit";
import type { DeathRates } from "../../engine/mortality/deathRates";
import { type LawName, LAWS } from "../../engine/mortality/laws";
import type { SheetArea } from "../../studies/address";
import { WORDS } from "../../studies/words";
import { Chart } from "../shared/chart/Chart";
import { useLanguage } from "../shared/context";
import { choicesOf } from "../shared/editor";
import { ChoiceField, NumberField } from "../shared/fields";
import { Columns, Section } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { Progress } from "../shared/Progress";
import { useJob } from "../shared/worker/useJob";
import { FitResults } from "./FitResults";
import { labels } from "./labels";
import { ratesChart } from "./ratesChart";
import type { ShownTable } from "./shownTable";

/** Most laws describe adult mortality, and tables are thin at the oldest ages. */
const USUAL_AGES = { from: 30, to: 90, fewest: 10 };

function usualAges({ firstAge, q }: DeathRates): { from?: number; to?: number } {
  const lastAge = firstAge + q.length - 1;
  const [from, to] = [Math.max(firstAge, USUAL_AGES.from), Math.min(lastAge, USUAL_AGES.to)];
  return to - from >= USUAL_AGES.fewest ? { from, to } : { from: firstAge, to: lastAge };
}

interface Props {
  /** The tables' cells, unless they are built in. */
  readonly source?: SheetArea;
  readonly tables: readonly Pick<ShownTable, "title" | "rates" | "basis" | "formula">[];
}

/** The chart has room for the chosen law and this many of the closest others. */
const OTHERS_DRAWN = 2;

/** The plot of ln qx, and the laws fitted over an age range. */
export function LawFitting({ source, tables }: Props): ReactElement {
  const language = useLanguage();
  const [position, setPosition] = useState(0);
  const [method, setMethod] = useState<LawFitMethod>("ls");
  const [chosenAges, setChosenAges] = useState<{ from?: number; to?: number }>({});
  const [wished, setWished] = useState<LawName>();
  const { basis, rates, title, formula } = tables[position] ?? tables[0];
  const { from, to } = { ...usualAges(rates), ...chosenAges };
  const request = useMemo(
    () => (from !== undefined && to !== undefined && from < to ? { basis, method, from, to, language } : undefined),
    [basis, method, from, to, language],
  );
  const { result: fits, running, problem } = useJob("lawFits", request);
  // Adult ages leave a law's terms for childhood open, so such a law is not offered first.
  const suits = (law: LawName): boolean => !LAWS[law].wholeOfLife || from === 0;
  const chosen = fits?.find(({ law }) => (wished ? law === wished : suits(law)));
  const chart = useMemo(() => {
    const drawn = chosen ? [chosen, ...(fits ?? []).filter((each) => each !== chosen).slice(0, OTHERS_DRAWN)] : [];
    const curves = drawn.flatMap(({ law, fit }) =>
      fit.value ? { name: LAWS[law].name, firstAge: from ?? 0, q: fit.value.q } : [],
    );
    return ratesChart(title, rates, curves);
  }, [title, rates, fits, chosen, from]);

  const ageRules = { integer: true, min: rates.firstAge, max: rates.firstAge + rates.q.length - 1 };
  return (
    <Section title={labels.fitting}>
      {tables.length > 1 && (
        <ChoiceField
          label={WORDS.table}
          value={position}
          choices={tables.map((shown, at) => ({ value: at, label: shown.title }))}
          onChange={setPosition}
        />
      )}
      <Columns>
        <NumberField
          label={WORDS.fromAge}
          {...ageRules}
          value={from}
          onChange={(age) => setChosenAges({ ...chosenAges, from: age })}
        />
        <NumberField
          label={WORDS.toAge}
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
      <ChoiceField
        label={WORDS.method}
        value={method}
        choices={choicesOf({ ls: labels.ls, mle: labels.mle })}
        onChange={setMethod}
      />
      {running && <Progress label={labels.fittingNow} />}
      <Notice intent="error" text={problem} />
      {request && fits && chosen && <FitResults {...{ source, formula, request, fits, chosen }} onChoose={setWished} />}
    </Section>
  );
}
