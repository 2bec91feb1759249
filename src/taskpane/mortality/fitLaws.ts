import type { Language } from "../../engine/message";
import { call } from "../../functions";
import { attempt, type Outcome } from "../shared/explain";

const FITTED_LAWS = ["gompertz", "makeham", "weibull", "demoivre"] as const;
export type FittedLaw = (typeof FITTED_LAWS)[number];
export type FitMethod = "ls" | "mle";

export interface FitRequest {
  readonly basis: string;
  readonly method: FitMethod;
  readonly from: number;
  readonly to: number;
  readonly language: Language;
}

export interface LawFit {
  readonly parameters: readonly { readonly name: string; readonly value: number }[];
  readonly rmse: number;
  readonly notes: string;
  /** The number of rows that LIFE.FIT spills. */
  readonly rows: number;
  /** The law's qx from age `from` to `to`; NaN where it has none. */
  readonly q: readonly number[];
}

function fitLaw({ basis, method, from, to, language }: FitRequest, law: FittedLaw): LawFit {
  const rows = call("LIFE.FIT", [basis, law, method, from, to], language);
  const named = new Map(rows.map(([name, value]) => [name, value]));
  const rateAt = (age: number): number =>
    attempt(() => Number(call("LIFE.TQX", [age, 1, named.get("model")])[0][0])).value ?? NaN;
  return {
    parameters: rows
      .slice(
        0,
        rows.findIndex(([name]) => name === "model"),
      )
      .map(([name, value]) => ({ name: String(name), value: Number(value) })),
    rmse: typeof named.get("rmse") === "number" ? Number(named.get("rmse")) : NaN,
    notes: String(named.get("notes")),
    rows: rows.length,
    q: Array.from({ length: to - from + 1 }, (_, at) => rateAt(from + at)),
  };
}

/** Each law as LIFE.FIT fits it. One that cannot be fitted does not stop the others. */
export function fitLaws(request: FitRequest): { law: FittedLaw; fit: Outcome<LawFit> }[] {
  return FITTED_LAWS.map((law) => ({ law, fit: attempt(() => fitLaw(request, law)) }));
}
