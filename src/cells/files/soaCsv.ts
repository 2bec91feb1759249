import { filledWidth } from "./delimited";
import type { SoaFile, SoaTable } from "./soaTables";

type Rows = readonly (readonly string[])[];

const TABLE_START = /^Table #/i;
const GRID_START = /^Row\\Column$/i;

/** The fields after a label such as `Scaling Factor:`. */
function labelled(rows: Rows, label: string): string[] {
  return (
    rows
      .find(([first]) => first.toLowerCase().endsWith(`${label.toLowerCase()}:`))
      ?.slice(1)
      .filter(Boolean) ?? []
  );
}

function tableOf(rows: Rows): SoaTable {
  const start = rows.findIndex(([first]) => GRID_START.test(first));
  const [header = [], ...body] = start < 0 ? [] : rows.slice(start);
  const width = filledWidth([header, ...body]);
  return {
    description: labelled(rows, "Table Description").join(", "),
    scalingFactor: labelled(rows, "Scaling Factor")[0] ?? "0",
    nation: labelled(rows, "Nation").join(", "),
    axes: labelled(rows, "AxisName"),
    keys: Array.from({ length: width - 1 }, (_, at) => header[at + 1] ?? ""),
    rows: body.filter((row) => row.slice(1).some(Boolean) || /^\d+$/.test(row[0])),
  };
}

/** The Society of Actuaries' CSV export, or undefined for any other file. */
export function readSoaCsv(rows: Rows): SoaFile | undefined {
  const starts = rows.flatMap(([first], at) => (TABLE_START.test(first) ? [at] : []));
  if (starts.length === 0 || !rows.some(([first]) => GRID_START.test(first))) return undefined;
  return {
    title: labelled(rows, "Table Name").join(", "),
    contentType: labelled(rows, "Content Type").join(", "),
    tables: starts.map((start, at) => tableOf(rows.slice(start, starts[at + 1]))),
  };
}
