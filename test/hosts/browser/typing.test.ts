import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DECLARATIONS } from "../../../src/functions";
import { arityIn } from "../../../src/hosts/browser/formulas/arity";
import { editedText, formatAfter, readEntry } from "../../../src/hosts/browser/typing/entry";
import { readFormula, shownFormula } from "../../../src/hosts/browser/typing/notation";
import { pastedCells } from "../../../src/hosts/browser/typing/pastedCells";
import { openSheet } from "../../support/univer";

const [FEBRUARY_3, MARCH_2] = [43864, 43892];

describe("pasted text", () => {
  test.each([
    [
      "English numbers",
      "1,234.5\t0.0575\r\n-2\t1.000\r\n",
      [
        [1234.5, 0.0575],
        [-2, 1],
      ],
    ],
    [
      "Indonesian numbers",
      "100.000\t0,00524\n99.476\tRp 1.500.000",
      [
        [100000, 0.00524],
        [99476, 1500000],
      ],
    ],
    ["numbers that could be either", "100.000\n99.476\n987", [["100.000"], ["99.476"], [987]]],
    ["both notations at once", "0.5\t0,5\t1.000", [[0.5, 0.5, "1.000"]]],
    ["percentages", "5.75 %\t5,2%", [[0.0575, 0.052]]],
    [
      "dates",
      "01/02/2020\t17 Desember 2025\t2020-01-02\t1.2.2020",
      [["01/02/2020", "17 Desember 2025", "2020-01-02", "1.2.2020"]],
    ],
    ["formulas and HTML", "=1+1\t@A1\t<b>x</b>", [["=1+1", "@A1", "<b>x</b>"]]],
    [
      "gaps and short lines",
      "a\t\t.\n\nb",
      [
        ["a", "", "."],
        ["", "", ""],
        ["b", "", ""],
      ],
    ],
    ["a quoted cell of two lines", '"BI\nrate"\t5', [["BI\nrate", 5]]],
    [
      "a stray quote",
      '"open\t1\n2\t3',
      [
        ['"open', 1],
        [2, 3],
      ],
    ],
    ["one empty cell", "\r\n", [[""]]],
  ])("%s", (_name, text, cells) => {
    expect(pastedCells(text, 0, 0, "en").blocks[0].cells).toEqual(cells);
  });

  test("a percentage keeps its sign on show", () => {
    expect(pastedCells("x\t5%", 3, 4, "en").styles).toMatchObject([{ area: { row: 3, column: 5 } }]);
  });
});

describe("text pasted in Indonesian", () => {
  test.each([
    ["100.000\n99.476\n1,500", [100000, 99476, 1.5]],
    ["0.5\n1.125", [0.5, 1.125]],
    ["0.5\n0,5\n1.000", [0.5, 0.5, "1.000"]],
    ["03/02/2020\n3 Februari 2020\n2020-02-03\n03-Feb-20", Array(4).fill(FEBRUARY_3)],
    ["03/02/2020\n03/13/2020", ["03/02/2020", "03/13/2020"]],
    ["01/01/2020\n02/01/2020\n03/01/2020", ["01/01/2020", "02/01/2020", "03/01/2020"]],
    ["1-4\n5-9\n2016-2020", ["1-4", "5-9", "2016-2020"]],
  ])("%j", (text, cells) => expect(pastedCells(text, 0, 0, "id").blocks[0].cells.flat()).toEqual(cells));
});

