import fc from "fast-check";
import { Problem } from "../../src/engine/message";

export const SEEDED = { seed: 20251217, numRuns: 300, includeErrorInReport: true };

/** The English message with which some work is refused. Its Indonesian one must be worded too. */
export function refusal(work) {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const { en, id } = error.reason;
    if (en === id || /undefined|\[object/.test(en + id)) throw new Error(`Badly worded: ${en} / ${id}`);
    return en;
  }
  throw new Error("It was not refused.");
}

/** The result, or undefined after a well-worded Problem. Anything else that is thrown fails the test. */
export function resultOrRefusal(work) {
  try {
    return work();
  } catch {
    refusal(work);
    return undefined;
  }
}

export const column = (cells) => cells.map((cell) => [cell]);
export const transpose = (rows) => rows[0].map((_, at) => rows.map((row) => row[at]));

/** Rows made into a rectangle, with `blank` wherever there is nothing, as a host hands it over. */
export function rectangle(rows, blank = "") {
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => Array.from({ length: width }, (_, at) => row[at] ?? blank));
}

export const blanks = fc.constantFrom("", null, 0);

const WORDS = [
  "x",
  "Usia",
  "qx",
  "lx",
  "px",
  "1000qx",
  "q[x]",
  "q[x]+1",
  "Ultimate",
  "Pria",
  "Wanita",
  "No",
  "Date",
  "Tahun",
  "Bulan",
  "Rate (%)",
  "Average",
  "NA",
  ".",
  "0",
  "1.000",
  "5,75 %",
  "Jan",
  "Feb",
  "Mar",
  "2020-01-31",
  "03/04/2020",
  "13/04/2020",
  "#DIV/0!",
];

const anyCell = fc.oneof(
  blanks,
  fc.boolean(),
  fc.double(),
  fc.double({ min: 0, max: 1, noNaN: true }),
  fc.integer({ min: -2, max: 13 }),
  fc.integer({ min: 2018, max: 2022 }),
  fc.integer({ min: 44000, max: 44060 }),
  fc.constantFrom(...WORDS),
  fc.string({ maxLength: 8 }),
);

/** Ranges of any cells, and good ranges with some cells replaced, some rows dropped, or turned on their side. */
export function wildRanges(samples) {
  const noise = fc
    .integer({ min: 1, max: 6 })
    .chain((width) =>
      fc.array(fc.array(anyCell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 14 }),
    );
  const damaged = fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.nat(), fc.nat(), anyCell), { maxLength: 6 }),
      fc.nat(40),
      fc.boolean(),
    )
    .map(([sample, edits, kept, turned]) => {
      const rows = rectangle(sample).slice(0, kept + 1);
      for (const [row, at, cell] of edits) rows[row % rows.length][at % rows[0].length] = cell;
      return turned ? transpose(rows) : rows;
    });
  return fc.oneof(noise, damaged, damaged);
}
