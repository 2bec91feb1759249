import type { ReactElement } from "react";
import { LAW_FORMS, type LawName, LAWS } from "../../engine/mortality/laws";
import type { SheetArea } from "../../studies/address";
import { planned } from "../../studies/formulas/expression";
import { applied } from "../../studies/formulas/functions";
import type { CellsPlan } from "../../studies/plan";
import { WORDS } from "../../studies/words";
import { InsertButton } from "../shared/ActionButton";
import { useLanguage, useSay } from "../shared/context";
import { DataTable } from "../shared/DataTable";
import { ChoiceField } from "../shared/fields";
import { formatNumber, formatSignificant } from "../shared/format";
import type { Insertion } from "../shared/insertCells";
import { Hint } from "../shared/layout";
import { Notice } from "../shared/Notice";
import type { JobResult } from "../shared/worker/protocol";
import type { FitRequest } from "./fitLaws";
import { labels } from "./labels";
import { tableAt } from "./tableFormula";

interface Props {
  /** The table's cells, unless it is built in. */
  readonly source?: SheetArea;
  readonly formula: string;
  readonly request: FitRequest;
  readonly fits: JobResult<"lawFits">;
  readonly chosen: JobResult<"lawFits">[number];
  readonly onChoose: (law: LawName) => void;
}

/** The laws by their error, then the chosen one's parameters and a button that inserts its live LIFE.FIT. */
export function FitResults({ source, formula, request, fits, chosen, onChoose }: Props): ReactElement {
  const language = useLanguage();
  const say = useSay();
  const { law, fit } = chosen;
  const insertion = (rows: number): Insertion => ({
    rows,
    columns: 2,
    source,
    plan: (place): CellsPlan => {
      const operands = [tableAt(formula, source, place), law, request.method, request.from, request.to];
      const cells = [[planned(applied("LIFE.FIT", operands))]];
      return { blocks: [{ ...place, cells }], styles: [], columnWidths: { [place.column + 1]: 14 } };
    },
  });
  const ranking = fits.map((each) => [
    say(LAWS[each.law].name),
    LAW_FORMS[each.law].parameters.length,
    each.fit.value ? formatNumber(each.fit.value.rmse, language, 3) : say(labels.noFit),
  ]);
  const { value } = fit;
  return (
    <>
      <DataTable label={labels.fits} header={[labels.law, labels.parameters, "RMSE"]} rows={ranking} />
      <Hint text={labels.rmse} />
      <ChoiceField
        label={labels.lawToInsert}
        value={law}
        choices={fits.map((each) => ({ value: each.law, label: LAWS[each.law].name }))}
        onChange={onChoose}
      />
      <Notice intent="warning" text={fit.problem} />
      {value && (
        <>
          <DataTable
            label={labels.parameters}
            header={[WORDS.parameter, WORDS.value]}
            rows={LAW_FORMS[law].parameters.map(({ key, label }, at) => [
              `${key}: ${say(label)}`,
              formatSignificant(value.values[at], language, 6),
            ])}
          />
          <Hint text={value.notes} />
          <InsertButton label={labels.insertFit} insertion={() => insertion(value.rows)} />
        </>
      )}
    </>
  );
}
