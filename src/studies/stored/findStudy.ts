import type { Grid } from "../../cells/cell";
import { Problem } from "../../engine/message";
import { studyMessages } from "../messages";
import type { StudyOutline, TableOutline } from "../outline";
import type { Area } from "../plan";
import { markerIn, readDescription } from "./description";
import { follow } from "./landmarks";
import { type PresentStudy, presentStudy } from "./presentStudy";

/** A study as its sheet now has it: with the yellow cells' present values, and every place where it is now. */
export interface FoundStudy extends StudyOutline, PresentStudy {}

/** The study as it was built, if the sheet is a study's. Throws `Problem` if its description cannot be used. */
export function storedStudy(values: Grid): Pick<StudyOutline, "study" | "language"> | undefined {
  const marker = markerIn(values);
  return marker && readDescription(values, marker).outline;
}

/**
 * Reads a sheet's values from A1. It needs nothing but the description, so it does not matter which release laid the
 * sheet out. Undefined if the sheet is not a study's. Throws `Problem` if the study cannot be found on it any more.
 */
export function findStudy(values: Grid): FoundStudy | undefined {
  const marker = markerIn(values);
  if (!marker) return undefined;
  const { outline, links, landmarks } = readDescription(values, marker);
  const row = follow(landmarks, values, marker.column);
  const area = (built: Area): Area => ({ ...built, row: row(built.row), column: built.column + marker.column });
  const table = (built: TableOutline): TableOutline => withPresentRows(moved(built, row, area), values);
  const { results, inputs, contract, variants, tables } = outline;
  return {
    ...outline,
    results: results && table(results),
    inputs: inputs.map(({ title, rows }) => ({
      title,
      rows: rows.map((input) => ({ ...input, cells: area(input.cells) })),
    })),
    contract: contract && { ages: area(contract.ages), length: area(contract.length), benefit: area(contract.benefit) },
    variants: variants.map(({ name, interest, mortality, policy }) => ({
      name,
      interest: area(interest),
      mortality: mortality && area(mortality),
      policy: policy && area(policy),
    })),
    tables: tables.map(table),
    ...presentStudy(
      outline.study,
      links.map((link) => ({ ...link, cells: area(link.cells) })),
      values,
    ),
  };
}

function moved(table: TableOutline, row: (built: number) => number, area: (built: Area) => Area): TableOutline {
  const { captionRow, given, symbolRow, data, totalRow, liveNotes, chart } = table;
  return {
    ...table,
    captionRow: row(captionRow),
    given: given && area(given),
    symbolRow: row(symbolRow),
    data: area(data),
    totalRow: totalRow && row(totalRow),
    liveNotes: liveNotes?.map(area),
    chart: chart && {
      ...chart,
      series: chart.series.map(({ name, x, y }) => ({ name, x: area(x), y: area(y) })),
      place: area(chart.place),
    },
  };
}

/** A table that may grow has as many rows as it shows. Any other must be whole: no row put in, and none taken out. */
function withPresentRows(table: TableOutline, values: Grid): TableOutline {
  const { data, growsTo } = table;
  const keys = Array.from({ length: growsTo ?? data.rows }, (_, row) => values[data.row + row]?.[data.column] ?? "");
  const gap = keys.findIndex((key) => key === "" || typeof key !== typeof keys[0]);
  if (gap < 0 || (growsTo && gap > 0)) return { ...table, data: { ...data, rows: gap < 0 ? keys.length : gap } };
  throw new Problem(studyMessages.moved({ part: table.caption }));
}
