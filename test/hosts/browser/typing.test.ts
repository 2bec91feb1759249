import { describe, expect, test } from "vitest";
import { DECLARATIONS } from "../../../src/functions";
import { toIndonesianNotation } from "../../../src/functions/formulaText";
import { toEnglishNotation } from "../../../src/hosts/browser/typing/notation";
import { pastedCells } from "../../../src/hosts/browser/typing/pastedCells";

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
    expect(pastedCells(text, 0, 0).blocks[0].cells).toEqual(cells);
  });

  test("a percentage keeps its sign on show", () => {
    expect(pastedCells("x\t5%", 3, 4).styles).toMatchObject([{ area: { row: 3, column: 5 } }]);
  });
});

describe("Indonesian notation", () => {
  test.each([
    ["=CIR.PREMIUM(30;10;100000000;0,58;0,052;0,11)", "=CIR.PREMIUM(30,10,100000000,0.58,0.052,0.11)"],
    ["=F(A1;5,5%;;2,7E-06;0.11)", "=F(A1,5.5%,,2.7E-06,0.11)"],
    [`=F('a;b'!A1;"pay=10; beta=2,5%")`, `=F('a;b'!A1,"pay=10; beta=2,5%")`],
    ["=F({0,5\\2;3\\4};1)", "=F({0.5,2;3,4},1)"],
  ])("%s is read", (typed, english) => expect(toEnglishNotation(typed)).toBe(english));

  test.each(["=F(30,10)", "=F({1,2;3,4})", '=F(1,2,"a;b")', "=F(30,10,5;2)", "=F(A1,2;3)", "=F(30;100.000)"])(
    "%s is left alone",
    (formula) => expect(toEnglishNotation(formula)).toBe(formula),
  );

  test("every example that the help writes with semicolons reads back", () => {
    for (const { example } of DECLARATIONS) {
      const indonesian = toIndonesianNotation(example.formula);
      if (indonesian.replace(/"[^"]*"|\{[^}]*\}/g, "").includes(";"))
        expect(toEnglishNotation(indonesian)).toBe(example.formula);
    }
  });
});
