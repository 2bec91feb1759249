import { expect, test } from "vitest";
import { DECLARATIONS } from "../../src/functions";
import { evaluateExample } from "../../src/taskpane/functions/evaluateExample";
import { searchFunctions } from "../../src/taskpane/functions/search";
import { openSheet } from "../support/univer";

const names = (query) => searchFunctions(query).map(({ name }) => name);

test("the search takes names, words of either language, and the start of a formula", () => {
  expect(names("")).toHaveLength(DECLARATIONS.length);
  expect(names("=cir.premium(")).toEqual(["CIR.PREMIUM"]);
  expect(names("cadangan")).toContain("LIFE.RESERVE");
  expect(names("reserve").slice(0, 2)).toEqual(["LIFE.RESERVE", "JOINT.RESERVE"]);
  expect(names("vasicek fit")[0]).toBe("VASICEK.FIT");
  expect(names("lottery")).toEqual([]);
});

test("each example takes the room and gives the values that the pane says", async () => {
  const sheet = openSheet();
  const rounded = (rows) => rows.map((row) => row.map((c) => (typeof c === "number" ? c.toPrecision(7) : (c ?? ""))));
  for (const { name, example } of DECLARATIONS) {
    expect(rounded(evaluateExample(example.formula, "en")), name).toEqual(
      rounded(await sheet.evaluate(example.formula)),
    );
  }
});
