import { type Language, type Message, Problem, type Text } from "../../engine/message";
import type { Cell } from "../cell";
import { parseDecimal } from "../number";
import type { FileOptions, ImportedFile } from "./imported";
import { checkSheetSize } from "./limits";
import { messages } from "./messages";

/** One table of a Society of Actuaries file, as texts. */
export interface SoaTable {
  readonly description: string;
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

const HEADERS = {
  age: { en: "Age", id: "Usia" },
  issueAge: { en: "Issue age", id: "Usia masuk" },
  attainedAge: { en: "Attained age", id: "Usia tercapai" },
  year: { en: "Year", id: "Tahun" },
  ultimate: { en: "Ultimate", id: "Ultima" },
} satisfies Record<string, Text>;

const MORTALITY = /mortality|\bcso\b|\bcet\b|life table|group life|^$/i;
const TITLE_ROWS = 2;

const isByAge = ({ axes }: SoaTable): boolean => /age/i.test(axes[0] ?? "");

function isSelectAndUltimate([select, ultimate, ...more]: readonly SoaTable[]): boolean {
  return (
    more.length === 0 &&
    ultimate?.keys.length === 1 &&
    isByAge(select) &&
    isByAge(ultimate) &&
    /duration/i.test(select.axes[1] ?? "")
  );
}

function headersOf(tables: readonly SoaTable[], mortality: boolean, language: Language): string[][] {
  const say = (key: keyof typeof HEADERS): string => HEADERS[key][language];
  if (isSelectAndUltimate(tables)) {
    return [
      [say("issueAge"), ...tables[0].keys.map((_, at) => `${say("year")} ${at + 1}`)],
      [say("attainedAge"), say("ultimate")],
    ];
  }
  return tables.map((table) => {
    const isRates = mortality && table.rows.every(([, value]) => !((parseDecimal(value ?? "") ?? 0) > 1));
    const only = tables.length === 1 && isRates ? "qx" : table.description;
    return [isByAge(table) ? say("age") : (table.axes[0] ?? ""), ...(table.keys.length === 1 ? [only] : table.keys)];
  });
}

/** A rate of zero is written as text, which no formula can take for a blank. */
function cellOf(text: string | undefined, column: number): Cell {
  const value = parseDecimal(text ?? "");
  return value === 0 && column > 0 ? "0" : (value ?? (text || null));
}

/** The title, then the tables side by side, each with its own ages. */
export function layOutSoa({ title, contentType, tables }: SoaFile, { name, language }: FileOptions): ImportedFile {
  if (tables.length === 0 || tables.some(({ rows }) => rows.length === 0))
    throw new Problem(messages.noTable({ name }));
  const scaled = tables.find(({ scalingFactor }) => Number(scalingFactor) !== 0);
  if (scaled) throw new Problem(messages.scaled({ name, factor: scaled.scalingFactor }));
  const mortality = MORTALITY.test(contentType);
  const notes: Message[] = mortality ? [] : [messages.notMortality({ contentType })];

  const headers = headersOf(tables, mortality, language);
  const height = tables.reduce((most, { rows }) => Math.max(most, rows.length), 0);
  const width = headers.reduce((sum, header) => sum + header.length + 1, -1);
  checkSheetSize(name, TITLE_ROWS + 1 + height, width);
  const across = (cellsOf: (at: number) => Cell[]): Cell[] =>
    tables.flatMap((_, at) => [...cellsOf(at), null]).slice(0, width);
  const titled = (text: string): Cell[] =>
    Array.from({ length: width }, (_, column) => (column === 0 && text ? text : null));
  const body = Array.from({ length: height }, (_, row) =>
    across((at) => headers[at].map((_, column) => cellOf(tables[at].rows[row]?.[column], column))),
  );
  return {
    cells: [titled(title), titled(""), across((at) => headers[at]), ...body],
    formats: [],
    headerRow: TITLE_ROWS,
    notes,
  };
}
