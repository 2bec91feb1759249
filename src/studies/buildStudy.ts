import type { Grid } from "../cells/cell";
import { type Language, Problem, type Text } from "../engine/message";
import { writeInputs } from "./inputs/inputs";
import { LOOK } from "./layout/look";
import { Report, type ReportedTable } from "./layout/report";
import { Sheet } from "./layout/sheet";
import { inPart, studyMessages } from "./messages";
import type { Area, SheetPlan } from "./plan";
import type { Study } from "./study";
import { tablesOf, usesHistory } from "./tables/kinds";
import { standsInForTable } from "./userTables";
import { WORDS } from "./words";

export interface BuiltStudy {
  readonly plan: SheetPlan;
  /** What the sheet will calculate, from A1. The plan itself holds none of these results. */
  readonly calculated: Grid;
  /** The area of each formula that fills more than one cell. */
  readonly spills: readonly Area[];
  readonly tables: readonly ReportedTable[];
}

/** Turns a study into a sheet of live formulas. Throws `Problem` if any cell of it would show an error. */
export function buildStudy(study: Study, language: Language): BuiltStudy {
  const kinds = tablesOf(study);
  if (kinds.length === 0) throw new Problem(studyMessages.noTables());
  if (study.quantities.length === 0) throw new Problem(studyMessages.noQuantities());
  const sheet = new Sheet(language);
  writeHeading(sheet, study);
  const report = new Report(sheet);
  const needs = { policy: kinds.some(({ uses }) => uses === "policy"), history: usesHistory(study) };
  const inputs = writeInputs(sheet, study, needs);
  for (const { name, write } of kinds) inPart(name, () => write(report, inputs));
  const tables = report.tables();
  const plan: SheetPlan = {
    name: study.name[language],
    blocks: sheet.blocks(),
    styles: sheet.styles,
    columnWidths: sheet.columnWidths,
    rowHeights: sheet.rowHeights(),
    hiddenRows: sheet.hiddenRows,
    hideGridlines: true,
    choices: sheet.choices,
    charts: tables.flatMap((table) => table.chart ?? []),
  };
  return { plan, calculated: sheet.calculated(), spills: sheet.spills, tables };
}

function writeHeading(sheet: Sheet, study: Study): void {
  const standIn: Text[] = standsInForTable(study) ? [studyMessages.standIn({ table: study.publishedTable })] : [];
  sheet.paragraph(sheet.say(study.title), LOOK.title);
  for (const note of [...study.notes, ...standIn]) sheet.paragraph(sheet.say(note), { ...LOOK.note, fontSize: 10 });
  sheet.row++;
  sheet.put(sheet.row, 0, sheet.say(WORDS.inputs), { ...LOOK.caption, verticalAlign: "center" });
  sheet.paragraph(sheet.say(WORDS.legend), LOOK.note, 3);
}
