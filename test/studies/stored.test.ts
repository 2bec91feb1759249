import { describe, expect, test } from "vitest";
import { LANGUAGES, Problem } from "../../src/engine/message";
import { buildStudy } from "../../src/studies/buildStudy";
import { PRESETS } from "../../src/studies/presets";
import { law } from "../../src/studies/presets/preset";
import { DESCRIPTION_ROW } from "../../src/studies/stored/description";
import { findStudy, storedStudy } from "../../src/studies/stored/findStudy";
import { TMPI } from "../../src/studies/userTables";
import { identity } from "../../src/studies/variants";

const [MAIN] = PRESETS;
const plain = (data) => JSON.parse(identity(data));

/** A study's cells, and ways to change them as a user would. */
function sheetOf(study, language = "en") {
  const { calculated, outline } = buildStudy(study, language);
  const values = calculated.map((line) => [...line]);
  const table = (kind) => outline.tables.find((one) => one.kind === kind);
  const input = (name, nth = 0) =>
    outline.inputs.flatMap(({ rows }) => rows).filter((row) => [row.name, row.symbol].includes(name))[nth].cells;
  const type = ({ row, column }, cell) => void (values[row][column] = cell);
  return { values, outline, table, input, type };
}

test.each(PRESETS.map((study, index) => ({ number: index + 1, study })))(
  "example $number is found again on its sheet, whole",
  ({ number, study }) => {
    const { values, outline } = sheetOf(study, LANGUAGES[number % 2]);
    expect(plain(findStudy(values))).toEqual(plain({ ...outline, unread: [] }));
    expect(Math.max(...values[DESCRIPTION_ROW].map((cell) => cell?.length ?? 0))).toBeLessThan(8192);
  },
);

test("other sheets have no study", () => {
  expect(findStudy([])).toBeUndefined();
  expect(findStudy([["aktuaria.study."], [1, null, true]])).toBeUndefined();
});

describe("the study has what its yellow cells hold now", () => {
  test("in the contract, the policy and the mortality", () => {
    const { values, input, type } = sheetOf({ ...MAIN, policy: { alpha: "2%" } }, "id");
    const typed = { b: 5e7, n: "seumur hidup", x: 41, product: "dwiguna", alpha: 0.035, ω: 100 };
    for (const [symbol, cell] of Object.entries(typed)) type(input(symbol), cell);
    type(input("Tabel premi: usia awal"), 25);
    expect(findStudy(values).study).toMatchObject({
      benefit: 5e7,
      term: "life",
      ages: [41],
      rows: { from: 25, to: 65, step: 1 },
      policy: { product: "dwiguna", alpha: "3.5%" },
      mortality: [law("demoivre", 100)],
    });
    expect(storedStudy(values).study.benefit).toBe(1e8);
  });

  test("in each basis that shares the cell, and no other", () => {
    const { values, input, type } = sheetOf(PRESETS[1]);
    type(input("i"), 0.06);
    type(input("Table", 1), "sult");
    const { study } = findStudy(values);
    const [sult, flat] = [[{ kind: "builtIn", name: "SULT" }], { kind: "flat", rate: 0.06 }];
    expect(study.mortality).toEqual([TMPI.male]);
    expect(study.comparisons).toEqual([{ mortality: sult }, { interest: flat }, { interest: flat, mortality: sult }]);
  });

  test("in a list of policies, a sensitivity table and the built-in rates", () => {
    const list = sheetOf(PRESETS[11]);
    list.type({ ...list.table("premiums").data, column: 1 }, "Male");
    expect(findStudy(list.values).study.rows.policies[0]).toEqual({ age: 18, sex: "male", benefit: 5e7 });

    const grid = sheetOf(PRESETS[3]);
    grid.type({ row: grid.table("sensitivity").symbolRow, column: 2 }, 75);
    grid.type({ ...grid.table("history").data, column: 2 }, 0.061);
    const { sensitivities, history } = findStudy(grid.values).study;
    expect(sensitivities[0].across.values).toEqual([65, 75]);
    expect([history.kind, history.values.length, history.values[0]]).toEqual(["listed", 40, 0.061]);
    expect(buildStudy(findStudy(grid.values).study, "en").outline.tables[0].kind).toBe("history");
  });

  test("and names a cell that no study can hold", () => {
    const { values, input, type } = sheetOf(MAIN);
    type(input("n"), "ten");
    expect(findStudy(values)).toMatchObject({ study: { term: 10 }, unread: [`D${input("n").row + 1}`] });
  });
});

