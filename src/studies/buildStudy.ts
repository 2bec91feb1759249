import type { Grid } from "../cells/cell";
import { type Language, Problem, type Text } from "../engine/message";
import { ratesOf } from "./inputs/history";
import { type Inputs, writeInputs } from "./inputs/inputs";
import { type Chapter, contentsRows, writeContents } from "./layout/contents";
import { LOOK } from "./layout/look";
import { Report } from "./layout/report";
import { Sheet } from "./layout/sheet";
import { inPart, studyMessages } from "./messages";
import type { StudyOutline } from "./outline";
import type { Area, SheetPlan } from "./plan";
import { DESCRIPTION_ROW, descriptionOf } from "./stored/description";
import type { Study } from "./study";
import { tablesOf, usesHistory } from "./tables/kinds";
import { resultRows, resultsTable } from "./tables/results";
import { standsInForTable } from "./userTables";
import { basesOf, distinct } from "./variants";
import { WORDS } from "./words";

export interface BuiltStudy {
  readonly plan: SheetPlan;
  /** What the sheet will calculate, from A1. The plan itself holds none of these results. */
  readonly calculated: Grid;
  /** The area of each formula that fills more than one cell. */
  readonly spills: readonly Area[];
  readonly outline: StudyOutline;
}

/** Turns a study into a sheet of live formulas. Throws `Problem` if any cell of it would show an error. */
export function buildStudy(study: Study, language: Language): BuiltStudy {
  const sheet = new Sheet(language);
  const outline = writeStudy(sheet, study);
  sheet.put(DESCRIPTION_ROW, 0, [descriptionOf(outline, sheet.links, sheet.calculated())]);
  const plan: SheetPlan = {
    name: study.name[language],
    blocks: sheet.blocks(),
    styles: sheet.styles,
    columnWidths: sheet.columnWidths,
    rowHeights: sheet.rowHeights(),
    hiddenRows: [DESCRIPTION_ROW, ...sheet.hiddenRows],
    hideGridlines: true,
    choices: sheet.choices,
    charts: outline.tables.flatMap((table) => table.chart ?? []),
  };
  return { plan, calculated: sheet.calculated(), spills: sheet.spills, outline };
}

/** The results and the list of tables stand first, but are written last, when the cells that they refer to are known. */
function writeStudy(sheet: Sheet, study: Study): StudyOutline {
  const kinds = tablesOf(study);
  if (kinds.length === 0) throw new Problem(studyMessages.noTables());
  if (study.quantities.length === 0) throw new Problem(studyMessages.noQuantities());
  if (usesHistory(study) && ratesOf(study.history).values.length === 0) throw new Problem(studyMessages.noRates());
  const priced = kinds.some(({ uses }) => uses === "policy");
  const notes = writeHeading(sheet, study);
  const resultsAt = priced ? sheet.leave(resultRows(distinct(basesOf(study)).length)) : undefined;
  const contentsAt = sheet.leave(contentsRows(kinds.length));
  const inputs = writeInputs(sheet, study, { policy: priced, history: usesHistory(study) });
  const report = new Report(sheet);
  const chapters = kinds.map(({ name, write }): Chapter => {
    const [first, row] = [report.count, sheet.row + 1];
    inPart(name, () => write(report, inputs));
    return { name, row, first, count: report.count - first };
  });
  const results = resultsAt?.(() => inPart(WORDS.results, () => resultsTable(report, inputs)));
  const tables = report.tables();
  contentsAt(() => writeContents(sheet, chapters, tables));
  return { study, language: sheet.language, notes, results, ...placesOf(sheet, inputs, priced), tables };
}

/** Returns the notes. */
function writeHeading(sheet: Sheet, study: Study): string[] {
  const standIn: Text[] = standsInForTable(study) ? [studyMessages.standIn({ table: study.publishedTable })] : [];
  const notes = [...study.notes, ...standIn].map((note) => sheet.say(note));
  sheet.paragraph(study.title, LOOK.title);
  sheet.row = DESCRIPTION_ROW + 1;
  for (const note of notes) sheet.paragraph(note, { ...LOOK.note, fontSize: 10 });
  if (study.source) sheet.paragraph(study.source, { ...LOOK.note, fontSize: 10, italic: true });
  sheet.row++;
  return notes;
}

function placesOf(
  sheet: Sheet,
  inputs: Inputs,
  priced: boolean,
): Pick<StudyOutline, "inputs" | "contract" | "variants"> {
  const { ages, length, benefit } = inputs;
  return {
    inputs: inputs.block.sections,
    contract: priced ? { ages: ages.area, length: length.area, benefit: benefit.area } : undefined,
    variants: inputs.variants.map(({ name, interest, mortality, policyText }) => ({
      name: sheet.say(name),
      interest: interest.basis.area,
      ...(priced && { mortality: mortality.basis.area, policy: policyText.area }),
    })),
  };
}
