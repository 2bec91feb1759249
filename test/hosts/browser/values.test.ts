import { IFunctionService } from "@univerjs/engine-formula";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { block } from "../../../src/functions/declaration";
import { optional, wholeRange } from "../../../src/functions/parameter";
import { SheetFunction } from "../../../src/hosts/browser/formulas/sheetFunction";
import { openSheet } from "../../support/univer";

/** A sheet with PROBE(a, b, c), which records what it is given and returns `probe.result`, or else its first argument. */
function withProbe() {
  const sheet = openSheet();
  const text = { en: "", id: "" };
  const probe = { given: undefined, result: undefined };
  const declaration = block({
    name: "PROBE",
    group: "interest",
    summary: text,
    parameters: ["a", "b", "c"].map((name) =>
      optional(
        wholeRange(name, text, (grid) => grid),
        "omitted",
      ),
    ),
    example: { formula: "=PROBE(1)", reading: text },
    block(...given) {
      probe.given = given;
      return probe.result?.() ?? (Array.isArray(given[0]) ? given[0].map((row) => row.map((c) => c ?? "")) : [[0]]);
    },
  });
  const { injector, context } = sheet.spreadsheet;
  injector.get(IFunctionService).registerExecutors(new SheetFunction(declaration, context));
  async function given(formula) {
    probe.given = undefined;
    await sheet.evaluate(formula);
    return probe.given;
  }
  return { ...sheet, probe, given };
}

describe("what a function is given", () => {
  test("a skipped argument, a blank cell, 0 and an empty text all differ", async () => {
    const { given, set } = withProbe();
    await set("B1", 0);
    expect(await given("=PROBE(1,,0)")).toEqual([[[1]], "omitted", [[0]]]);
    expect(await given("=PROBE(1, ,0)")).toEqual([[[1]], "omitted", [[0]]]);
    expect(await given("=PROBE(,,2)")).toEqual(["omitted", "omitted", [[2]]]);
    expect(await given("=PROBE(1,,)")).toEqual([[[1]], "omitted", "omitted"]);
    expect(await given('=PROBE(A1,B1,"")')).toEqual([[[null]], [[0]], [[""]]]);
    expect((await given("=PROBE(A1:C1)"))[0]).toEqual([[null, 0, null]]);
  });

  test.each([
    ["5%", 0.05],
    ["-5%", -0.05],
    ["1e8", 1e8],
    ["1E+8", 1e8],
    ["2.7e-6", 2.7e-6],
    ["2.7E-06", 2.7e-6],
    ["-0.002246782", -0.002246782],
    ["0.30000000000000004", 0.1 + 0.2],
    ["1/12", 1 / 12],
    ["1/252", 1 / 252],
    ["10^0.04", 10 ** 0.04],
    ["TRUE", true],
    ['"0"', "0"],
    ['"5,75 %"', "5,75 %"],
    ['"TRUE"', "TRUE"],
    ['"1 1 2"', "1 1 2"],
    ['"say ""life"""', 'say "life"'],
    ['"{1,2}"', "{1,2}"],
    ['"endowment; pay=10; beta=2.5%"', "endowment; pay=10; beta=2.5%"],
    ['"CIR(kappa=0,58; theta=5%; sigma=1e-3)"', "CIR(kappa=0,58; theta=5%; sigma=1e-3)"],
    ['"pay="&10', "pay=10"],
  ])("%s arrives as written", async (literal, value) => {
    expect(await withProbe().given(`=PROBE(1,${literal},2)`)).toEqual([[[1]], [[value]], [[2]]]);
  });

  test.each([
    [
      "{1,2;3,4}",
      [
        [1, 2],
        [3, 4],
      ],
    ],
    ["{-0.5,1e-3,2.7E-06}", [[-0.5, 0.001, 2.7e-6]]],
    ['{10,"life","0"}', [[10, "life", "0"]]],
    [
      '{"pay",10;"product","endowment"}',
      [
        ["pay", 10],
        ["product", "endowment"],
      ],
    ],
    ['{"GOMPERTZ(B=0.001; c=1.1)","SULT"}', [["GOMPERTZ(B=0.001; c=1.1)", "SULT"]]],
    ['{"5,75";"5,5"}', [["5,75"], ["5,5"]]],
    ['{"say ""a""","}"}', [['say "a"', "}"]]],
  ])("the array constant %s arrives as written", async (literal, grid) => {
    expect((await withProbe().given(`=PROBE(${literal})`))[0]).toEqual(grid);
  });

  test("names, whole columns, other sheets and IF over ranges", async () => {
    const { given, set, workbook, area } = withProbe();
    await set("A1", [[5], [null], [7]]);
    await workbook.addName("Rates", area("A1:A3"));
    expect((await given("=PROBE(Rates)"))[0]).toEqual([[5], [null], [7]]);
    expect((await given('=PROBE(IF(A1:A3="","",A1:A3))'))[0]).toEqual([[5], [""], [7]]);
    expect((await given("=PROBE(IF(1<2,A1:A3,0))"))[0]).toEqual([[5], [null], [7]]);
    expect((await given("=PROBE(1,A:A)"))[1].flat().filter((cell) => cell !== null)).toEqual([5, 7]);
    await workbook.addSheet({ name: "Other", blocks: [], styles: [], charts: [] });
    expect((await given("=PROBE(Sheet1!A3,Rates)")).slice(0, 2)).toEqual([[[7]], [[5], [null], [7]]]);
  });
});

