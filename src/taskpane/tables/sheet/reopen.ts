import type { Cell } from "../../../cells/cell";
import { parseDecimal } from "../../../cells/number";
import { attempt, type Language, Problem, type Text } from "../../../engine/message";
import { findStudy, storedStudy } from "../../../studies/stored/findStudy";
import type { History, SheetHistory, Study } from "../../../studies/study";
import type { Workbook } from "../../host";
import { labels, tablesMessages } from "../labels";
import { readSheet } from "./readSheet";

/** A sheet's study, ready for the form. */
export interface Reopened {
  readonly sheet: string;
  readonly language: Language;
  readonly built: Study;
  /** With what its yellow cells hold now. */
  readonly study: Study;
  /** What the user should know of the difference between the sheet and the form. */
  readonly warnings: readonly Text[];
}

/** As a decimal or in percent. */
function holds(content: Cell, rate: number): boolean {
  const number = parseDecimal(String(content).replace(/\s/g, "")) ?? NaN;
  return [number, number / 100].some((read) => Math.abs(read - rate) < 1e-12);
}

/** The history with what its cells hold, if they still hold its rates. */
async function stillInPlace(workbook: Workbook, history: SheetHistory): Promise<SheetHistory | undefined> {
  const source = await readSheet(workbook, history.sheet).catch(() => undefined);
  const contents = history.cells.map(({ row, column }) => source?.values[row]?.[column] ?? null);
  const same = history.values.every((rate, index) => holds(contents[index], rate));
  return same && contents.length > 0 && contents.length === history.values.length
    ? { ...history, contents }
    : undefined;
}

export async function reopen(workbook: Workbook, sheet: string): Promise<Reopened> {
  const { values } = await readSheet(workbook, sheet);
  const stored = storedStudy(values);
  if (!stored) throw new Problem(tablesMessages.noStudy({ sheet }));
  const { value: found } = attempt(() => findStudy(values));
  const study = found?.study ?? stored.study;
  const warnings: Text[] = found ? [] : [labels.asBuilt];
  if (found?.unread.length) warnings.push(tablesMessages.unread({ cells: found.unread.join(", ") }));
  let history: History = study.history;
  if (history.kind === "sheet") {
    const { dt, values: rates, dates } = history;
    history = (await stillInPlace(workbook, history)) ?? { kind: "listed", dt, values: rates, dates };
    if (history.kind === "listed" && rates.length > 0) warnings.push(labels.ratesCopied);
  }
  return { sheet, language: stored.language, built: stored.study, study: { ...study, history }, warnings };
}
