import { calendarDate } from "../../cells/dates";
import { shiftDecimal } from "../../cells/number";
import type { RateUnit } from "../../cells/series/series";
import type { Dynamics, ModelName } from "../../engine/interest/shortRate";
import { inBoth, type Language, type Text, type Words } from "../../engine/message";
import type { FitMethod } from "../../functions/fitRates";
import { sheetAddress } from "../address";
import { BI_RATES, periodName, serialsOf } from "../data/biRates";
import { Expression } from "../formulas/expression";
import { applied, custom, when } from "../formulas/functions";
import { Forward } from "../formulas/reference";
import { FORMATS } from "../layout/look";
import type { Entry } from "../layout/sheet";
import type { History, ListedHistory, SheetHistory } from "../study";
import { titled, WORDS } from "../words";
import type { InputBlock } from "./inputBlock";

const LABELS = {
  dt: { en: "Years between rates", id: "Selang pengamatan (tahun)" },
  dtHint: { en: "1/12 for monthly rates", id: "1/12 untuk data bulanan" },
  listed: { en: "listed below", id: "tercantum di bawah" },
  sheet: { en: "sheet", id: "lembar" },
} satisfies Record<string, Text>;

/** A history's rates, wherever they come from. */
export function ratesOf(history: History): Omit<ListedHistory, "kind"> {
  if (history.kind !== "builtIn") return history;
  const rates = BI_RATES[history.period];
  return { dt: 1 / 12, values: rates.percents.map((rate) => shiftDecimal(rate, 2)), dates: serialsOf(rates) };
}

/** Whether `FIT` reads the user's cells where they stand, so that the study need not list them. */
export function readInPlace(history: History): history is SheetHistory & { rates: string } {
  return history.kind === "sheet" && history.rates !== undefined;
}

/** As text, a zero is a rate and not a blank. */
export function withZerosAsText(rates: Expression): Expression {
  return rates.value.some(([rate]) => rate === 0) ? when(rates.equals(0), "0", rates) : rates;
}

function sourceOf(history: History): Words {
  if (history.kind === "builtIn") return periodName(history.period);
  return history.kind === "listed" ? LABELS.listed : inBoth((say) => `${say(LABELS.sheet)} ${history.sheet}`);
}

/** The rate history, as the rest of a study uses it. */
export class HistoryInputs {
  readonly dt: Expression;
  /** The rates as decimals, oldest first. The table that lists them settles where. */
  readonly column: Forward;
  readonly values: readonly number[];
  readonly dates?: readonly number[];
  /** The estimates in the sheet's own functions, once the worksheet has worked them. */
  readonly worked = new Map<`${ModelName} ${FitMethod}`, Record<keyof Dynamics, Expression>>();

  constructor(
    block: InputBlock,
    readonly history: History,
  ) {
    const { dt, values, dates } = ratesOf(history);
    this.values = values;
    this.dates = dates;
    this.column = new Forward(values.map((rate) => [rate]));
    block.section(titled(WORDS.history, sourceOf(history)));
    const label = { name: LABELS.dt, symbol: "Δt", format: FORMATS.factor, hint: LABELS.dtHint };
    this.dt = block.input(label, dt, ["history", "dt"]);
  }

  /** `rates`, `dt` and `unit` for a function that reads the history. A user's is read where it stands, if it can be. */
  get source(): { rates: Expression; dt: Expression; unit: RateUnit } {
    const { history, column, dt } = this;
    if (!readInPlace(history)) return { rates: withZerosAsText(column), dt, unit: "decimal" };
    const inUnit = this.values.map((rate) => [
      rate === 0 ? "0" : history.unit === "percent" ? shiftDecimal(rate, -2) : rate,
    ]);
    return { rates: new Expression(() => history.rates, inUnit), dt, unit: history.unit };
  }

  /** The whole block that `FIT` spills. */
  fit(model: ModelName, estimator: FitMethod, language: Language): Expression {
    const { rates, dt, unit } = this.source;
    return custom(`${model}.FIT`, [rates, dt, estimator, unit], language);
  }

  /** The rates as numbers to change, or a formula for each of the user's cells. */
  rateEntries(): Entry[] {
    const { history } = this;
    return history.kind !== "sheet" ? [...this.values] : this.values.map((_, index) => rateInCell(history, index));
  }

  /** `DATE` gives the right day in the 1904 date system too. */
  dateEntries(): Entry[] | undefined {
    return this.dates?.map((serial) => {
      const { year, month, day } = calendarDate(serial);
      return applied("DATE", [year, month, day], [[Math.floor(serial)]]);
    });
  }
}

/** One observation as a decimal, in Excel's own functions. Text such as `5,75 %` may later be typed over with a number. */
function rateInCell(history: SheetHistory, index: number): Expression {
  const cell = sheetAddress({ sheet: history.sheet, ...history.cells[index] });
  const content = history.contents[index];
  const rate = history.values[index];
  // One column may hold 5.75 beside 5.75%.
  const inPercent =
    typeof content === "number" && rate !== 0 ? Math.abs(content) > 10 * Math.abs(rate) : history.unit === "percent";
  const scale = inPercent ? "/100" : "";
  let text: string;
  if (typeof content === "number") {
    text = cell + scale;
  } else {
    const written = String(content);
    const spaces = written.includes("\u00a0") ? [["\u00a0", ""]] : [];
    const minus = [...written.matchAll(/[−–]/g)].map(([sign]) => [sign, "-"]);
    const digits = [["%", ""], [",", "."], ...spaces, ...minus].reduce(
      (inner, [from, to]) => `SUBSTITUTE(${inner},"${from}","${to}")`,
      cell,
    );
    const read = `NUMBERVALUE(${digits},".",",")${written.includes("%") ? "/100" : scale}`;
    text = `IF(ISNUMBER(${cell}),${cell}${scale},${read})`;
  }
  return new Expression(() => text, [[rate]]);
}