test("numbers and texts pass unchanged through cells, spills and nested calls", async () => {
  const { workbook, evaluate } = withProbe();
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const text = fc.oneof(
    fc.constantFrom("0", "1e5", "TRUE", "=A1", "5%", "#N/A", '"quoted"', "{1,2}", " 7", "2020-01-01", "'x"),
    fc.string({ minLength: 1 }),
  );
  const rows = fc.array(fc.tuple(number, text, fc.boolean()), { minLength: 20, maxLength: 20 });
  await fc.assert(
    fc.asyncProperty(rows, async (cells) => {
      await workbook.write("Sheet1", { blocks: [{ row: 0, column: 0, cells }], styles: [] });
      expect(await evaluate("=PROBE(PROBE(A1:C20))")).toEqual(cells);
    }),
    { seed: 1, numRuns: 10 },
  );
});

describe("spills", () => {
  test.each(["down", "up"])("a chain of them, each reading inside the last, settles when laid %s", async (way) => {
    const { set, values } = withProbe();
    const rows = way === "down" ? [1, 2, 3, 4, 5, 6] : [6, 5, 4, 3, 2, 1];
    const cells = [];
    rows.forEach((row, step) => (cells[row - 1] = [`=PROBE(SEQUENCE(1,2,B${rows[step - 1] ?? 9}))`]));
    await set("B9", 10);
    await set("A1", cells);
    expect(await values(`A${rows[5]}:B${rows[5]}`)).toEqual([[15, 16]]);
    await set("B9", 20);
    expect(await values(`A${rows[5]}:B${rows[5]}`)).toEqual([[25, 26]]);
  });

  test("the sheet grows to hold one", async () => {
    const { probe, evaluate } = withProbe();
    probe.result = () => Array.from({ length: 1201 }, (_, row) => Array.from({ length: 40 }, () => row));
    const result = await evaluate("=PROBE(1)");
    expect([result.length, result[1200][39]]).toEqual([1201, 1200]);
  });

  test("a whole column lower down does not fit, however the sheet might grow", async () => {
    const { set, value, spreadsheet } = withProbe();
    await set("C2", "=PROBE(A:A)");
    expect(await value("C2")).toBe("#SPILL!");
    expect(spreadsheet.book.getActiveSheet().getRowCount()).toBeLessThan(5000);
  });

  test("one that shrinks or fails leaves nothing behind", async () => {
    const { set, values, workbook, area } = withProbe();
    await set("A1", "=PROBE({1;2;3})");
    await set("A1", "=PROBE({1;2})");
    expect(await values("A1:A3")).toEqual([[1], [2], [null]]);
    await set("A1", "=PROBE(1/0)");
    expect(await values("A1:A3")).toEqual([["#DIV/0!"], [null], [null]]);
    expect(await workbook.isEmpty(area("A2:A3"))).toBe(true);
    await set("A2", "mine");
    await set("A1", "=PROBE({1;2;3})");
    expect(await values("A1:A3")).toEqual([["#SPILL!"], ["mine"], [null]]);
    await set("A2", "");
    expect(await values("A1:A3")).toEqual([[1], [2], [3]]);
  });
});

test("a fault in one function is reported, and other cells are still calculated", async () => {
  const { probe, set, values, explain } = withProbe();
  probe.result = () => null.rows;
  await set("A1", [["=PROBE(1)", "=1+1"]]);
  expect(await values("A1:B1")).toEqual([["#VALUE!", 2]]);
  expect((await explain("A1")).message).toMatch(/fault.*TypeError/);
});
