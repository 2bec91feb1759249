import { parseNumber, shiftDecimal } from "../../cells/number";
import { type Language, LOCALES, type Outcome, type Text } from "../../engine/message";
import { labels, paneMessages } from "./labels";

export interface NumberRules {
  readonly min?: number;
  readonly max?: number;
  readonly integer?: boolean;
  /** Shown and typed in percent; the value, `min` and `max` are decimals. */
  readonly percent?: boolean;
  /** An amount of money, where `50.000` and `50,000` are both fifty thousand. */
  readonly money?: boolean;
  /** An empty field is no mistake. */
  readonly optional?: boolean;
}

/** Reads what was typed, with either decimal mark. */
export function readEntry(typed: string, rules: NumberRules): Outcome<number | undefined> {
  if (typed.trim() === "" && rules.optional) return { value: undefined };
  let number = parseNumber(typed);
  if (number === "ambiguous") {
    const [shown, other] = typed.includes(".") ? ([".", ","] as const) : ([",", "."] as const);
    if (rules.money || rules.integer) number = parseNumber(typed, other);
    else if (rules.percent || (rules.max ?? Infinity) < 1000) number = parseNumber(typed, shown);
  }
  if (number === "ambiguous") return { problem: labels.ambiguousNumber };
  if (!number) return { problem: rules.integer ? labels.typeWholeNumber : labels.typeNumber };
  const value = number.percent || rules.percent ? shiftDecimal(number.value, 2) : number.value;
  const problem = breach(value, rules);
  return problem ? { problem } : { value };
}

function breach(value: number, { min = -Infinity, max = Infinity, integer, percent }: NumberRules): Text | undefined {
  const scale = percent ? 100 : 1;
  if (value < min) return paneMessages.atLeast({ least: min * scale });
  if (value > max) return paneMessages.atMost({ most: max * scale });
  return integer && !Number.isInteger(value) ? labels.typeWholeNumber : undefined;
}

/** The text for a value, which `readEntry` reads back to it. */
export function writeEntry(value: number | undefined, rules: NumberRules, language: Language): string {
  if (value === undefined) return "";
  const shown = rules.percent ? shiftDecimal(value, -2) : value;
  if ((rules.money || rules.integer) && Number.isSafeInteger(shown)) return shown.toLocaleString(LOCALES[language]);
  const text = language === "id" ? String(shown).replace(".", ",") : String(shown);
  return readEntry(text, rules).value === value || parseNumber(text) !== "ambiguous" ? text : `${text}0`;
}
