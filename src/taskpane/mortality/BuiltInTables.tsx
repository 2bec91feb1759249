import { type ReactElement, useMemo, useState } from "react";
import type { Text } from "../../engine/message";
import { BUILT_IN, BUILT_IN_NAMES, type BuiltInName } from "../../engine/mortality/builtIn";
import { TABLE_CREDITS } from "../../studies/data/tableCredits";
import { lift } from "../../studies/formulas/expression";
import { ActionButton, LineButton } from "../shared/ActionButton";
import { Chart } from "../shared/chart/Chart";
import { usePane } from "../shared/context";
import { ChoiceField } from "../shared/fields";
import { formatArea } from "../shared/format";
import { paneMessages } from "../shared/labels";
import { Disclosure, Hint } from "../shared/layout";
import { builtInRates, planBuiltIn } from "./builtInSheet";
import { ExampleFormula } from "./ExampleFormula";
import { labels } from "./labels";
import { LawFitting } from "./LawFitting";
import { ratesChart } from "./ratesChart";

const CHOICES = BUILT_IN_NAMES.map((value) => ({ value, label: BUILT_IN[value].label }));

/** The tables that need no cells: to plot, to fit the laws to, and to put on a sheet. */
export function BuiltInTables({ open }: { open: boolean }): ReactElement {
  const { workbook, language } = usePane();
  const [name, setName] = useState<BuiltInName>("TMPI2023M");
  const [fitting, setFitting] = useState(false);
  const table = useMemo(
    () => ({ title: BUILT_IN[name].label, rates: builtInRates(name), basis: name, formula: lift(name).text() }),
    [name],
  );
  const chart = useMemo(() => ratesChart(table.title, table.rates, []), [table]);

  async function insert(): Promise<Text> {
    const { plan, area } = planBuiltIn(name, language);
    const place = { ...area, sheet: await workbook.addSheet(plan) };
    await workbook.select(place);
    setFitting(false);
    return paneMessages.inserted({ place: formatArea(place) });
  }

  return (
    <Disclosure title={labels.builtIn} open={open}>
      <ChoiceField label={labels.builtInTable} value={name} choices={CHOICES} onChange={setName} />
      <Hint text={TABLE_CREDITS[name]} />
      {!fitting && <Chart spec={chart} />}
      <ExampleFormula table={table.formula} rates={table.rates} />
      <LineButton
        label={fitting ? labels.hideFits : labels.tryLaws}
        appearance={fitting ? "secondary" : "primary"}
        onClick={() => setFitting(!fitting)}
      />
      <ActionButton label={labels.insertTable} action={insert} />
      {fitting && <LawFitting key={name} tables={[table]} />}
    </Disclosure>
  );
}