describe("a rearranged sheet", () => {
  const firstPremium = (values) => {
    const { y } = findStudy(values).tables.find(({ kind }) => kind === "premiums").chart.series[0];
    return values[y.row][y.column];
  };

  test("is followed through inserted rows, a column at the left, and reworded headers", () => {
    const { values, table, input, type } = sheetOf(MAIN);
    const before = firstPremium(values);
    type(input("b"), 7);
    type({ row: table("premiums").symbolRow - 1, column: 3 }, "Premi");
    type({ row: table("premiums").captionRow, column: 0 }, "Tabel 4.2");
    for (const row of [table("premiums").captionRow, input("b").row, 0]) values.splice(row, 0, [], ["A remark"]);
    const shifted = values.map((line) => [null, ...line]);
    expect(firstPremium(shifted)).toBe(before);
    expect(findStudy(shifted).study.benefit).toBe(7);
  });

  test.each([
    ["a row put into a table", ({ values, table }) => values.splice(table("survival").data.row + 2, 0, [])],
    ["a row taken out of a table", ({ values, table }) => values.splice(table("rates").data.row + 2, 1)],
    ["a column put in", ({ values }) => values.forEach((line) => line.splice(5, 0, null))],
    ["a column taken out", ({ values }) => values.forEach((line) => line.splice(6, 1))],
  ])("is refused after %s, and still has the study as it was built", (_, change) => {
    const sheet = sheetOf(MAIN);
    change(sheet);
    expect(() => findStudy(sheet.values)).toThrow(/cannot find/);
    expect(plain(storedStudy(sheet.values).study)).toEqual(plain(MAIN));
  });
});

describe("a description is a user's file", () => {
  const named = { kind: "named", name: "Mine_M", cells: [["SULT"]] };
  const { values } = sheetOf({ ...MAIN, mortality: [named], title: { en: "😀".repeat(9000), id: "x" } });
  const [marker, ...pieces] = values[DESCRIPTION_ROW].filter(Boolean);
  const json = pieces.map((piece) => piece.slice(1, -1)).join("");
  const withRow = (...cells) => values.with(DESCRIPTION_ROW, cells);

  test("whose pieces are whole texts, and which does not copy a named table", () => {
    expect(pieces.filter((piece) => !piece.isWellFormed() || piece.length > 8192)).toEqual([]);
    expect(findStudy(values).study.mortality).toEqual([{ ...named, cells: [] }]);
  });

  test("that may come from a later release", () => {
    expect(() => findStudy(withRow("aktuaria.study.2", ...pieces))).toThrow(/later release/);
  });

  test.each([
    ["a lost piece", (text) => text.slice(0, -10)],
    ["a formula for a name", (text) => text.replace('"name":"Mine_M"', '"name":"WEBSERVICE(A1)"')],
    ["an unknown policy key", (text) => text.replace('"policy":{}', '"policy":{"colour":"red"}')],
    ["a huge area", (text) => text.replace('"rows":60', '"rows":1000000')],
    ["a text for a number", (text) => text.replace('"benefit":100000000', '"benefit":"1"')],
  ])("that is refused with %s", (_, change) => {
    expect(change(json)).not.toBe(json);
    expect(() => findStudy(withRow(marker, `|${change(json)}|`))).toThrow(/hidden row 2/);
  });

  test("that is read or refused with a reason, whatever value in it is changed", () => {
    const small = sheetOf(PRESETS[11]).values;
    const text = small[DESCRIPTION_ROW].slice(1)
      .map((piece) => piece?.slice(1, -1) ?? "")
      .join("");
    const places = [...text.matchAll(/[:[,](\d+|"[^"\\]*")(?=[,}\]])/g)];
    const others = ["0", "-1", "9999", "0.5", "null", '"__proto__"', "[]"];
    const outcomes = places.map(({ 0: found, index }, turn) => {
      const changed = text.slice(0, index + 1) + others[turn % others.length] + text.slice(index + found.length);
      try {
        return typeof findStudy(small.with(DESCRIPTION_ROW, [marker, `|${changed}|`]));
      } catch (error) {
        return error instanceof Problem ? "refused" : error;
      }
    });
    expect(new Set(outcomes)).toEqual(new Set(["object", "refused"]));
  });
});
