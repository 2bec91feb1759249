import { areaOf } from "../../src/documents/xlsx/areas";

/** A sheet from `{ A1: value or { value, formula, spill: "A1:A3", … } }`. */
export function sheetOf(cells, rest = {}) {
  const listed = Object.entries(cells).map(([address, cell]) => {
    const { row, column } = areaOf(address);
    const { spill, ...content } = typeof cell === "object" ? cell : { value: cell };
    return { row, column, value: null, ...content, ...(spill && { spill: areaOf(spill) }) };
  });
  return { name: "Sheet1", cells: listed, merges: [], charts: [], ...rest };
}

const HEADING = { bold: true, italic: true, underline: true, font: "Arial", fontSize: 14, color: "#1f3864" };
const BOX = { fill: "#eef2f8", align: "center", verticalAlign: "top", wrap: true, borderTop: true, borderLeft: true };

export const TEXTS = ["007", "=1+1", "5,5%", "TRUE", "#N/A", " a\tb\nc ", "<b>&\"'", "_x0041_", "a\u0001b", "ₜp𝑥"];

/** One of everything that the model holds. */
export const SAMPLE_BOOK = {
  sheets: [
    sheetOf(
      {
        A1: { value: "Premi", style: { ...HEADING, ...BOX } },
        A2: { value: 0.05, style: { numberFormat: "0.00%" } },
        B2: { value: 43831, style: { numberFormat: "d mmm yyyy" } },
        C2: true,
        E2: { value: 43864, style: { numberFormat: "m/d/yyyy" } },
        A4: { value: 20, formula: "=SEQUENCE(3,1,20,$D$4)", spill: "A4:A6" },
        A5: 25,
        A6: 30,
        B4: { value: 1, formula: '=LIFE.APV(A4:A6,10,1000,rate,"TMPI2023M")', spill: "B4:B6" },
        B5: 2,
        B6: 3,
        C4: { value: 2, formula: "=B4:B6*2", spill: "C4:C6" },
        C5: 4,
        C6: 6,
        D4: 5,
        A8: { value: 6, formula: "=SUM(B4:B6)" },
        B8: { value: 160, formula: "=SUM(A4:A6*B4:B6)" },
        C8: { value: 0.7, formula: "=1-INDEX(CIR.FIT('Bob''s rates'!A1:A9),1,2)" },
        D8: { value: "CIR.FIT(5)", formula: '="CIR.FIT("&D4&")"' },
        E8: { value: 1, formula: "=STDEV.S(B4:B6)" },
      },
      {
        name: "Premi & <cadangan>",
        merges: [areaOf("A1:C1")],
        columnWidths: { 0: 14, 2: 30 },
        rowHeights: { 0: 33 },
        hiddenRows: [2],
        hiddenColumns: [5],
        hideGridlines: true,
        frozen: { rows: 1, columns: 0 },
        choices: [{ area: areaOf("D2"), values: ["term", "whole life"] }],
        charts: [
          {
            title: "Figure 1. <Premium>",
            xTitle: "Age",
            yTitle: "Rp",
            xFormat: "0",
            yFormat: '"Rp "#,##0',
            series: [
              { name: "Male", x: areaOf("A4:A6"), y: areaOf("B4:B6") },
              { name: "Female", x: areaOf("A4:A6"), y: areaOf("C4:C6") },
            ],
            place: areaOf("H2:N18"),
          },
        ],
      },
    ),
    sheetOf(Object.fromEntries(TEXTS.map((text, index) => [`B${index + 1}`, text])), {
      name: "Bob's rates",
      hidden: true,
    }),
  ],
  names: [
    { name: "rate", formula: "='Premi & <cadangan>'!$A$2" },
    { name: "local", formula: "='Bob''s rates'!$B$1:$B$2", sheet: "Bob's rates" },
  ],
};
