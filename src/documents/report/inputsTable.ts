import type { Cell } from "../../cells/cell";
import { POLICY_KEYS } from "../../cells/policy/keys";
import { wordOf } from "../../cells/policy/values";
import type { Language, Text } from "../../engine/message";
import { displayer } from "../../studies/layout/display";
import { FORMATS } from "../../studies/layout/look";
import type { InputOutline } from "../../studies/outline";
import { WORDS } from "../../studies/words";
import type { Column, Row, TableBlock } from "./content";
import { KEY_SYMBOLS } from "./formulas/premiums";
import type { StudyValues } from "./studyValues";

const LABELS = {
  title: { en: "Inputs of the calculation", id: "Masukan perhitungan" },
  input: { en: "Input", id: "Masukan" },
  symbol: { en: "Symbol", id: "Simbol" },
} satisfies Record<string, Text>;

/** A text longer than this is a note, and takes the table's width. */
const LONGEST_VALUE = 60;

/** An input's symbol and values. A policy's words are given their names, and its keys the formulas' letters. */
export function shownInput(input: InputOutline, cells: readonly Cell[], language: Language): string[] {
  const key = POLICY_KEYS.find(({ name, label }) => name === input.symbol && label[language] === input.name);
  const wholeAmount = key?.takes === "amount" && Number.isInteger(cells[0]);
  const show = displayer(input.format ?? (wholeAmount ? "#,##0" : FORMATS.general), language);
  if (!key) return [input.symbol ?? "", ...cells.map(show)];
  const word = wordOf(key.choices, String(cells[0]));
  const written = show(cells[0]);
  const list = typeof cells[0] === "string" ? written.replace(/[.,]/g, language === "id" ? "," : ".") : written;
  return [KEY_SYMBOLS[key.name] ?? "", word === undefined ? list : key.choices[word][language]];
}

export function inputsTable(values: StudyValues): TableBlock {
  const { inputs, language } = values.outline;
  const withErrors = inputs.some(({ rows }) => rows.some(({ cells }) => cells.columns > 1));
  const columns: Column[] = [
    { title: LABELS.input[language], align: "left" },
    { title: LABELS.symbol[language], align: "center" },
    ...[WORDS.value, ...(withErrors ? [WORDS.standardError] : [])].map((title): Column => ({
      title: title[language],
      align: "right",
    })),
  ];
  const row = (input: InputOutline): Row => {
    const [symbol, ...shown] = shownInput(input, values.cells(input.cells), language);
    if (shown[0].length > LONGEST_VALUE) return { cells: [`${input.name}: ${shown[0]}`] };
    return { cells: [input.name, symbol, ...shown, ""].slice(0, columns.length) };
  };
  const rows = inputs.flatMap(({ title, rows }): Row[] => [
    { cells: [title], bold: true },
    ...rows.filter(({ basisText }) => !basisText).map(row),
  ]);
  return { kind: "table", title: LABELS.title[language], columns, rows, notes: [] };
}
