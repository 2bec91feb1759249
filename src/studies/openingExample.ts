import type { Language, Text } from "../engine/message";
import { toIndonesianNotation } from "../functions/formulaText";
import { BI_RATES, serialsOf } from "./data/biRates";
import { FORMATS, LOOK } from "./layout/look";
import { areaAt } from "./layout/sheet";
import type { Area, CellStyle, PlannedCell, SheetPlan } from "./plan";
import { QUANTITY_NAMES, WORDS } from "./words";

const LABELS = {
  name: { en: "Example", id: "Contoh" },
  title: {
    en: "Term insurance under CIR interest and De Moivre's law",
    id: "Asuransi berjangka dengan suku bunga CIR dan hukum De Moivre",
  },
  lead: {
    en: "Select the rates to see their estimates in the pane. Change a yellow cell and the premiums follow.",
    id: "Pilih data suku bunga untuk melihat estimasinya di panel. Ubah sel kuning, dan premi ikut berubah.",
  },
  month: { en: "Month", id: "Bulan" },
  rate: { en: "BI rate (%)", id: "BI rate (%)" },
  invitation: { en: "Type this formula in the green cell", id: "Ketik rumus ini di sel hijau" },
  inputs: WORDS.inputs,
  estimates: { en: "Table 1. CIR estimates", id: "Tabel 1. Estimasi CIR" },
  term: { en: "Term, n", id: "Jangka, n" },
  benefit: WORDS.benefit,
  omega: { en: "Limit age, ω", id: "Usia batas, ω" },
  caption: { en: "Table 2. Premiums by age", id: "Tabel 2. Premi menurut usia" },
  age: WORDS.age,
  apv: QUANTITY_NAMES.apv,
  annuity: QUANTITY_NAMES.annuity,
  premium: { en: "Yearly premium", id: "Premi tahunan" },
  thesis: { en: "By the thesis recursion", id: "Dengan rekursi skripsi" },
  exact: { en: "Exact", id: "Eksak" },
  figure: { en: "Figure 1. Yearly premium by age", id: "Gambar 1. Premi tahunan menurut usia" },
  source: {
    en: "Rates: Bank Indonesia. The 7-day repo rate replaces the BI Rate in August 2016.",
    id: "Suku bunga: Bank Indonesia. BI 7-Day Repo Rate menggantikan BI Rate pada Agustus 2016.",
  },
  more: {
    en: "The Tables tab builds this study in full, and many others.",
    id: "Tab Tabel menyusun studi ini selengkapnya, dan banyak studi lainnya.",
  },
} satisfies Record<string, Text>;

const FIRST_FORMULA = "=CIR.PREMIUM(30,10,100000000,0.58,0.052,0.11)";
const HISTORY = BI_RATES["2016–2020"];
const AGES = [20, 25, 30, 35, 40, 45, 50, 55, 60];

/** H5, left empty for a first formula. */
export const FREE_CELL = areaAt(4, 7);

/** A short form of the main study that fits the browser sheet's first screen. */
export function openingExample(language: Language): SheetPlan {
  const say = (key: keyof typeof LABELS): string => LABELS[key][language];
  const priced = (name: string, amount: string, ending = ""): PlannedCell => ({
    formula: `=CIR.${name}(D16:D24,$E$8,${amount},$H$8,$H$9,$H$10,$H$11,$E$10${ending})`,
  });
  const history = serialsOf(HISTORY).map((serial, row) => [serial, HISTORY.percents[row]]);
  const styles: [Area, CellStyle][] = [
    [areaAt(0, 0), LOOK.title],
    [areaAt(1, 0), { ...LOOK.note, fontSize: 10 }],
    [areaAt(3, 0, 1, 2), { ...LOOK.header, borderTop: true, borderBottom: true }],
    [areaAt(4, 0, history.length), { numberFormat: FORMATS.month, align: "center" }],
    [areaAt(4, 1, history.length), { ...LOOK.input, numberFormat: "0.00", align: "center" }],
    [areaAt(3, 3), LOOK.caption],
    [FREE_CELL, { fill: "#d9f2d9", bold: true, numberFormat: FORMATS.plain, borderTop: true, borderBottom: true }],
    [areaAt(6, 3, 1, 2), { ...LOOK.caption, borderBottom: true }],
    [areaAt(6, 6, 1, 2), { ...LOOK.caption, borderBottom: true }],
    [areaAt(7, 4, 3), LOOK.input],
    [areaAt(8, 4), { numberFormat: FORMATS.rupiah }],
    [areaAt(7, 7, 4), { numberFormat: FORMATS.factor }],
    [areaAt(12, 3), LOOK.caption],
    [areaAt(13, 3, 2, 5), { ...LOOK.header, borderTop: true, borderBottom: true }],
    [areaAt(14, 3, 1, 5), LOOK.notation],
    [areaAt(13, 4, 2, 4), { align: "right" }],
    [areaAt(15, 3, AGES.length), { ...LOOK.input, align: "center" }],
    [areaAt(15, 4, AGES.length, 4), { numberFormat: FORMATS.rupiah }],
    [areaAt(15, 5, AGES.length), { numberFormat: FORMATS.annuity }],
    [areaAt(23, 3, 1, 5), { borderBottom: true }],
    [areaAt(24, 3, 2), LOOK.note],
  ];
  return {
    name: say("name"),
    blocks: [
      { row: 0, column: 0, cells: [[say("title")], [say("lead")]] },
      { row: 3, column: 0, cells: [[say("month"), say("rate")], ...history] },
      {
        row: 3,
        column: 3,
        cells: [[say("invitation")], [language === "id" ? toIndonesianNotation(FIRST_FORMULA) : FIRST_FORMULA]],
      },
      {
        row: 6,
        column: 3,
        cells: [
          [say("inputs"), null, null, say("estimates"), null],
          [say("term"), 10, null, { formula: "=INDEX(CIR.FIT(A4:B64),{1;2;3;4},{1,2})" }, null],
          [say("benefit"), 100_000_000, null, null, null],
          [say("omega"), 111, null, null, null],
        ],
      },
      { row: 12, column: 3, cells: [[say("caption")]] },
      {
        row: 13,
        column: 3,
        cells: [
          [say("age"), say("apv"), say("annuity"), say("premium"), say("thesis")],
          ["x", "b A¹ₓ:ₙ⌉", "äₓ:ₙ⌉", "P", "P"],
        ],
      },
      { row: 15, column: 3, cells: AGES.map((age) => [age]) },
      {
        row: 15,
        column: 4,
        cells: [
          [
            priced("APV", "$E$9"),
            priced("ANNUITY", "1"),
            priced("PREMIUM", "$E$9"),
            priced("PREMIUM", "$E$9", ',,"thesis"'),
          ],
        ],
      },
      { row: 24, column: 3, cells: [[say("source")], [say("more")]] },
    ],
    styles: styles.map(([where, style]) => ({ area: where, style })),
    columnWidths: { 0: 11, 1: 12, 2: 2, 3: 13, 4: 17, 5: 14, 6: 15, 7: 17 },
    rowHeights: { 0: 24, 13: 32, 14: 21 },
    charts: [
      {
        title: say("figure"),
        xTitle: say("age"),
        yTitle: say("premium"),
        yFormat: FORMATS.rupiah,
        series: [
          { name: say("exact"), x: areaAt(15, 3, AGES.length), y: areaAt(15, 6, AGES.length) },
          { name: say("thesis"), x: areaAt(15, 3, AGES.length), y: areaAt(15, 7, AGES.length) },
        ],
        place: areaAt(27, 3, 16, 5),
      },
    ],
  };
}
