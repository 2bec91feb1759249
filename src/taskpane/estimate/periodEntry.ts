import { calendarDate, parseDate, serialOf } from "../../cells/dates";
import { Problem } from "../../engine/message";
import { messages } from "./messages";

export type PeriodEnd = "from" | "to";

/** The serial for `2018`, `Jan 2018` or `2018-01-17`. As `to`, a year or a month runs to its last day. */
function readDate(typed: string, end: PeriodEnd): number {
  if (/^\d{4}$/.test(typed) && Number(typed) >= 1000) {
    return end === "from" ? serialOf(Number(typed), 1, 1) : serialOf(Number(typed), 12, 31);
  }
  const date = parseDate(typed);
  const readings = !date ? [] : "serial" in date ? [date.serial] : [date.dayFirst, date.monthFirst];
  const [serial, other = serial] = readings.filter(Number.isFinite);
  if (serial === undefined || other !== serial) throw new Problem(messages.notADate({ typed }));
  const parts = typed.match(/\p{L}+|\d+/gu) ?? [];
  const quarter = /q|tw|triwulan|kuartal/i.test(typed);
  if (end === "from" || (parts.length > 2 && !quarter)) return serial;
  const { year, month } = calendarDate(serial);
  const next = month + (quarter ? 3 : 1);
  return (next > 12 ? serialOf(year + 1, 1, 1) : serialOf(year, next, 1)) - 1;
}

/** One end of a period: a serial where the rates have dates, or else the number of an observation. */
export function readPeriodEnd(text: string | undefined, end: PeriodEnd, dated: boolean): number | undefined {
  const typed = text?.trim();
  if (!typed) return undefined;
  if (dated) return readDate(typed, end);
  if (!/^[1-9]\d*$/.test(typed)) throw new Problem(messages.notAnObservation({ typed }));
  return Number(typed);
}
