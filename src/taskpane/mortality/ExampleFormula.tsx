import type { ReactElement } from "react";
import type { DeathRates } from "../../engine/mortality/deathRates";
import { toIndonesianNotation, withNamespace } from "../../functions/formulaText";
import { usePane } from "../shared/context";
import { Code, Hint } from "../shared/layout";
import { labels } from "./labels";

/** A premium that the table can value: ten years from age 40, or else what its ages allow. `table` is as one types it. */
export function ExampleFormula({ table, rates }: { table: string; rates: DeathRates }): ReactElement {
  const { workbook, language } = usePane();
  const { firstAge, q, select } = rates;
  const youngest = select?.firstAge ?? firstAge;
  const lastIssue = select ? youngest + select.q.length - 1 : Infinity;
  const end = firstAge + q.length;
  const age = Math.max(youngest, Math.min(40, end - 10, lastIssue));
  const example = withNamespace(`=LIFE.PREMIUM(${age},${Math.min(10, end - age)},1e8,5%,${table})`, workbook.namespace);
  return (
    <>
      <Hint text={labels.tryIt} />
      <Code>{example}</Code>
      {language === "id" && <Code>{toIndonesianNotation(example)}</Code>}
    </>
  );
}
