// Numbers and dates as they are typed and edited in each language. What is stored never depends on the language.
import { numfmt, willLoseNumericPrecision } from "@univerjs/core";
import { type DecimalMark, parseNumber, shiftDecimal } from "../../../cells/number";
import type { Language } from "../../../engine/message";

export interface Entry {
  readonly value: number;
  /** The number format that the text suggests. */
  readonly format?: string;
}

export const DECIMAL_MARKS = { en: ".", id: "," } satisfies Record<Language, DecimalMark>;

/** Excel's short date, whose order follows the language. */
const SHORT_DATE = "m/d/yyyy";
const DAY_AND_MONTH = /^[dm]{1,2}([/.-])[dm]{1,2}\b(?:\1y+)?/;
const MONTH_FIRST = /^m{1,2}([/.-])d{1,2}\b/i;
const CURRENCY = /rp|idr|usd|\p{Sc}/iu;

/** The number or the date that a typed text stands for, if it does. */
export function readEntry(text: string, language: Language): Entry | undefined {
  return readNumber(text.trim(), language) ?? readDate(text.trim(), language);
}

/** The language decides only whether the mark in `1.500` is the decimal one. In `0,052` it can be nothing else. */
function readNumber(text: string, language: Language): Entry | undefined {
  if (/^\d+$/.test(text) && willLoseNumericPrecision(text)) return undefined;
  const number = parseNumber(text.replace(/^\((.+)\)$/, "-$1").replace(/\p{Sc}/u, "$"), DECIMAL_MARKS[language]);
  if (typeof number !== "object") return undefined;
  const { value, percent, mark } = number;
  const decimals = Number.isInteger(value) ? "" : ".00";
  const currency = CURRENCY.exec(text)?.[0].toUpperCase().replace("RP", "Rp");
  if (percent) return { value: shiftDecimal(value, 2), format: `0${decimals}%` };
  if (currency) return { value, format: `"${currency.length > 1 ? `${currency} ` : currency}"#,##0${decimals}` };
  if (/e/i.test(text)) return { value, format: "0.00E+00" };
  const grouped = mark !== undefined && text.includes(mark === "." ? "," : ".");
  return grouped ? { value, format: `#,##0${decimals}` } : { value };
}

/** The language decides the order of day and month in `03/02/2020`. A month's name may be in either language. */
export function readDate(text: string, language: Language): Entry | undefined {
  const inLocale = (locale: Language): ReturnType<typeof numfmt.parseDate> => numfmt.parseDate(text, { locale });
  const date = inLocale(language) ?? (/[a-z]{3}/i.test(text) ? inLocale(language === "en" ? "id" : "en") : null);
  // Two bare numbers, as in "1 23", are no date.
  if (!date?.z || /^\d+,? \d+$/.test(text)) return undefined;
  return { value: Number(date.v), format: date.z.replace(DAY_AND_MONTH, SHORT_DATE) };
}

/** A format as the language shows it: an Indonesian would misread a date that starts with the month's number. */
export function localFormat(format: string, language: Language): string {
  return language === "id" ? format.replace(MONTH_FIRST, "dd$1mm") : format;
}

/** A number with Excel's 15 digits and no format. */
export function plainText(value: number, language: Language): string {
  return String(Number(value.toPrecision(15)))
    .toUpperCase()
    .replace(".", DECIMAL_MARKS[language]);
}

/** What the editor shows for a cell's number. `readEntry` reads it back. */
export function editedText(value: number, format: string, language: Language): string {
  if (numfmt.isPercentFormat(format)) return `${plainText(shiftDecimal(value, -2), language)}%`;
  if (!numfmt.isDateFormat(format) || value < 1) return plainText(value, language);
  const whole = localFormat(SHORT_DATE, language) + (Number.isInteger(value) ? "" : " hh:mm:ss");
  return numfmt.format(whole, value);
}

/** The format that a cell takes with an entry. Its own stays, unless a date or a percentage would not show as one. */
export function formatAfter({ format }: Entry, own: string): string {
  if (format === undefined) return own;
  const changesKind = [numfmt.isDateFormat, numfmt.isPercentFormat].some((is) => is(format) && !is(own));
  return own === "General" || changesKind ? format : own;
}
