import Papa from "papaparse";
import { LIMITS } from "../../engine/limits";
import { Problem } from "../../engine/message";
import { parseDate } from "../dates";
import { parseNumber } from "../number";
import { checkSheetSize } from "./limits";
import { messages } from "./messages";

/** A comma comes last because it may also be the decimal mark. */
const SEPARATORS = ["\t", ";", "|", ","];
const SAMPLE_LINES = 500;

export interface Delimited {
  readonly rows: string[][];
  readonly separator?: string;
}

const hasDigit = (text: string): boolean => /\d/.test(text);

function isMostly<T>(items: readonly T[], test: (item: T) => boolean): boolean {
  return items.filter(test).length > items.length / 2;
}

/** Whether lines such as `5,75` or `Jan 5, 2020` are single values. In `0,100000` and `1,99198` the comma follows an age. */
function commasAreInsideValues(lines: readonly string[]): boolean {
  const data = lines.filter((line) => /^[\s\-−+]*\d/.test(line));
  if (data.length === 0 || !isMostly(data, (line) => parseNumber(line) !== undefined)) return false;
  const header = lines[lines.indexOf(data[0]) - 1];
  if (header !== undefined && /^[^,]+,[^ ,][^,]*$/.test(header)) return false;
  const leads = data.map((line) => Number.parseInt(line, 10));
  const counts = [1, -1].some((way) => leads.every((lead, at) => at === 0 || (lead - leads[at - 1]) * way >= 1));
  return !counts || data.length < 3;
}

const QUOTED_FIELD = /(^|[\t;|,] ?)"[^"]*(?:""[^"]*)*"(?=[\t;|,]|$)/gm;

function findSeparator(lines: readonly string[]): string | undefined {
  // Nothing within quotes separates, whichever the separator turns out to be.
  const bare = lines.join("\n").replace(QUOTED_FIELD, (field, lead: string) => lead + (hasDigit(field) ? "0" : "x"));
  const data = bare.split("\n").filter(hasDigit);
  return SEPARATORS.find((separator) => {
    const rows = data.map((line) => line.split(separator));
    // A separator that only ends each line separates nothing.
    const splits = isMostly(rows, (row) => row.filter((field) => field.trim()).length > 1);
    if (separator !== ",") return splits;
    const spaced = isMostly(lines.filter(hasDigit), (line) => /^\s*[^\s,"]+ +-?\d+,\d+(?: ?%)?(?:\s|$)/.test(line));
    return isMostly(rows, (row) => row.length > 1) && !spaced && !commasAreInsideValues(lines);
  });
}

/** Columns lined up with spaces, or a single column. */
function splitAtSpaces(text: string, sample: readonly string[]): string[][] | undefined {
  const data = sample.filter(hasDigit).map((line) => line.trim());
  if (
    isMostly(
      data,
      (line) =>
        (parseNumber(line) !== undefined && !/^\d+ \d{3}$/.test(line)) ||
        parseDate(line) !== undefined ||
        line.startsWith('"'),
    )
  )
    return undefined;
  const gap = [/ {2,}/, / +(?!%)/].find((pattern) => isMostly(data, (line) => pattern.test(line)));
  return gap && text.split("\n").map((line) => line.trim().split(gap));
}

/** The number of columns up to the last that holds anything. */
export function filledWidth(rows: readonly (readonly string[])[]): number {
  let width = 0;
  for (const row of rows) for (let at = width; at < row.length; at++) if (row[at]) width = at + 1;
  return width;
}

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The fields of a CSV or similar file, whichever its separator. */
export function splitDelimited(whole: string, name: string): Delimited {
  const declared = /^"?sep=(.)"?\n/i.exec(whole);
  const text = (declared ? whole.slice(declared[0].length) : whole).trimEnd();
  checkSheetSize(name, countLines(text) + 1, 1);
  const lines = text.split("\n", SAMPLE_LINES).filter((line) => line.trim());
  const separator = declared?.[1] ?? findSeparator(lines);
  const spaced = separator === undefined ? splitAtSpaces(text, lines) : undefined;
  const { data, errors } = spaced
    ? { data: spaced, errors: [] }
    : Papa.parse<string[]>(text, { delimiter: separator ?? (text.includes(";") ? ";" : "\t"), newline: "\n" });
  const overlong = data.findIndex((row) => row.some((field) => field.length > LIMITS.textLength));
  const broken = errors.find(({ type }) => type === "Quotes");
  if (broken) throw new Problem(messages.brokenQuotes({ name, line: (broken.row ?? 0) + (declared ? 2 : 1) }));
  if (overlong >= 0) throw new Problem(messages.overlong({ name, line: overlong + 1, limit: LIMITS.textLength }));
  return { rows: data.map((row) => row.map(unpadded)), separator };
}

/** Also takes off the quotes of a field that followed its separator after a space. */
function unpadded(field: string): string {
  const text = field.trim();
  return field.startsWith(" ") && /^"[^"]*"$/.test(text) ? text.slice(1, -1) : text;
}
