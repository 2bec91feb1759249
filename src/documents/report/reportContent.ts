import type { Grid } from "../../cells/cell";
import type { Language, Text } from "../../engine/message";
import type { StudyOutline } from "../../studies/outline";
import { storedStudy } from "../../studies/stored/findStudy";
import { titleOf } from "../../studies/title";
import { WORDS } from "../../studies/words";
import type { Block, Inline, ReportContent } from "./content";
import { credits } from "./credits";
import { formulasOf, quantitiesOf } from "./formulas";
import { type Formula, localised } from "./formulas/latex";
import { inputsTable } from "./inputsTable";
import { resultTables } from "./resultTables";
import { StudyValues } from "./studyValues";
import { workedPolicy } from "./worked";

const LABELS = {
  formulas: { en: "Formulas", id: "Rumus" },
  worked: { en: "One policy worked", id: "Contoh perhitungan satu polis" },
  tables: { en: "Tables and figures", id: "Tabel dan gambar" },
  sources: { en: "Sources", id: "Sumber" },
  only: { en: "For", id: "Untuk" },
} satisfies Record<string, Text>;

/** The sheet's title, unless a changed product or table has made the one that it was built with untrue. */
function titleNow({ study, language }: StudyOutline, values: Grid): string {
  const built = storedStudy(values)?.study ?? study;
  const [[shown]] = values;
  if (typeof shown === "string" && shown !== built.title[language]) return shown;
  return (titleOf(built).en === titleOf(study).en ? built.title : titleOf(study))[language];
}

/** Our own wording, with its mathematics between dollar signs. A user's text never comes through here. */
function withMath(wording: string, language: Language): Inline[] {
  return wording.split("$").map((part, index) => (index % 2 === 1 ? { latex: localised(part, language) } : part));
}

function formulaBlocks({ says, lines }: Formula, language: Language, numbered: boolean, lead: Inline[] = []): Block[] {
  const words: Block = { kind: "paragraph", parts: [...lead, ...withMath(says[language], language)] };
  if (lines.length === 0) return [words];
  return [words, { kind: "equations", lines: lines.map((line) => localised(line, language)), numbered }];
}

/** What the report of a study says, from its sheet's values from A1. Throws `Problem` if a cell shows an error. */
export function reportContent(outline: StudyOutline, sheet: Grid): ReportContent {
  const { language } = outline;
  const values = new StudyValues(outline, sheet);
  const [inputs, tables] = [inputsTable(values), resultTables(values)];
  const formulas = formulasOf(values).flatMap(({ title, formulas }): Block[] => [
    { kind: "heading", level: 2, text: title[language] },
    ...formulas.flatMap((formula) => {
      const names = formula.onlyFor.map((name) => `“${name}”`).join(", ");
      return formulaBlocks(formula, language, true, names ? [`${LABELS.only[language]} ${names}: `] : []);
    }),
  ]);
  const basis = values.variants[0].name;
  const sections: [string, readonly Block[]][] = [
    [WORDS.inputs[language], [inputs]],
    [LABELS.formulas[language], formulas],
    [
      LABELS.worked[language] + (basis && `: ${basis}`),
      workedPolicy(values, quantitiesOf(values)).flatMap((formula) => formulaBlocks(formula, language, false)),
    ],
    [LABELS.tables[language], tables],
    [LABELS.sources[language], credits(values).map((credit) => ({ kind: "paragraph", parts: [credit] }))],
  ];
  const blocks = sections.flatMap(([text, blocks]): Block[] =>
    blocks.length > 0 ? [{ kind: "heading", level: 1, text }, ...blocks] : [],
  );
  return { title: titleNow(outline, sheet), blocks };
}
