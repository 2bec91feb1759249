import type { LawFitMethod } from "../../engine/estimation/lawFit";
import { attempt, type Language, type Outcome } from "../../engine/message";
import { LAW_FORMS, LAW_NAMES, type LawName } from "../../engine/mortality/laws";
import { call } from "../../functions";

export interface FitRequest {
  readonly basis: string;
  readonly method: LawFitMethod;
  readonly from: number;
  readonly to: number;
  readonly language: Language;
}

export interface FitSummary {
  /** In the order of the law's parameters. */
  readonly values: readonly number[];
  readonly rmse: number;
  readonly notes: string;
  /** The number of rows that LIFE.FIT spills. */
  readonly rows: number;
  /** The law's qx from age `from` to `to`; NaN where it has none. */
  readonly q: readonly number[];
}

function fitLaw({ basis, method, from, to, language }: FitRequest, law: LawName): FitSummary {
  const rows = call("LIFE.FIT", [basis, law, method, from, to], language);
  const named = new Map(rows.map(([name, value]) => [name, value]));
  const rateAt = (age: number): number =>
    attempt(() => Number(call("LIFE.TQX", [age, 1, named.get("model")])[0][0])).value ?? NaN;
  return {
    values: LAW_FORMS[law].parameters.map(({ key }) => Number(named.get(key))),
    rmse: Number(named.get("rmse")),
    notes: String(named.get("notes")),
    rows: rows.length,
    q: Array.from({ length: to - from + 1 }, (_, at) => rateAt(from + at)),
  };
}

/** Errors that agree to this are a tie, which goes to the law with fewer parameters. */
const TIE = 1e-4;

/** Every law as LIFE.FIT fits it, the closest first. One that cannot be fitted comes last. */
export function fitLaws(request: FitRequest): { law: LawName; fit: Outcome<FitSummary> }[] {
  const rank = ({ value }: Outcome<FitSummary>): number =>
    value ? Math.round(value.rmse / TIE) + value.values.length / 100 : Number.MAX_VALUE;
  return LAW_NAMES.map((law) => ({ law, fit: attempt(() => fitLaw(request, law)) })).sort(
    (a, b) => rank(a.fit) - rank(b.fit),
  );
}
