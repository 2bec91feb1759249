import Papa from "papaparse";
import { type DecimalMark, parseNumber, shiftDecimal } from "../../../cells/number";
import type { Language } from "../../../engine/message";
import type { CellsPlan, PlannedCell, PlannedStyle } from "../../../studies/plan";
import { DECIMAL_MARKS, type Entry, readDate } from "./entry";

/**
 * Text copied from another program, as cells. The text's own notation counts first. Where it does not show one,
 * Indonesian reads `100.000` and `01/02/2020` as Indonesian Excel does. English, which many Indonesians use too,
 * leaves them as text, which our functions read a whole column at a time.
 */
export function pastedCells(text: string, row: number, column: number, language: Language): CellsPlan {
  const lines = splitCells(text.replace(/\r\n?/g, "\n").replace(/\n$/, ""));
  const width = lines.reduce((widest, line) => Math.max(widest, line.length), 0);
  const indonesian = language === "id";
  const texts = lines.flat();
  const mark = decimalMark(texts, indonesian ? DECIMAL_MARKS.id : undefined);
  const readsDates = indonesian && !looksMonthFirst(texts);

  function read(cell: string): Entry | undefined {
    const number = parseNumber(cell, mark);
    if (typeof number === "object")
      return number.percent ? { value: shiftDecimal(number.value, 2), format: "0.00##%" } : { value: number.value };
    return readsDates && HAS_YEAR.test(cell) ? readDate(cell.trim(), language) : undefined;
  }

  const styles: PlannedStyle[] = [];
  const cells = lines.map((line, r) =>
    Array.from({ length: width }, (_, c): PlannedCell => {
      const entry = read(line[c] ?? "");
      const area = { row: row + r, column: column + c, rows: 1, columns: 1 };
      if (entry?.format) styles.push({ area, style: { numberFormat: entry.format } });
      return entry ? entry.value : (line[c] ?? "");
    }),
  );
  return { blocks: [{ row, column, cells }], styles };
}

/** Without a year, `1-4` is more likely a band of ages than a day. */
const HAS_YEAR = /\d{4}|\d[ /.-]\w+[ /.-]\d/;

/** Spreadsheets quote a cell that has a tab or a line break. Any other quote is part of the text. */
function splitCells(text: string): string[][] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: "\t", newline: "\n" });
  return errors.length === 0 && data.length > 0 ? data : text.split("\n").map((line) => line.split("\t"));
}

/** The decimal mark that the cells show; `usual` if they show none, and undefined if they show both. */
function decimalMark(texts: readonly string[], usual: DecimalMark | undefined): DecimalMark | undefined {
  const marks = new Set<DecimalMark>();
  for (const text of texts) {
    const number = parseNumber(text);
    if (typeof number === "object" && number.mark) marks.add(number.mark);
  }
  return marks.size > 1 ? undefined : ([...marks][0] ?? usual);
}

/** American dates: one such as 01/13/2020, or a run of first days of the month. */
function looksMonthFirst(texts: readonly string[]): boolean {
  const dates = texts.flatMap((text) => {
    const match = /^\s*(\d\d?)[/.-](\d\d?)[/.-]\d\d/.exec(text);
    return match ? [{ first: Number(match[1]), second: Number(match[2]) }] : [];
  });
  const monthly = dates.every(({ first, second }) => first <= 12 && second === 1);
  return dates.some(({ second }) => second > 12) || (monthly && new Set(dates.map(({ first }) => first)).size > 2);
}
