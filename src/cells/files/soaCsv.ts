import type { SoaFile, SoaTable } from "./soaTables";

type Rows = readonly (readonly string[])[];

const TABLE_START = /^Table #/i;
const GRID_START = /^Row\\Column$/i;

/** The fields after a label such as `Scaling Factor:`. */
function labelled(rows: Rows, label: string): string[] {
  return (
    rows
      .find(([first]) => first.endsWith(`${label}:`))
      ?.slice(1)
      .filter(Boolean) ?? []
  );
}

function tableOf(rows: Rows): SoaTable {
  const start = rows.findIndex(([first]) => GRID_START.test(first));
  return {
    description: labelled(rows, "Table Description").join(", "),
    scalingFactor: labelled(rows, "Scaling Factor")[0] ?? "0",
    axes: labelled(rows, "AxisName"),
    keys: rows[start]?.slice(1).filter(Boolean) ?? [],
    rows: start < 0 ? [] : rows.slice(start + 1).filter((row) => row.slice(1).some(Boolean) || /^\d+$/.test(row[0])),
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
