import { type Message, Problem } from "../../engine/message";
import type { SelectRates } from "../../engine/mortality/deathRates";
import type { Grid } from "../cell";
import { View } from "../layout/view";
import { chooseTable, tablesIn } from "./chooseTable";
import { findTables } from "./findTables";
import { messages } from "./messages";
import { deathRatesIn } from "./strip";
import type { ReadTable, TableChoice, TableOptions } from "./table";

/** A table that closes straight after a lower rate than this may have been closed by a blank. */
const ABRUPT_END = 0.05;

/** So few live beyond this age that an open age from here on may be taken as the last year of life. */
const CLOSING_AGE = 100;

/** Reads a mortality table: qx, px or lx by age, or a select grid with its ultimate column. */
export function readTable(grid: Grid, options: TableOptions): ReadTable {
  const { argument } = options;
  const found = findTables(View.of(grid, options.cellName), options);
  const { view } = found.sheet;
  const candidate = chooseTable(found, options);
  const strip = candidate.strip();
  const written = deathRatesIn(found.sheet, strip, argument);
  const firstAge = strip.slots[0]?.age;
  const { lastRow } = candidate;
  // The rate beside 85+ is for all the years from 85 on, and so is no q.
  const yearly = lastRow?.open ? written.slice(0, lastRow.age - firstAge) : written;
  const openAge = lastRow?.open && firstAge + yearly.length === lastRow.age && yearly.at(-1) !== 1 && lastRow.age;
  const q = openAge && (openAge >= CLOSING_AGE || options.close) ? [...yearly, 1] : yearly;
  if (q.length === 0) throw new Problem(messages.noRates({ argument }));
  const lastAge = firstAge + q.length - 1;
  const reading = candidate.select?.(strip);
  const select = reading && openAge ? endBefore(openAge, reading.rates) : reading?.rates;
  if (select?.q.length === 0) throw new Problem(messages.noRates({ argument }));

  const notes: Message[] = [];
  if (openAge) notes.push(messages.openAge({ age: openAge, closed: lastAge === openAge }));
  else if (q[q.length - 1] < 1) notes.push(messages.open({ lastAge }));
  else if (q[q.length - 2] < ABRUPT_END) notes.push(messages.abruptEnd({ lastAge }));
  if (reading?.doubtful) notes.push(messages.looksAttained({ argument }));
  const { index, header, sex } = candidate.heading;
  const { quantity, places } = strip;
  const issue = select && {
    years: select.q.reduce((most, row) => Math.max(most, row.length), 0),
    from: select.firstAge,
    to: select.firstAge + select.q.length - 1,
    attained: reading?.rowAges === "attained",
  };
  return {
    rates: select ? { firstAge, q, select } : { firstAge, q },
    position: index + 1,
    header,
    sex,
    summary: messages.summary({ quantity, places, firstAge, lastAge, issue, column: view.columnName(index, header) }),
    notes,
  };
}

/** The select rates at attained ages below `age`. */
function endBefore(age: number, { firstAge, q }: SelectRates): SelectRates {
  const years = Math.max(0, age - firstAge);
  return { firstAge, q: q.slice(0, years).map((row, at) => row.slice(0, years - at)) };
}

/** The tables in a range, such as a male and a female one. Refuses a range that has no ages or no rates. */
export function listTables(grid: Grid, options: TableOptions): TableChoice[] {
  return tablesIn(findTables(View.of(grid, options.cellName), options), options.argument).map(
    ({ heading: { index, header, sex } }) => ({ position: index + 1, header, sex }),
  );
}
