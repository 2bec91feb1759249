import { type Message, Problem } from "../../engine/message";
import type { Grid } from "../cell";
import { View } from "../layout/view";
import { chooseTable, distinctTables } from "./chooseTable";
import { findTables } from "./findTables";
import { messages } from "./messages";
import { deathRatesIn } from "./strip";
import type { Table, TableChoice, TableOptions } from "./table";

/** A table that closes straight after a lower rate than this may have been closed by a blank. */
const ABRUPT_END = 0.05;

/** Reads a mortality table: qx, px or lx by age, or a select grid with its ultimate column. */
export function readTable(grid: Grid, options: TableOptions): Table {
  const { argument } = options;
  const found = findTables(View.of(grid, options.cellName), options);
  const { view } = found.sheet;
  const candidate = chooseTable(found, options);
  const strip = candidate.strip();
  const q = deathRatesIn(found.sheet, strip, argument);
  if (q.length === 0) throw new Problem(messages.noRates({ argument }));
  const firstAge = strip.slots[0].age;
  const lastAge = firstAge + q.length - 1;
  const select = candidate.select?.(strip);

  const notes: Message[] = [];
  if (q[q.length - 1] < 1) notes.push(messages.open({ lastAge }));
  else if (q[q.length - 2] < ABRUPT_END) notes.push(messages.abruptEnd({ lastAge }));
  const { index, header, sex } = candidate.heading;
  const { quantity, places } = strip;
  const years = select?.q.reduce((most, row) => Math.max(most, row.length), 0) ?? 0;
  const issue = select && { years, from: select.firstAge, to: select.firstAge + select.q.length - 1 };
  return {
    rates: select ? { firstAge, q, select } : { firstAge, q },
    position: index + 1,
    header,
    sex,
    summary: messages.summary({ quantity, places, firstAge, lastAge, issue, column: view.columnName(index, header) }),
    notes,
  };
}

/** The tables in a range, such as a male and a female one. Refuses a range that has no ages or no rates. */
export function listTables(grid: Grid, options: TableOptions): TableChoice[] {
  const { candidates } = findTables(View.of(grid, options.cellName), options);
  const tables = distinctTables(candidates);
  if (tables.length === 0) throw new Problem(messages.noRates({ argument: options.argument }));
  return tables.map(({ heading: { index, header, sex } }) => ({ position: index + 1, header, sex }));
}
