import type { Message } from "../../engine/message";
import type { Cell } from "../cell";
import { DAYS_TO_1904, type DateText, parseDate } from "../dates";
import { type DecimalMark, fromPercent, type NumberText, parseNumber } from "../number";
import type { Delimited } from "./delimited";
import type { ColumnFormat, FileOptions, ImportedFile } from "./imported";
import { checkSheetSize } from "./limits";
import { messages } from "./messages";

type Reading = NumberText | "ambiguous" | undefined;

/** Excel's calendar is right from 1 March 1900. */
const EARLIEST_SERIAL = 61;
/** Up to here a formula takes a bare number for a decimal rate. */
const LARGEST_PERCENT = 25;

/** Codes such as 007 and +62 would lose something as numbers, as would more than 15 whole digits. */
const readNumber = (field: string): Reading => (/^(?:\+|0\d+$|\d{16})/.test(field) ? undefined : parseNumber(field));

function onlyMark(readings: readonly Reading[]): DecimalMark | "both" | undefined {
  const shows = (mark: DecimalMark): boolean =>
    readings.some((reading) => typeof reading === "object" && reading.mark === mark);
  return shows(".") ? (shows(",") ? "both" : ".") : shows(",") ? "," : undefined;
}

/** A column's dates as serials, if every one of them can be told and nothing is lost. */
function serialsOf(
  fields: readonly string[],
  readings: readonly Reading[],
  offset: number,
): (number | undefined)[] | undefined {
  const dates = fields.map((field, row) =>
    readings[row] === undefined && /\d/.test(field) ? parseDate(field) : undefined,
  );
  const found = dates.filter((date) => date !== undefined);
  if (found.length < 2 || readings.filter((reading) => reading !== undefined).length > found.length / 2)
    return undefined;
  const hasTime = (field: string): boolean =>
    /\d[:.]\d\d(?![\d.])|:/.test(field) &&
    !/[ T](?:0?0[:.]00(?:[:.]00(?:\.0+)?)?Z?|12:00(?::00)? ?AM)$|^[\d.]+$/i.test(field);
  const isVague = (date: DateText, field: string): boolean =>
    ("serial" in date ? date.monthOnly === true : !/\d{4}/.test(field)) || hasTime(field);
  if (dates.some((date, row) => date && isVague(date, fields[row]))) return undefined;
  const orders = (["dayFirst", "monthFirst"] as const).filter((order) =>
    found.every((date) => "serial" in date || !Number.isNaN(date[order])),
  );
  if (orders.length !== 1 && !found.every((date) => "serial" in date)) return undefined;
  const serials = dates.map((date) => date && ("serial" in date ? date.serial : date[orders[0]]) - offset);
  return serials.some((serial) => serial !== undefined && serial < EARLIEST_SERIAL) ? undefined : serials;
}

/** Percentages become numbers only where a formula would still read them as it reads their text. */
function percentFormat(fields: readonly string[], readings: readonly Reading[]): string | undefined {
  let decimals = -1;
  for (const [row, reading] of readings.entries()) {
    if (
      reading === undefined
        ? /%|per ?cent|persen/i.test(fields[row])
        : reading === "ambiguous" ||
          !reading.percent ||
          Math.abs(reading.value) > LARGEST_PERCENT ||
          reading.value === 0
    )
      return undefined;
    if (reading) decimals = Math.max(decimals, /[.,](\d+)/.exec(fields[row])?.[1].length ?? 0);
  }
  return decimals < 0 ? undefined : `0${decimals > 0 ? "." : ""}${"0".repeat(Math.min(decimals, 15))}%`;
}

/** Makes numbers and dates of the fields that can only be that. The rest stay text, which the readers judge. */
export function typedCells({ rows, separator }: Delimited, { name, date1904 }: FileOptions): ImportedFile {
  const width = rows.reduce(
    (most, row) =>
      Math.max(
        most,
        row.reduce((filled, field, at) => (field ? at + 1 : filled), 0),
      ),
    0,
  );
  checkSheetSize(name, rows.length, width);
  const columns = Array.from({ length: width }, (_, column) => rows.map((row) => row[column] ?? ""));
  const readings = columns.map((fields) => fields.map(readNumber));
  const marks = readings.map(onlyMark);
  const shown = new Set(marks.filter((mark) => mark !== undefined));
  const fileMark = shown.size === 1 ? [...shown][0] : shown.size === 0 && separator === "," ? "." : undefined;

  const formats: ColumnFormat[] = [];
  const notes: Message[] = [];
  const typed = columns.map((fields, column): Cell[] => {
    const serials = serialsOf(fields, readings[column], date1904 ? DAYS_TO_1904 : 0);
    const percents = percentFormat(fields, readings[column]);
    const numberFormat = serials ? "yyyy-mm-dd" : percents;
    if (numberFormat) formats.push({ column, numberFormat });
    // Whole numbers beside 99.198 suggest that it has a thousands mark, whatever the other columns use.
    const hasWholes = readings[column].some((reading) => typeof reading === "object" && reading.value >= 100);
    const mark =
      marks[column] ??
      (hasWholes &&
      fields.some((field, row) => readings[column][row] === "ambiguous" && fileMark && field.includes(fileMark))
        ? undefined
        : fileMark);
    const doubtful = mark === undefined || mark === "both" ? readings[column].indexOf("ambiguous") : -1;
    if (doubtful >= 0) notes.push(messages.keptAsText({ held: fields[doubtful], line: doubtful + 1 }));
    return fields.map((field, row) => {
      const first = readings[column][row];
      const reading = first === "ambiguous" && mark !== "both" ? parseNumber(field, mark) : first;
      if (typeof reading !== "object" || serials) return serials?.[row] ?? (field || null);
      if (!reading.percent) return reading.value;
      return percents ? fromPercent(reading.value) : field;
    });
  });
  return { cells: rows.map((_, row) => typed.map((cells) => cells[row])), formats, notes };
}
