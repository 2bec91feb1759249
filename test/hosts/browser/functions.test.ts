import { IDescriptionService } from "@univerjs/engine-formula";
import { InsertRowCommand } from "@univerjs/sheets";
import { describe, expect, test } from "vitest";
import { call, DECLARATIONS } from "../../../src/functions";
import { workbookFrom } from "../../../src/hosts/browser/spreadsheet";
import { openingExample } from "../../../src/studies/openingExample";
import { evaluateExample } from "../../../src/taskpane/functions/evaluateExample";
import { openSheet } from "../../support/univer";

const CIR = "30,10,100000000,0.58,0.052,0.11";
const premium = (...more) => call("CIR.PREMIUM", [30, 10, 1e8, 0.58, 0.052, 0.11, ...more], "en")[0][0];

async function insertFirstRow(spreadsheet) {
  const range = { startRow: 0, endRow: 0, startColumn: 0, endColumn: 51 };
  const sheet = spreadsheet.book.getActiveSheet();
  await spreadsheet.commands.executeCommand(InsertRowCommand.id, {
    unitId: sheet.getUnitId(),
    subUnitId: sheet.getSheetId(),
    range,
    direction: 0,
  });
}

test("the first formula of the README", async () => {
  const [[value]] = await openSheet().evaluate(`=CIR.PREMIUM(${CIR})`);
  expect(value).toBeCloseTo(1_234_941.49, 2);
  expect(value).toBe(premium());
});

test("a skipped r0 takes its default; 0 and a blank cell are errors, and the text 0 is zero", async () => {
  const { evaluate, explain } = openSheet();
  expect(await evaluate(`=CIR.PREMIUM(${CIR},,100)`)).toEqual([[premium(0.052, 100)]]);
  expect(await evaluate(`=CIR.PREMIUM(${CIR},"0",100)`)).toEqual([[premium("0", 100)]]);
  expect(premium("0", 100)).not.toBe(premium(0.052, 100));
  expect(await evaluate(`=CIR.PREMIUM(${CIR},0,100)`)).toEqual([["#VALUE!"]]);
  expect((await explain("AA1")).message).toMatch(/r0.*0 or blank/);
  expect(await evaluate(`=CIR.PREMIUM(${CIR},B1,100)`)).toEqual([["#VALUE!"]]);
  expect((await explain("AA1")).message).toMatch(/r0 is a blank cell/);
});

test("a column against a row spills a grid, with a gap for a blank", async () => {
  const { set, evaluate } = openSheet();
  await set("A1", [[null, 5, "life"], [30], [null], [40]]);
  const expected = call("CIR.APV", [[[30], [null], [40]], [[5, "life"]], 1, 0.58, 0.052, 0.11], "en");
  expect(await evaluate("=CIR.APV(A2:A4,B1:C1,1,0.58,0.052,0.11)")).toEqual(expected);
  expect(expected[1]).toEqual(["", ""]);
});

test("the opening example's premiums follow its rates, through the spilled estimates", async () => {
  const { set, values, value, errors } = openSheet({ data: workbookFrom(openingExample("en")) });
  const before = await value("G18");
  await set("B64", 5.5);
  const [kappa, theta, sigma, r0] = call("CIR.FIT", [await values("A4:B64")], "en").map((row) => row[1]);
  expect(await value("G18")).toBe(call("CIR.PREMIUM", [30, 10, 1e8, kappa, theta, sigma, r0], "en")[0][0]);
  expect(await value("G18")).not.toBe(before);
  expect(await errors()).toEqual([]);
});

test.each(DECLARATIONS.map(({ example }) => example.formula))("%s is the same as a direct call", async (formula) => {
  expect(await openSheet().evaluate(formula)).toEqual(evaluateExample(formula, "en"));
});

