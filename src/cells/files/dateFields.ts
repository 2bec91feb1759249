import { type DateText, parseDate } from "../dates";

/** Excel's calendar is right from 1 March 1900. */
const EARLIEST_SERIAL = 61;
const TIME = /:|[ T]\d\d?\.\d\d/;
const MIDNIGHT = /[ T](?:0?0[:.]00(?:[:.]00(?:\.0+)?)?Z?|12:00(?::00)? ?AM)$/i;

/** Whether a serial says all that the field does: it adds no day, guesses no order and drops no time. */
function isExactDay(date: DateText, field: string): boolean {
  const whole = "serial" in date ? !date.monthOnly : /\d{4}/.test(field);
  return whole && (!TIME.test(field) || MIDNIGHT.test(field));
}

/** The serial of each field that is a date, less `offset`. Undefined unless every one of them can be told. */
export function serialsOf(fields: readonly string[], offset: number): (number | undefined)[] | undefined {
  const dates = fields.map((field) => (/\d/.test(field) ? parseDate(field) : undefined));
  const found = dates.filter((date) => date !== undefined);
  if (found.length < 2 || dates.some((date, row) => date && !isExactDay(date, fields[row]))) return undefined;
  const inDigits = found.filter((date) => "dayFirst" in date);
  const orders = (["dayFirst", "monthFirst"] as const).filter((order) =>
    inDigits.every((date) => !Number.isNaN(date[order])),
  );
  if (inDigits.length > 0 && orders.length !== 1) return undefined;
  const serials = dates.map((date) => date && ("serial" in date ? date.serial : date[orders[0]]) - offset);
  return serials.some((serial) => serial !== undefined && serial < EARLIEST_SERIAL) ? undefined : serials;
}
