import type { Message } from "../../engine/message";
import type { Cell } from "../cell";
import { DAYS_TO_1904 } from "../dates";
import { type DecimalMark, fromPercent, type NumberText, parseNumber } from "../number";
import { serialsOf } from "./dateFields";
import { type Delimited, filledWidth } from "./delimited";
import type { FileOptions, ImportedFile } from "./imported";
import { checkSheetSize } from "./limits";
import { messages } from "./messages";

type Reading = NumberText | "ambiguous" | undefined;

interface Column {
  readonly fields: readonly string[];
  readonly readings: readonly Reading[];
  /** The decimal marks that its numbers show. */
  readonly marks: readonly DecimalMark[];
}

interface TypedColumn {
  readonly cells: readonly Cell[];
  readonly numberFormat?: string;
  readonly note?: Message;
}

/** Up to here a formula takes a bare number for a decimal rate. */
const LARGEST_PERCENT = 25;
const MARKS: readonly DecimalMark[] = [".", ","];

/** Codes such as 007 and +62 would lose something as numbers, as would more than 15 whole digits. */
const readNumber = (field: string): Reading => (/^(?:\+|0\d+$|\d{16})/.test(field) ? undefined : parseNumber(field));
const isNumber = (reading: Reading): reading is NumberText => typeof reading === "object";

function columnOf(fields: readonly string[]): Column {
  const readings = fields.map(readNumber);
  const marks = MARKS.filter((mark) => readings.some((reading) => isNumber(reading) && reading.mark === mark));
  return { fields, readings, marks };
}

/** The mark that settles a column's `15.250`: its own, or else the file's. Beside a whole 856 it may be thousands even so. */
function markOf(
  { fields, readings, marks }: Column,
  fileMarks: readonly DecimalMark[],
  separator?: string,
): DecimalMark | undefined {
  if (marks.length > 0) return marks.length === 1 ? marks[0] : undefined;
  const doubtful = fields[readings.indexOf("ambiguous")] ?? "";
  const usual = separator === "," && doubtful.includes(".") ? "." : undefined;
  const mark = fileMarks.length === 0 ? usual : fileMarks.length === 1 ? fileMarks[0] : undefined;
  const hasHundreds = readings.some((reading) => isNumber(reading) && reading.value >= 100);
  return mark && hasHundreds && doubtful.includes(mark) ? undefined : mark;
}

/** Percentages become numbers only where a formula would still read them as it reads their text. */
function percentFormat({ fields, readings }: Column): string | undefined {
  const isSafe = (reading: Reading, row: number): boolean =>
    isNumber(reading)
      ? reading.percent && reading.value !== 0 && Math.abs(reading.value) <= LARGEST_PERCENT
      : reading === undefined && !/%|per ?cent|persen/i.test(fields[row]);
  if (!readings.some(isNumber) || !readings.every(isSafe)) return undefined;
  const decimalsIn = (row: number): number =>
    readings[row] ? (/[.,](\d{1,15})/.exec(fields[row])?.[1].length ?? 0) : 0;
  const decimals = fields.reduce((most, _, row) => Math.max(most, decimalsIn(row)), 0);
  return `${(0).toFixed(decimals)}%`;
}

function asDates({ fields, readings }: Column, offset: number): TypedColumn | undefined {
  if (readings.filter(Boolean).length > fields.length / 10) return undefined;
  const serials = serialsOf(fields, offset);
  return serials && { cells: fields.map((field, row) => serials[row] ?? (field || null)), numberFormat: "yyyy-mm-dd" };
}

function asNumbers(column: Column, mark: DecimalMark | undefined): TypedColumn {
  const { fields, readings } = column;
  const numberFormat = percentFormat(column);
  const cells = fields.map((field, row) => {
    const reading = readings[row] === "ambiguous" ? parseNumber(field, mark) : readings[row];
    if (!isNumber(reading)) return field || null;
    if (!reading.percent) return reading.value;
    return numberFormat ? fromPercent(reading.value) : field;
  });
  const doubtful = mark ? -1 : readings.indexOf("ambiguous");
  return {
    cells,
    numberFormat,
    note: doubtful < 0 ? undefined : messages.keptAsText({ held: fields[doubtful], line: doubtful + 1 }),
  };
}

/** Makes numbers and dates of the fields that can only be that. The rest stay text, which the readers judge. */
export function typedCells({ rows, separator }: Delimited, { name, date1904 }: FileOptions): ImportedFile {
  const width = filledWidth(rows);
  checkSheetSize(name, rows.length, width);
  const columns = Array.from({ length: width }, (_, at) => columnOf(rows.map((row) => row[at] ?? "")));
  const fileMarks = MARKS.filter((mark) => columns.some(({ marks }) => marks.includes(mark)));
  const typed = columns.map(
    (column) => asDates(column, date1904 ? DAYS_TO_1904 : 0) ?? asNumbers(column, markOf(column, fileMarks, separator)),
  );
  return {
    cells: rows.map((_, row) => typed.map(({ cells }) => cells[row])),
    formats: typed.flatMap(({ numberFormat }, column) => (numberFormat ? [{ column, numberFormat }] : [])),
    notes: typed.flatMap(({ note }) => note ?? []),
  };
}
