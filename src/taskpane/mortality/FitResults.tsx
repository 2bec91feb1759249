import { type ReactElement, useState } from "react";
import type { SheetArea } from "../../studies/address";
import type { CellsPlan } from "../../studies/plan";
import { InsertButton } from "../shared/ActionButton";
import { useLanguage } from "../shared/context";
import { DataTable } from "../shared/DataTable";
import { ChoiceField } from "../shared/fields";
import { formatNumber, formatSignificant } from "../shared/format";
import type { Insertion } from "../shared/insertCells";
import { Hint } from "../shared/layout";
import { Notice } from "../shared/Notice";
import type { JobResult } from "../shared/worker/protocol";
import { formulaAt } from "./defineNames";
import type { FitRequest, FittedLaw } from "./fitLaws";
import { labels, LAW_NAMES } from "./labels";

interface Props {
  readonly source: SheetArea;
  /** The table's formula, as `examineTables` gives it. */
  readonly formula: string;
  readonly request?: FitRequest;
  readonly fits?: JobResult<"lawFits">;
}

/** Each law's parameters and error, and a button that inserts the live LIFE.FIT of one: at first, the closest. */
export function FitResults({ source, formula, request, fits }: Props): ReactElement | null {
  const language = useLanguage();
  const [wished, setWished] = useState<FittedLaw>();
  if (!request || !fits) return null;
  const fitted = fits.flatMap(({ law, fit }) => (fit.value ? [{ law, ...fit.value }] : []));
  if (fitted.length === 0) return <Notice intent="warning" text={fits[0].fit.problem} />;
  const chosen =
    fitted.find(({ law }) => law === wished) ?? fitted.reduce((best, fit) => (fit.rmse < best.rmse ? fit : best));

  const insertion = (): Insertion => ({
    rows: chosen.rows,
    columns: 2,
    source,
    plan: (place): CellsPlan => {
      const call = `=LIFE.FIT(${formulaAt(formula, source, place)},"${chosen.law}","${request.method}",${request.from},${request.to})`;
      return {
        blocks: [{ ...place, cells: [[{ formula: call }]] }],
        styles: [],
        columnWidths: { [place.column + 1]: 14 },
      };
    },
  });
  const rows = fitted.map(({ law, parameters, rmse }) => [
    LAW_NAMES[law],
    parameters.map(({ name, value }) => <div key={name}>{`${name} = ${formatSignificant(value, language, 6)}`}</div>),
    Number.isFinite(rmse) ? formatNumber(rmse, language, 3) : "–",
  ]);
  return (
    <>
      <DataTable label={labels.fits} header={[labels.law, labels.parameters, "RMSE"]} rows={rows} />
      <Hint text={labels.rmse} />
      {fits.map(({ law, fit }) => (
        <Notice key={law} intent="warning" title={`${LAW_NAMES[law]}:`} text={fit.problem} />
      ))}
      <ChoiceField
        label={labels.lawToInsert}
        hint={chosen.notes}
        value={chosen.law}
        choices={fitted.map(({ law }) => ({ value: law, label: LAW_NAMES[law] }))}
        onChange={setWished}
      />
      <InsertButton label={labels.insertFit} insertion={insertion} />
    </>
  );
}
