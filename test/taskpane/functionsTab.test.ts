import { expect, test } from "vitest";
import { POLICY_KEYS } from "../../src/cells/policy/keys";
import { readPolicy } from "../../src/cells/policy/readPolicy";
import { DECLARATIONS } from "../../src/functions";
import { evaluateExample } from "../../src/taskpane/functions/evaluateExample";
import { WORD_LABELS } from "../../src/taskpane/functions/policyLabels";
import { policyText, problemWith } from "../../src/taskpane/functions/policyText";
import { searchFunctions } from "../../src/taskpane/functions/search";
import { openSheet } from "../support/univer";

const names = (query) => searchFunctions(query).map(({ name }) => name);
const key = (name) => POLICY_KEYS.find((each) => each.name === name);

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

test("the policy form writes only what differs, in a text that reads back", () => {
  expect(policyText({ frequency: "1", timing: "advance", pay: " " })).toBe("term");
  const text = policyText({ fee: "Rp 50.000", product: "endowment", pay: "10", beta: "2,5%", pattern: "1 1 2" });
  expect(text).toBe("endowment; pay=10; pattern=1 1 2; beta=2,5%; fee=50000");
  expect(readPolicy([[text]])).toMatchObject({ product: "endowment", pay: 10, beta: 0.025, fee: 50_000 });
});

test("a wrong entry gets the formula's own message, and cannot smuggle in another key", () => {
  expect(problemWith(key("frequency"), "400").en).toMatch(/frequency.*365/);
  expect(problemWith(key("pay"), "10; defer=5")).toBeDefined();
  expect(problemWith(key("claims"), "continuous")).toBeUndefined();
});

test("every word of a choice has a label", () => {
  const words = POLICY_KEYS.filter(({ takes }) => takes === "words").flatMap((each) => each.words);
  expect(Object.keys(WORD_LABELS).sort()).toEqual(words.sort());
});
