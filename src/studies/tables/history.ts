import { calendarDate } from "../../cells/dates";
import type { Text } from "../../engine/message";
import type { Reference } from "../formulas/reference";
import type { HistoryInputs } from "../inputs/history";
import { counting, OBSERVATION } from "../layout/columns";
import { FORMATS } from "../layout/look";
import type { Figure, Report } from "../layout/report";
import type { Table } from "../layout/table";
import type { TableContent } from "../outline";
import { MOST } from "../study";
import { WORDS } from "../words";
import type { TableDeclaration } from "./declaration";

const LABELS = {
  source: {
    en: "Source: Bank Indonesia, as printed in published studies.",
    id: "Sumber: Bank Indonesia, sebagaimana dimuat dalam studi yang telah terbit.",
  },
  change: {
    en: "The 7-day repo rate replaces the BI Rate in August 2016.",
    id: "BI 7-Day Repo Rate menggantikan BI Rate pada Agustus 2016.",
  },
} satisfies Record<string, Text>;

export interface HistoryColumns {
  readonly table: Table;
  readonly rates: Reference;
  readonly figure: Figure;
  readonly notes: readonly Text[];
}

/** Starts a table with the observations' numbers, dates and rates. */
export function startHistoryTable(
  report: Report,
  kind: TableContent,
  title: Text,
  inputs: HistoryInputs,
): HistoryColumns {
  const { sheet } = report;
  const { history, values } = inputs;
  const table = report.table(kind, title, { rows: values.length });
  const numbers = table.add(OBSERVATION, counting(1, values.length));
  const monthly = inputs.dates?.every((serial) => calendarDate(serial).day === 1);
  const entries = inputs.dateEntries();
  const dates =
    entries && table.add({ title: WORDS.date, format: monthly ? FORMATS.month : FORMATS.day, role: "key" }, entries);
  const role = history.kind === "sheet" ? undefined : "input";
  const rates = table.add({ title: WORDS.rate, symbol: "r(t)", format: FORMATS.rate, role }, inputs.rateEntries());
  inputs.column.settle(rates);
  if (values.length <= MOST.rates) sheet.links.push({ cells: rates.area, paths: [["history", "values"]] });
  const figure = {
    title: WORDS.history,
    xTitle: dates ? WORDS.date : WORDS.observation,
    yTitle: WORDS.rate,
    xFormat: dates && FORMATS.month,
    yFormat: FORMATS.percent,
    series: [{ name: WORDS.rate, x: (dates ?? numbers).area, y: rates.area }],
  };
  const notes =
    history.kind !== "builtIn" ? [] : [LABELS.source, ...(history.period === "2016–2020" ? [LABELS.change] : [])];
  return { table, rates, figure, notes };
}

/** The history alone, for a study that refers to its rates and has no worksheet. */
export const history: TableDeclaration = {
  name: WORDS.history,
  uses: "rates",
  write(report, inputs) {
    const { table, figure, notes } = startHistoryTable(report, "history", WORDS.history, inputs.history);
    report.close(table, figure, { notes });
  },
};
