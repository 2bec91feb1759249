import { type Language, type Message, Problem } from "../../engine/message";
import type { Cell } from "../cell";
import { toldApart } from "../layout/view";
import { parseDecimal } from "../number";
import { type RowAges, rowAgesByOrder, stepsDown } from "../table/rowAges";
import { isCentral, looksBack } from "../table/words";
import type { FileOptions, ImportedFile, SelectRows } from "./imported";
import { messages, type RowAgesSign } from "./messages";
import { HEADERS, selectHeaders, sideBySide } from "./tableLayout";

/** One table of a Society of Actuaries file, as texts. */
export interface SoaTable {
  readonly description: string;
  readonly nation: string;
  readonly scalingFactor: string;
  /** What the rows count, then the columns: Age, Duration. */
  readonly axes: readonly string[];
  /** The columns' keys. A table with one axis has one. */
  readonly keys: readonly string[];
  /** A key, then a value for each column. */
  readonly rows: readonly (readonly string[])[];
}

export interface SoaFile {
  readonly title: string;
  readonly contentType: string;
  readonly tables: readonly SoaTable[];
}

const MORTALITY = /mortality|\bcso\b|\bcet\b|life table|group life|^$/i;

const isByAge = ({ axes }: SoaTable): boolean => /age/i.test(axes[0] ?? "");

/** Whether a table's description calls it by one of these words alone, and not only as part of "select and ultimate". */
const isCalled = ({ description }: SoaTable, word: RegExp): boolean =>
  word.test(description.replace(/select\W+(?:and\W+)?ultimate/gi, ""));

/** A select period of one year may be stored as a plain table by age. */
function isSelectAndUltimate([select, ultimate, ...more]: readonly SoaTable[]): boolean {
  if (more.length > 0 || ultimate?.keys.length !== 1 || !isByAge(select) || !isByAge(ultimate)) return false;
  if (/duration/i.test(select.axes[1] ?? "")) return true;
  const called = isCalled(select, /\bselect\b/i) && !isCalled(select, /ultimate/i) && isCalled(ultimate, /ultimate/i);
  return select.keys.length === 1 && called;
}

/** The ages 0 and 1 of an abridged table are stored apart from 5, 10, 15. Alone, they would pass for yearly rates. */
function joinAbridged(tables: readonly SoaTable[]): readonly SoaTable[] {
  const ages = tables.flatMap(({ rows }) => rows.map(([age]) => Number(age)));
  const steps = ages.slice(1).map((age, at) => age - ages[at]);
  const isOne = tables.every((table) => isByAge(table) && table.keys.length === 1) && steps.every((step) => step > 0);
  return isOne && steps.includes(5) ? [{ ...tables[0], rows: tables.flatMap(({ rows }) => rows) }] : tables;
}

interface RowsReading extends Pick<SelectRows, "taken" | "account"> {
  /** A grid whose later durations start lower down cannot be read by issue age at all. */
  readonly certain: boolean;
}

/** The format has no place for what a select grid's rows are, and the collection holds both kinds. */
function readSelectRows(select: SoaTable, ultimate: SoaTable): RowsReading {
  const ratesOf = ({ keys, rows }: SoaTable): number[][] =>
    rows.map((row) => keys.map((_, at) => parseDecimal(row[at + 1] ?? "") ?? NaN));
  const q = ratesOf(select);
  const filled = select.keys.map((_, duration) => q.map((row) => row[duration] >= 0));
  const byOrder = rowAgesByOrder(
    { firstAge: Number(select.rows[0][0]), q },
    { firstAge: Number(ultimate.rows[0][0]), q: ratesOf(ultimate).flat() },
  );
  const certain = stepsDown(filled, "indexOf");
  const signs: [RowAgesSign, RowAges | false | undefined][] = [
    ["stated", looksBack(select.description) && "attained"],
    ["shape", (certain || stepsDown(filled, "lastIndexOf")) && "attained"],
    ["order", byOrder],
    ["custom", /united kingdom/i.test(select.nation) && "attained"],
  ];
  const [sign, found] = signs.find(([, rowAges]) => rowAges) ?? ["custom"];
  const taken = found || "issue";
  return { taken, certain, account: messages.selectRows({ taken, sign }) };
}

function plainHeaders(tables: readonly SoaTable[], title: string, mortality: boolean, language: Language): string[][] {
  const descriptions = toldApart(tables.map(({ description }) => description));
  return tables.map((table, at) => {
    const isRates = mortality && table.rows.every(([, value]) => !((parseDecimal(value ?? "") ?? 0) > 1));
    const quantity = [title, table.description].some(isCentral) ? "mx" : "qx";
    const isTwin = descriptions.some((other, index) => index !== at && other === descriptions[at]);
    const name = isTwin
      ? `#${at + 1}, ${table.rows[0][0]}–${table.rows.at(-1)?.[0]}: ${descriptions[at]}`
      : descriptions[at];
    const only = tables.length === 1 && isRates ? quantity : name;
    const rows = isByAge(table) ? HEADERS.age[language] : (table.axes[0] ?? "");
    return [rows, ...(table.keys.length === 1 ? [only] : table.keys)];
  });
}

/** A rate of zero is written as text, which no formula can take for a blank. */
function cellOf(text: string, column: number): Cell {
  const value = parseDecimal(text);
  return value === 0 && column > 0 ? "0" : (value ?? (text || null));
}

/** The title, then the tables side by side, each with its own ages. */
export function layOutSoa(
  { title, contentType, tables: parts }: SoaFile,
  { name, language }: FileOptions,
): ImportedFile {
  if (parts.length === 0 || parts.some(({ rows }) => rows.length === 0)) throw new Problem(messages.noTable({ name }));
  const scaled = parts.find(({ scalingFactor }) => Number(scalingFactor) !== 0);
  if (scaled) throw new Problem(messages.scaled({ name, factor: scaled.scalingFactor }));
  const mortality = MORTALITY.test(contentType);
  const notes: Message[] = mortality ? [] : [messages.notMortality({ contentType })];

  const tables = joinAbridged(parts);
  const [first, second] = tables;
  const select = isSelectAndUltimate(tables);
  const reading = select && first.keys.length > 1 ? readSelectRows(first, second) : undefined;
  const headers = select
    ? selectHeaders(first.keys.length, reading?.taken ?? "issue", language)
    : plainHeaders(tables, title, mortality, language);
  const bodies = tables.map(({ rows }) => rows.map((row) => row.map(cellOf)));
  const { cells, headerRow } = sideBySide([title], headers, bodies, name);
  const ageHeaders = { issue: HEADERS.issue[language], attained: HEADERS.attained[language] };
  if (reading?.certain) notes.push(reading.account);
  const selectRows = reading?.certain === false ? { ...reading, row: headerRow, headers: ageHeaders } : undefined;
  return { cells, formats: [], headerRow, notes, selectRows };
}
