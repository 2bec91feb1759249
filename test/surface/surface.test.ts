// What saved workbooks rely on. released.json may gain entries. None may be removed or changed, except to correct a wrong result.
import { describe, expect, it } from "vitest";
import { POLICY_KEYS } from "../../src/cells/policy/keys";
import { DECLARATIONS, findDeclaration } from "../../src/functions";
import { evaluateExample } from "../../src/taskpane/functions/evaluateExample";
import { expectNear } from "../support/calls";
import released from "./released.json";

const signature = ({ parameters }) => parameters.map(({ name, fallback }) => (fallback ? `[${name}]` : name));

describe("the released surface", () => {
  it.each(Object.entries(released.functions))(
    "keeps %s's arguments, and adds only optional ones at the end",
    (name, recorded) => {
      const [now, then] = [signature(findDeclaration(name)), recorded.split(", ")];
      expect(now.slice(0, then.length)).toEqual(then);
      expect(now.slice(then.length).filter((added) => !added.startsWith("["))).toEqual([]);
    },
  );

  it("is recorded for every function and policy key", () => {
    expect(DECLARATIONS.map(({ name }) => name).sort()).toEqual(Object.keys(released.functions).sort());
    expect(POLICY_KEYS.map(({ name }) => name).sort()).toEqual(Object.keys(released.policyKeys).sort());
  });

  it.each(Object.entries(released.policyKeys))("keeps the words of the policy key %s", (name, words) => {
    expect(POLICY_KEYS.find((key) => key.name === name).words).toEqual(expect.arrayContaining(words));
  });

  it.each(Object.entries(released.rowNames))("keeps the row names of %s", (formula, names) => {
    expect(
      evaluateExample(formula, "en")
        .map(([name]) => name)
        .slice(0, names.length),
    ).toEqual(names);
  });

  it.each(Object.entries(released.results))("keeps the result of %s", (formula, rows) => {
    const now = evaluateExample(formula, "en");
    rows.forEach((row, r) =>
      row.forEach((cell, c) =>
        typeof cell === "number" ? expectNear(now[r][c], cell, 1e-9, 1e-12) : expect(now[r][c]).toBe(cell),
      ),
    );
  });
});