describe("typed numbers and dates", () => {
  test.each([
    ["0,052", 0.052, 0.052],
    ["0.052", 0.052, 0.052],
    ["5,5%", 0.055, 0.055],
    ["1234,567", 1234.567, 1234.567],
    ["1.500", 1.5, 1500],
    ["1,500", 1500, 1.5],
    ["1.500,25", 1500.25, 1500.25],
    ["Rp 100.000.000", 1e8, 1e8],
    ["(2,5)", -2.5, -2.5],
    ["€5", 5, 5],
    ["2,7E-06", 2.7e-6, 2.7e-6],
    ["03/02/2020", MARCH_2, FEBRUARY_3],
    ["2020-02-03", FEBRUARY_3, FEBRUARY_3],
    ["3 Februari 2020", FEBRUARY_3, FEBRUARY_3],
    ["2 March 2020", MARCH_2, MARCH_2],
    ["Mei 2020", 43952, 43952],
    ...["1,2,3", "1.5,2.5", "1 23", "0x10", "3174012345678901234"].map((text) => [text, undefined, undefined]),
  ])("%s is %s in English and %s in Indonesian", (text, english, indonesian) => {
    expect([readEntry(text, "en")?.value, readEntry(text, "id")?.value]).toEqual([english, indonesian]);
  });

  test.each([
    ["1.500", "General", "#,##0"],
    ["1.500", '"Rp "#,##0', '"Rp "#,##0'],
    ["5,5%", "0.00", "0.00%"],
    ["5,5%", "0.0000%", "0.0000%"],
    ["03/02/2020", "General", "m/d/yyyy"],
    ["03/02/2020", "mmm yyyy", "mmm yyyy"],
  ])("%s in a cell of format %s gives %s", (text, own, format) => {
    expect(formatAfter(readEntry(text, "id"), own)).toBe(format);
  });

  test("what the editor shows reads back as the same value", () => {
    const number = fc.tuple(fc.integer({ min: -1e7, max: 1e7 }), fc.integer({ min: -12, max: 6 }));
    const cell = fc.oneof(
      fc.tuple(
        number.map(([digits, power]) => Number(`${digits}e${power}`)),
        fc.constantFrom("General", "#,##0.00", "0.0%"),
      ),
      fc.tuple(
        fc.integer({ min: 244, max: 300_000 }).map((quarters) => quarters / 4),
        fc.constantFrom("mmm yyyy", "dd/mm/yyyy"),
      ),
    );
    fc.assert(
      fc.property(cell, fc.constantFrom("en", "id"), ([value, format], language) => {
        expect(readEntry(editedText(value, format, language), language).value).toBe(value);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe("formulas", () => {
  const arity = () => arityIn(openSheet().spreadsheet.injector);

  test("Indonesian notation is read in both languages", () => {
    const allowed = arity();
    for (const [typed, formula] of [
      ["=CIR.PREMIUM(30;10;100000000;0,58;0,052;0,11)", "=CIR.PREMIUM(30,10,100000000,0.58,0.052,0.11)"],
      ["=F(A1; 5,5%; ; 2,7E-06;0.11)", "=F(A1,5.5%,,2.7E-06,0.11)"],
      [`=F('a;b'!A1;"pay=10; beta=2,5%")`, `=F('a;b'!A1,"pay=10; beta=2,5%")`],
      ["=F({0,5\\2;3\\4};1)", "=F({0.5,2;3,4},1)"],
      ["={1\\2}", "={1,2}"],
      ["=A1*(1+0,5)", "=A1*(1+0.5)"],
      ["=exp(-0,5*A1)", "=exp(-0.5*A1)"],
      ["=SUM(0,052)", "=SUM(0.052)"],
    ])
      for (const language of ["en", "id"]) expect(readFormula(typed, language, allowed)).toEqual({ formula });
  });

  test("English notation, and a mixture, are left alone in both languages", () => {
    const allowed = arity();
    const english = [
      "=ROUND(2.5,0)",
      "=POWER(2,10)",
      "=F({1,2;3,4},1)",
      '=F(1,2,"a;b")',
      "=DATE(2020,01,05)",
      "=A1*0.125",
    ];
    for (const formula of [...english, "=F(30,10,5;2)", "=F(A1,2;3)", "=F(30;100.000)"])
      for (const language of ["en", "id"]) expect(readFormula(formula, language, allowed)).toEqual({ formula });
    expect(readFormula("=100,000*2", "en", allowed)).toEqual({ formula: "=100,000*2" });
  });

  test("only in Indonesian does a formula have a second reading", () => {
    const allowed = arity();
    for (const [formula, other] of [
      ["=MAX(A1*0,5)", "=MAX(A1*0.5)"],
      ["=A1*1.500", "=A1*1500"],
    ]) {
      expect(readFormula(formula, "id", allowed)).toEqual({ formula, other });
      expect(readFormula(formula, "en", allowed)).toEqual({ formula });
    }
  });

  test("a text's decimal comma is not dropped in arithmetic", async () => {
    const { set, evaluate } = openSheet();
    await set("A1", [["0,052"], ["5,5%"], ["1,500"], ["1.500,25"]]);
    const numbers = [[0.052], [0.055], [1500], [1500.25]];
    for (const formula of ["=A1:A4*1", "=VALUE(A1:A4)", "=--A1:A4"])
      expect(await evaluate(formula), formula).toEqual(numbers);
    for (const formula of [
      "=A1+0",
      "=VALUE(A1)",
      "=NUMBERVALUE(A1)",
      '=NUMBERVALUE(A1,",")',
      '=TEXT(A1,"0.000")*1',
      '="0,052"*1',
      "=INDEX(A1:A4,1)*1",
      "=TRIM(A1)*1",
    ])
      expect(await evaluate(formula), formula).toEqual([[0.052]]);
  });

  test("a formula shown in Indonesian reads back as it is stored", () => {
    const allowed = arity();
    expect(shownFormula("=ROUND(A1*1.045,2)", "id", allowed)).toBe("=ROUND(A1*1,045;2)");
    const stored = [
      "=SUM(1.5)",
      "=EXP(0.5)",
      "=A1*1.045",
      "={1,2}",
      "={1.5;2}",
      ...DECLARATIONS.map(({ example }) => example.formula),
    ];
    for (const formula of stored)
      expect(readFormula(shownFormula(formula, "id", allowed), "id", allowed).formula).toBe(formula);
  });
});
