import type { Grid } from "../../../cells/cell";
import type { Language, Text } from "../../../engine/message";
import type { StudyOutline } from "../../../studies/outline";
import { markerIn } from "../../../studies/stored/description";
import { findStudy, storedStudy } from "../../../studies/stored/findStudy";
import type { NamedTable } from "../../../studies/study";
import { type SheetLook, valuesOnly } from "../../../studies/valuesOnly";
import { identity } from "../../../studies/variants";
import type { Workbook } from "../../host";
import { runJob } from "../../shared/worker/runJob";
import { upToDate } from "../draft";
import { tablesMessages } from "../labels";
import { chartsOf } from "./charts";
import { readSheet } from "./readSheet";
import { unstoredLook } from "./unstoredLayouts";

const PLAIN_WIDTH = 18;

const placesOf = ({ tables }: StudyOutline): string => identity(tables.map(({ data }) => ({ ...data, rows: 0 })));

/** A study does not store its look. It is built again, and its look serves if the tables come out in the same places. */
async function rebuiltLook(values: Grid, named: readonly NamedTable[]): Promise<SheetLook | undefined> {
  const [stored, found] = [storedStudy(values), findStudy(values)];
  if (!stored || !found) return undefined;
  const { history } = stored.study;
  const listsRates = found.tables.some(({ kind }) => kind === "history" || kind === "worksheet");
  // The formula that read the rates in place is not stored. Any will do for the look.
  const study =
    history.kind === "sheet" && !listsRates ? { ...stored.study, history: { ...history, rates: "" } } : stored.study;
  const { plan, outline } = await runJob("study", { study: upToDate(study, named), language: stored.language });
  return placesOf(outline) === placesOf(found) ? plan : undefined;
}

/** Copies a sheet's present values to a new sheet, and says what was made. */
export async function copyValues(
  workbook: Workbook,
  sheet: string,
  language: Language,
  named: readonly NamedTable[],
): Promise<Text> {
  const contents = await readSheet(workbook, sheet);
  const { values } = contents;
  const marker = markerIn(values);
  const look = marker ? await rebuiltLook(values, named).catch(() => undefined) : unstoredLook(sheet, values);
  const plain: SheetLook = {
    styles: [],
    charts: chartsOf(sheet, values),
    columnWidths: Object.fromEntries(values[0].map((_, column) => [column, PLAIN_WIDTH])),
    hiddenRows: marker && [marker.row],
  };
  const copy = await workbook.addSheet(valuesOnly(sheet, contents, look ?? plain, language));
  return look ? tablesMessages.built({ sheet: copy }) : tablesMessages.copiedPlain({ sheet: copy });
}
