import type { Grid } from "../cells/cell";
import { type Language, Problem, type Text } from "../engine/message";
import { type Inputs, listsObservedSteps, writeInputs } from "./inputs/inputs";
import { LOOK } from "./layout/look";
import { Report, type ReportedTable } from "./layout/report";
import { Sheet } from "./layout/sheet";
import { inPart, studyMessages } from "./messages";
import type { SheetPlan } from "./plan";
import type { Study, TableKind } from "./study";
import { historyTable } from "./tables/history";
import { premiumTable } from "./tables/premiums";
import { observedStepsTable, ratesTable } from "./tables/rates";
import { sensitivityTable } from "./tables/sensitivity";
import { stepsTable } from "./tables/steps";
import { survivalTable } from "./tables/survival";
import { estimatesOf, worksheetTables } from "./tables/worksheet";
import { standsInForTable } from "./userTables";
import { TABLE_NAMES, WORDS } from "./words";

export interface BuiltStudy {
  readonly plan: SheetPlan;
  /** What the sheet will calculate, from A1. The plan itself holds none of these results. */
  readonly calculated: Grid;
  readonly tables: readonly ReportedTable[];
}

/** Whether a study has what a table needs: a worksheet needs an estimate. */
export function canBuild(study: Study, table: TableKind): boolean {
  return table !== "worksheet" || estimatesOf(study).length > 0;
}

/** Turns a study into a sheet of live formulas. Throws `Problem` if any cell of it would show an error. */
export function buildStudy(wished: Study, language: Language): BuiltStudy {
  const study = { ...wished, tables: wished.tables.filter((table) => canBuild(wished, table)) };
  if (study.tables.length === 0) throw new Problem(studyMessages.noTables());
  if (study.measures.length === 0) throw new Problem(studyMessages.noMeasures());
  const sheet = new Sheet(language);
  writeHeading(sheet, study);
  const report = new Report(sheet);
  writeTables(report, writeInputs(sheet, study));
  const tables = report.tables();
  const plan: SheetPlan = {
    name: study.name[language],
    blocks: sheet.blocks(),
    styles: sheet.styles,
    columnWidths: sheet.columnWidths,
    rowHeights: sheet.rowHeights(),
    hideGridlines: true,
    charts: tables.flatMap((table) => table.chart ?? []),
  };
  return { plan, calculated: sheet.calculated(), tables };
}

function writeHeading(sheet: Sheet, study: Study): void {
  const standIn: Text[] = standsInForTable(study) ? [studyMessages.standIn({ table: study.publishedTable })] : [];
  sheet.paragraph(sheet.say(study.title), LOOK.title);
  for (const note of [...study.notes, ...standIn]) sheet.paragraph(sheet.say(note), { ...LOOK.note, fontSize: 10 });
  sheet.row++;
  sheet.put(sheet.row, 0, sheet.say(WORDS.inputs), { ...LOOK.caption, verticalAlign: "center" });
  sheet.paragraph(sheet.say(WORDS.legend), LOOK.note, 3);
}

function writeTables(report: Report, inputs: Inputs): void {
  const { study, history } = inputs;
  const write = (table: TableKind, work: () => void): void => {
    if (study.tables.includes(table)) inPart(TABLE_NAMES[table], work);
  };
  if (history) {
    const path = inputs.variants.some((variant) => variant.interest.interest.kind === "path");
    const needsRates = study.history.kind === "builtIn" || path || listsObservedSteps(study);
    write("worksheet", () => worksheetTables(report, inputs, history));
    if (needsRates && !study.tables.includes("worksheet")) historyTable(report, history);
  }
  write("rates", () =>
    history && listsObservedSteps(study) ? observedStepsTable(report, inputs, history) : ratesTable(report, inputs),
  );
  write("survival", () => survivalTable(report, inputs));
  write("premiums", () => premiumTable(report, inputs));
  write("sensitivity", () =>
    study.sensitivities.forEach((sensitivity) => sensitivityTable(report, inputs, sensitivity)),
  );
  write("steps", () => stepsTable(report, inputs));
}
