import { type ReactElement, useMemo, useState } from "react";
import { type BiPeriod, PERIOD_CHOICES } from "../../studies/data/biRates";
import { ActionButton, LineButton } from "../shared/ActionButton";
import { Chart } from "../shared/chart/Chart";
import { usePane } from "../shared/context";
import { ChoiceField } from "../shared/fields";
import type { Selection } from "../shared/followSelection";
import { formatArea } from "../shared/format";
import { paneMessages } from "../shared/labels";
import { Disclosure, Hint } from "../shared/layout";
import { builtInSelection, insertBuiltIn } from "./builtIn";
import { builtInChart } from "./charts";
import { labels } from "./labels";

interface BuiltInRatesProps {
  /** Whether the user has no rates of their own on show. */
  readonly open: boolean;
  readonly trying: boolean;
  /** Undefined goes back to the sheet's selection. */
  readonly onTry: (rates: Selection | undefined) => void;
}

export function BuiltInRates({ open, trying, onTry }: BuiltInRatesProps): ReactElement {
  const { workbook, language } = usePane();
  const [period, setPeriod] = useState<BiPeriod>("2016–2020");
  const chart = useMemo(() => builtInChart(period), [period]);
  const choose = (chosen: BiPeriod): void => {
    setPeriod(chosen);
    if (trying) onTry(builtInSelection(chosen));
  };
  return (
    <Disclosure title={labels.builtIn} open={open || trying}>
      <ChoiceField label={labels.builtInPeriod} value={period} choices={PERIOD_CHOICES} onChange={choose} />
      {!trying && <Chart spec={chart} height={150} />}
      <Hint text={labels.builtInCredit} />
      {period === "2016–2020" && <Hint text={labels.repoRate} />}
      <LineButton
        label={trying ? labels.stopTrying : labels.tryRates}
        appearance={trying ? "secondary" : "primary"}
        onClick={() => onTry(trying ? undefined : builtInSelection(period))}
      />
      <ActionButton
        label={labels.insertRates}
        action={async () =>
          paneMessages.inserted({ place: formatArea(await insertBuiltIn(workbook, period, language)) })
        }
      />
    </Disclosure>
  );
}
