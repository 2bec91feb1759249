// TABLE(first=40; q=0.002 0.0022 …), with `selectfirst` and `select` (rows separated by |) for a select table.
// Options stay as keys, so that the rates keep the digits that the user typed and the text fits a cell.
import { LIMITS } from "../../engine/limits";
import { type Adjustments, adjustRates } from "../../engine/mortality/adjust";
import { type DeathRates, type Fraction, FRACTIONS } from "../../engine/mortality/deathRates";
import type { Mortality } from "../../engine/mortality/mortality";
import { tableMortality } from "../../engine/mortality/table";
import { checkLength, readList, Settings } from "../settings";
import { type Bounds, checkBounds, readChoice } from "../value";
import { writeBasis } from "./basisText";

export interface TextOptions extends Adjustments {
  readonly fraction: Fraction;
}

export const WHOLE_AGE: Bounds = { min: 0, max: LIMITS.age, whole: true };
export const OPTION_KEYS = ["first", "fraction", "close", "scale", "shift", "improve", "ahead"];

const PROBABILITY: Bounds = { min: 0, max: 1 };
const YES_NO = new Map<string, "yes" | "no">([
  ["ya", "yes"],
  ["true", "yes"],
  ["tidak", "no"],
  ["false", "no"],
]);

/** Extra mortality is rated in hundreds of percent; 120 is 120% without its sign. */
const LARGEST_SCALE = 20;

/** No population's mortality has moved nearly so fast; 1 is 1% without its sign. */
const FASTEST_IMPROVEMENT = 0.5;

/** `basis` is the table that the options apply to, whose `fraction` is kept and whose `improve` compounds. */
export function readTableOptions(settings: Settings, basis?: Mortality): TextOptions {
  const improving = { min: -FASTEST_IMPROVEMENT, max: FASTEST_IMPROVEMENT, rate: true };
  const [earlier, added] = [basis?.improvement?.rate ?? 0, settings.number("improve", improving, 0)];
  return {
    fraction: readChoice("fraction", settings.text("fraction", basis?.rates?.fraction ?? "udd"), FRACTIONS),
    close: readChoice("close", settings.text("close", "no"), ["yes", "no"], YES_NO) === "yes",
    scale: settings.number("scale", { min: 0, max: LARGEST_SCALE }, 1),
    shift: settings.number("shift", { min: -LIMITS.age, max: LIMITS.age, whole: true }, 0),
    improve: checkBounds("improve", earlier + added - earlier * added, improving),
    ahead: settings.number("ahead", { min: 0, max: LIMITS.years }, 0),
  };
}

export function readTableText(text: string): Mortality {
  const settings = new Settings(text, [...OPTION_KEYS, "q", "selectfirst", "select"]);
  const rows = (key: string): number[][] =>
    settings
      .text(key)
      .split("|")
      .map((row) => (row.trim() === "" ? [] : readList(key, row.trim(), PROBABILITY, LIMITS.age + 1)));
  const hasSelect = settings.has("select") || settings.has("selectfirst");
  const rates: DeathRates = {
    firstAge: settings.number("first", WHOLE_AGE),
    q: readList("q", settings.text("q"), PROBABILITY, 2 * LIMITS.age),
    select: hasSelect ? { firstAge: settings.number("selectfirst", WHOLE_AGE), q: rows("select") } : undefined,
  };
  const options = readTableOptions(settings);
  return tableMortality(adjustRates(rates, options), options.fraction, options.improve);
}

/** A large select table fits a cell only with fewer digits. Below this many it is refused. */
const FEWEST_DIGITS = 8;

/** Refuses a table that would not read back. */
export function writeTable(rates: DeathRates, options: TextOptions): string {
  const { fraction, close, scale, shift, improve, ahead } = options;
  adjustRates(rates, options);
  const write = (digits?: number): string => {
    const list = (row: readonly number[]): string =>
      row.map((rate) => (digits ? Number(rate.toPrecision(digits)) : rate)).join(" ");
    return writeBasis("TABLE", {
      first: rates.firstAge,
      fraction: fraction === "udd" ? undefined : fraction,
      close: close ? "yes" : undefined,
      scale: scale === 1 ? undefined : scale,
      shift: shift || undefined,
      improve: improve || undefined,
      ahead: (improve && ahead) || undefined,
      q: list(rates.q),
      selectfirst: rates.select?.firstAge,
      select: rates.select?.q.map(list).join("|"),
    });
  };
  let text = write();
  for (let digits = 15; text.length > LIMITS.textLength && digits >= FEWEST_DIGITS; digits--) text = write(digits);
  return checkLength("table", text);
}
