import Papa from "papaparse";
import { type DecimalMark, parseNumber, shiftDecimal } from "../../../cells/number";
import type { CellsPlan, PlannedCell, PlannedStyle } from "../../../studies/plan";

/**
 * Text copied from another program, as cells. Univer would read it all the American way, so that 01/02/2020
 * became 2 January and 100.000 a hundred. Here only what is certainly a number becomes one. The rest stays text,
 * dates included, which our functions read a whole column at a time.
 */
export function pastedCells(text: string, row: number, column: number): CellsPlan {
  const lines = splitCells(text.replace(/\r\n?/g, "\n").replace(/\n$/, ""));
  const width = lines.reduce((widest, line) => Math.max(widest, line.length), 0);
  const mark = decimalMark(lines);
  const styles: PlannedStyle[] = [];
  const cells = lines.map((line, r) =>
    Array.from({ length: width }, (_, c): PlannedCell => {
      const number = parseNumber(line[c] ?? "", mark);
      if (typeof number !== "object") return line[c] ?? "";
      if (!number.percent) return number.value;
      styles.push({ area: { row: row + r, column: column + c, rows: 1, columns: 1 }, style: PERCENT });
      return shiftDecimal(number.value, 2);
    }),
  );
  return { blocks: [{ row, column, cells }], styles };
}

const PERCENT = { numberFormat: "0.00##%" };

/** Spreadsheets quote a cell that has a tab or a line break. Any other quote is part of the text. */
function splitCells(text: string): string[][] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: "\t", newline: "\n" });
  return errors.length === 0 && data.length > 0 ? data : text.split("\n").map((line) => line.split("\t"));
}

/** The decimal mark, if some cell shows it and no cell shows the other. */
function decimalMark(lines: readonly (readonly string[])[]): DecimalMark | undefined {
  const marks = new Set<DecimalMark>();
  for (const cell of lines.flat()) {
    const number = parseNumber(cell);
    if (typeof number === "object" && number.mark) marks.add(number.mark);
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}