test("help and notes change with the language", async () => {
  const { spreadsheet, set, value } = openSheet();
  await set("A1", "=CIR.FIT({6;5.5;5.25;5.25;5;5.25;5})");
  const notes = [];
  for (const language of ["id", "en"]) {
    spreadsheet.setLanguage(language);
    notes.push(await value("B10"));
    for (const { name, summary, parameters } of DECLARATIONS) {
      expect(spreadsheet.injector.get(IDescriptionService).getFunctionInfo(name)).toMatchObject({
        description: summary[language],
        functionParameter: parameters.map((p) => ({
          name: p.name,
          detail: p.help[language],
          require: p.fallback ? 0 : 1,
        })),
      });
    }
  }
  const rates = [[6], [5.5], [5.25], [5.25], [5], [5.25], [5]];
  expect(notes).toEqual(["id", "en"].map((language) => call("CIR.FIT", [rates], language)[9][1]));
});

describe("an error's message", () => {
  const BAD = "DEMOIVRE.APV(30,10,1,5)";
  const WHY = expect.stringMatching(/interest is 5.*500%/);

  test.each([`=${BAD}`, `=ROUND(2*${BAD},2)`, `=DEMOIVRE.APV(30,10,${BAD},5%)`])("is found in %s", async (formula) => {
    const { set, explain } = openSheet();
    await set("B2", formula);
    expect(await explain("B2")).toEqual({ error: "#VALUE!", message: WHY, origin: "Sheet1!B2" });
  });

  test("is traced through ranges, names, spills and other sheets", async () => {
    const { set, explain, workbook, area } = openSheet();
    await set("A1", [[1, "=A1:A3*2"], [2], [`=${BAD}`]]);
    await workbook.addName("Doubled", area("B3"));
    await workbook.addSheet({ name: "My study", blocks: [], styles: [], charts: [] });
    await set("A1", [["=Doubled+1", "=SUM($A:$A)", "=DEMOIVRE.APV(30,10,'My study'!B1,5%)"]]);
    expect(await explain("C1")).toEqual({ error: "#VALUE!", message: WHY, origin: "Sheet1!A3" });
  });

  test("moves with its cell, follows the language, and goes when the cause does", async () => {
    const { set, explain, spreadsheet } = openSheet();
    await set("A1", [[5, "=DEMOIVRE.APV(30,10,1,A1)"]]);
    await insertFirstRow(spreadsheet);
    expect(await explain("B2")).toMatchObject({ message: WHY });
    spreadsheet.setLanguage("id");
    expect((await explain("B2")).message).toMatch(/berarti 500%/);
    await set("A2", 0.05);
    expect(await explain("B2")).toBeUndefined();
  });

  test("is there again when saved work is opened", async () => {
    const first = openSheet();
    await first.set("A1", [[`=${BAD}`, "=A1"]]);
    expect(await openSheet({ data: first.spreadsheet.save() }).explain("B1")).toMatchObject({ message: WHY });
  });

  test.each([
    ["=DEMOIVRE.APV(30,10,1,0,05,111,1)", "#VALUE!", /at most 6 arguments/],
    ["=DEMOIVRE.APV(30,10)", "#VALUE!", /benefit is missing/],
    ["=DEMOIVRE.APV(30,life,1,5%)", "#NAME?", /in quotes/],
    [`=IFERROR(${BAD},1/0)`, "#DIV/0!", /divides by zero/],
  ])("%s gives %s", async (formula, error, message) => {
    const { set, explain } = openSheet();
    await set("A1", formula);
    expect(await explain("A1")).toMatchObject({ error, message: expect.stringMatching(message) });
  });
});

test("texts, skipped arguments and exponents survive when references move", async () => {
  const { set, value, spreadsheet } = openSheet();
  const formula = (cell) =>
    `=CIR.APV(${cell},10,1e8,0.580,5.2%,2.7e-2,,"MAKEHAM(A=2e-4; B=2.7e-6; c=1.124)",{"product","endowment";"claims",12})`;
  await set("A1", [[30, formula("A1")]]);
  const before = await value("B1");
  await insertFirstRow(spreadsheet);
  expect(spreadsheet.cells(spreadsheet.book.getActiveSheet()).formula(1, 1)).toBe(formula("A2"));
  expect(await value("B2")).toBeCloseTo(before, 6);
});
