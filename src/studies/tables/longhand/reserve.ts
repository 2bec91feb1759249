import { type Expression, lift } from "../../formulas/expression";
import { all, unlessError, when } from "../../formulas/functions";
import type { Reference } from "../../formulas/reference";
import { FORMATS } from "../../layout/look";
import type { Report } from "../../layout/report";
import { WORDS } from "../../words";
import { round } from "./functions";
import { LABELS } from "./labels";
import { YearTable } from "./page";

/** The recursion divides its rounding errors by v(t) tp. */
const LEAST_WEIGHT = 1e-4;

/** What the tables before have worked out. The columns run from t = 0. */
export interface Worked {
  readonly discount: readonly Expression[];
  readonly alive: readonly Expression[];
  readonly benefit: Expression;
  readonly premium: Expression;
  readonly claimsAtStart: boolean;
  /** Whether the working fits the inputs. */
  readonly fits: Expression;
}

/** Fackler's recursion from 0 at issue, beside our function of the durations. */
export function reserveTable(
  report: Report,
  worked: Worked,
  format: string,
  check: { name: string; of(durations: Reference): Expression },
): void {
  const { discount, alive, benefit, premium, claimsAtStart, fits } = worked;
  const isSound = (row: number): Expression => discount[row].times(alive[row]).exceeds(LEAST_WEIGHT);
  const cut = alive.findIndex((_, row) => !isSound(row).number);
  const sound = cut < 0 ? alive.length : cut;
  const years = new YearTable(report, LABELS.reserve, Math.max(2, sound));
  const interest = years.cells(
    { title: LABELS.yearsRate, symbol: "i(t)", format: FORMATS.rate },
    (_, row) => discount[row].over(discount[row + 1]).minus(1),
    years.rows - 1,
  );
  const deaths = years.cells(
    { title: LABELS.yearsDeaths, symbol: "q(t)", format: FORMATS.probability },
    (_, row) => when(alive[row].exceeds(0), lift(1).minus(alive[row + 1].over(alive[row])), 1),
    years.rows - 1,
  );
  years.add({ title: WORDS.reserve, symbol: "ₜV", format }, (_, row, above) => {
    if (!above) return when(fits, 0, "");
    const [fund, growth, q] = [above.plus(premium), lift(1).plus(interest[row - 1]), deaths[row - 1]];
    const left = claimsAtStart
      ? fund.minus(benefit.times(q)).times(growth)
      : fund.times(growth).minus(benefit.times(q));
    const reserve = left.over(lift(1).minus(q));
    // Unrounded, a term policy would end on a trace such as −0.00000003.
    const digits = Math.max(0, 9 - Math.floor(Math.log10(benefit.number || 1)));
    return when(all(fits, isSound(row)), row === alive.length - 1 ? round(reserve, digits) : reserve, "");
  });
  const ours = when(fits, unlessError(check.of(years.times.rows(0, sound)), ""), "");
  years.table.add({ title: WORDS.check, symbol: check.name, format }, ours);
  const recursion = claimsAtStart ? "(ₜV + P − b q(t)) (1 + i(t))" : "[(ₜV + P) (1 + i(t)) − b q(t)]";
  const formulas = `i(t) = v(t) / v(t+1) − 1;  q(t) = 1 − ₜ₊₁p / ₜp;  ₜ₊₁V = ${recursion} / (1 − q(t))`;
  report.close(years.table, undefined, { remarks: [formulas], notes: cut < 0 ? [] : [LABELS.fewLeft] });
}
