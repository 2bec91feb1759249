import type { Language } from "../../engine/message";
import type { SheetArea } from "../../studies/address";
import { BI_RATES, type BiPeriod, periodName } from "../../studies/data/biRates";
import { planned } from "../../studies/formulas/expression";
import { applied } from "../../studies/formulas/functions";
import type { PlannedCell } from "../../studies/plan";
import { WORDS } from "../../studies/words";
import type { Workbook } from "../host";
import type { Selection } from "../shared/followSelection";
import { labels } from "./labels";

/** The rates as if they were selected cells, so that they can be tried without touching the workbook. */
export function builtInSelection(period: BiPeriod): Selection {
  const { dates, percents } = BI_RATES[period];
  const values = dates.map((date, index) => [date, percents[index]]);
  return {
    area: { sheet: periodName(period), row: 0, column: 0, rows: values.length, columns: 2 },
    values,
    numberFormats: values.map(() => ["General", "General"]),
    date1904: false,
  };
}

/** Puts the rates on a new sheet under their credit, and selects them. */
export async function insertBuiltIn(workbook: Workbook, period: BiPeriod, language: Language): Promise<SheetArea> {
  const { dates, percents } = BI_RATES[period];
  // `DATE` gives the right day in the 1904 date system too.
  const dateOf = (iso: string): PlannedCell => planned(applied("DATE", iso.split("-").map(Number)));
  const cells = [[WORDS.date[language], "BI rate (%)"], ...dates.map((date, index) => [dateOf(date), percents[index]])];
  const area = { row: 3, column: 0, rows: cells.length, columns: 2 };
  const rows = { ...area, row: area.row + 1, rows: dates.length, columns: 1 };
  const sheet = await workbook.addSheet({
    name: periodName(period),
    blocks: [
      { row: 0, column: 0, cells: [[periodName(period)], [labels.builtInCredit[language]]] },
      { row: area.row, column: 0, cells },
    ],
    styles: [
      { area: { row: 0, column: 0, rows: 1, columns: 1 }, style: { bold: true } },
      { area: { ...area, rows: 1 }, style: { bold: true, align: "right", borderBottom: true } },
      { area: rows, style: { numberFormat: "d mmm yyyy" } },
      { area: { ...rows, column: 1 }, style: { numberFormat: "0.00" } },
    ],
    columnWidths: { 0: 14, 1: 14 },
    charts: [],
  });
  await workbook.select({ ...area, sheet });
  return { ...area, sheet };
}
