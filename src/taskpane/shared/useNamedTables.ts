import { type Grid, isSingle } from "../../cells/cell";
import { attempt, type Text } from "../../engine/message";
import { call } from "../../functions";
import type { NamedTable } from "../../studies/study";
import type { Workbook } from "../host";
import { useLookup } from "./useLookup";

/** More than a select table with every issue age and duration. */
const MOST_CELLS = 20_000;

const NONE: readonly NamedTable[] = [];

function holdsTable(cells: Grid): boolean {
  if (isSingle(cells) && typeof cells[0][0] !== "string") return false;
  return attempt(() => call("LIFE.MORTALITY", [cells], "en")).problem === undefined;
}

async function namedTables(workbook: Workbook): Promise<NamedTable[]> {
  const tables: NamedTable[] = [];
  for (const name of await workbook.names()) {
    const area = await workbook.namedArea(name);
    if (!area || area.rows * area.columns > MOST_CELLS) continue;
    const { values: cells } = await workbook.read(area);
    if (holdsTable(cells)) tables.push({ kind: "named", name, cells });
  }
  return tables;
}

/** The workbook's names that hold a mortality table, looked up each time the tab is shown. */
export function useNamedTables(): { tables: readonly NamedTable[]; problem?: Text } {
  const { value: tables = NONE, problem } = useLookup(namedTables);
  return { tables, problem };
}
