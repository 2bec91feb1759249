import { numfmt } from "@univerjs/core";
import { deserializeRangeWithSheet } from "@univerjs/engine-formula";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LANGUAGES, Problem } from "../../src/engine/message";
import { findDeclaration } from "../../src/functions";
import { buildStudy } from "../../src/studies/buildStudy";
import { PRESETS } from "../../src/studies/presets";
import { estimate, law } from "../../src/studies/presets/preset";
import { QUANTITIES, TABLES, VARIED_INPUTS } from "../../src/studies/study";
import { canBuild } from "../../src/studies/tables/kinds";
import { TMPI, withUserTables } from "../../src/studies/userTables";
import { builtSheet, differences, inFull } from "./builtSheet";

const [MAIN] = PRESETS;
/** In every Excel that has custom functions and spills, and in Univer. */
const NATIVE =
  "AND COUNT DATE EXP FIXED IF IFERROR INDEX INT IRR ISNUMBER LN MAX MIN NPV NUMBERVALUE OR PI ROUND ROW ROWS SEQUENCE SQRT SUBSTITUTE SUM".split(
    " ",
  );

const cellsOf = (plan) =>
  plan.blocks.flatMap(({ row, column, cells }) =>
    cells.flatMap((line, r) => line.map((cell, c) => ({ row: row + r, column: column + c, cell }))),
  );
const formulasOf = (plan) => cellsOf(plan).filter(({ cell }) => cell?.formula);
const tokensOf = (formula) =>
  formula.replace(/"[^"]*"/g, "").match(/[A-Z][A-Z.]*\(|\(|\)|\$?[A-Z]\$?\d+(?::\$?[A-Z]\$?\d+)?|Mine_[MF]/g) ?? [];
const covers = (area, row, column) =>
  row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
const overlap = (a, b) =>
  a.row < b.row + b.rows &&
  b.row < a.row + a.rows &&
  a.column < b.column + b.columns &&
  b.column < a.column + a.columns;

function styleAt(plan, row, column) {
  return Object.assign({}, ...plan.styles.filter(({ area }) => covers(area, row, column)).map(({ style }) => style));
}

/** The longest chain of our functions that wait on one another, through cells, spills and names. */
function customDepth(plan, spills) {
  const formulas = formulasOf(plan);
  const known = new Map();
  function depthOf(one) {
    if (known.has(one)) return known.get(one);
    const open = [];
    let deepest = 0;
    for (const token of tokensOf(one.cell.formula)) {
      if (token === ")") open.pop();
      else if (token.endsWith("(")) open.push(findDeclaration(token.slice(0, -1)) ? 1 : 0);
      const within = open.reduce((total, custom) => total + custom, 0);
      deepest = Math.max(deepest, within + (/[()]/.test(token) ? 0 : depthBehind(token)));
    }
    known.set(one, deepest);
    return deepest;
  }
  function depthBehind(reference) {
    if (reference.startsWith("Mine")) return 1;
    const { startRow, endRow, startColumn, endColumn } = deserializeRangeWithSheet(reference).range;
    const area = {
      row: startRow,
      column: startColumn,
      rows: endRow - startRow + 1,
      columns: endColumn - startColumn + 1,
    };
    const extent = ({ row, column }) =>
      spills.find((spill) => spill.row === row && spill.column === column) ?? { row, column, rows: 1, columns: 1 };
    return Math.max(0, ...formulas.filter((other) => overlap(area, extent(other))).map(depthOf));
  }
  return Math.max(...formulas.map(depthOf));
}

function spillsOf({ spreadsheet }) {
  return spreadsheet
    .cells(spreadsheet.book.getActiveSheet())
    .spills()
    .map((range) => ({
      row: range.startRow,
      column: range.startColumn,
      rows: range.endRow - range.startRow + 1,
      columns: range.endColumn - range.startColumn + 1,
    }));
}

const named = (name, table) => ({ kind: "named", name, cells: [[table.name]] });
const NAMED = { male: named("Mine_M", TMPI.male), female: named("Mine_F", TMPI.female) };

test("the measure of depth sees a chain through cells and spills", () => {
  const cells = [
    ["=CIR.FIT(Z1:Z9)"],
    [null],
    ["=SQRT(CIR.MODEL(A2,1,1))"],
    ["=LIFE.APV(1,1,1,$A$3,LIFE.LAW(1))+1"],
    ["=CIR.BOND(A4)"],
  ];
  const plan = { blocks: [{ row: 0, column: 0, cells: cells.map(([formula]) => [formula && { formula }]) }] };
  expect(customDepth(plan, [{ row: 0, column: 0, rows: 2, columns: 1 }])).toBe(4);
});

describe.each(PRESETS.map((study, index) => ({ number: index + 1, study: inFull(study) })))(
  "study $number in full",
  ({ study }) => {
    test("is at most three custom calls deep, on named tables too", async () => {
      const sheet = await builtSheet(study);
      expect(customDepth(sheet.plan, spillsOf(sheet))).toBeLessThanOrEqual(3);
      expect(customDepth(buildStudy(withUserTables(study, NAMED), "en").plan, spillsOf(sheet))).toBeLessThanOrEqual(3);
    });

    test("uses only functions that both hosts have, explicit ranges, and no pasted result", () => {
      const {
        plan,
        outline: { tables },
      } = buildStudy(study, "en");
      const formulas = formulasOf(plan).map(({ cell }) => cell.formula);
      const names = formulas
        .flatMap(tokensOf)
        .filter((token) => /.\($/.test(token))
        .map((token) => token.slice(0, -1));
      expect(names.filter((name) => !NATIVE.includes(name) && !findDeclaration(name))).toEqual([]);
      expect(formulas.filter((formula) => formula.includes("#"))).toEqual([]);
      const counters = (row, column) =>
        column === 0 && tables.some(({ data, headings }) => covers(data, row, 0) && headings[0].symbol === "t");
      // The working copies a table's death rates, so that it needs no add-in.
      const copied = (row, column) => tables.some(({ kind, data }) => kind === "longhand" && covers(data, row, column));
      const pasted = cellsOf(plan).filter(
        ({ row, column, cell }) =>
          typeof cell === "number" &&
          styleAt(plan, row, column).fill !== "#fff8dc" &&
          !counters(row, column) &&
          !copied(row, column),
      );
      expect(pasted).toEqual([]);
    });

    test("has no custom function in a merged cell", () => {
      const { plan } = buildStudy(study, "en");
      const calls = formulasOf(plan).filter(({ cell }) =>
        tokensOf(cell.formula).some((token) => findDeclaration(token.slice(0, -1))),
      );
      expect(calls.length).toBeGreaterThan(5);
      expect(calls.filter(({ row, column }) => styleAt(plan, row, column).merge)).toEqual([]);
    });

    test.each(LANGUAGES)("has columns that show every number, and charts over nothing, in %s", (language) => {
      const { plan, calculated } = buildStudy(study, language);
      const filled = calculated.flatMap((line, row) =>
        line.flatMap((cell, column) => (cell === null ? [] : [{ row, column, cell }])),
      );
      const cut = filled.filter(
        ({ row, column, cell }) =>
          typeof cell === "number" &&
          numfmt.format(styleAt(plan, row, column).numberFormat ?? "General", cell).length >= plan.columnWidths[column],
      );
      expect(cut).toEqual([]);
      const inUse = [
        ...plan.styles.map(({ area }) => area),
        ...filled.map(({ row, column }) => ({ row, column, rows: 1, columns: 1 })),
      ];
      plan.charts.forEach(({ place, title, xTitle, yTitle, series }, index) => {
        expect(
          [...inUse, ...plan.charts.slice(0, index).map((chart) => chart.place)].filter((area) => overlap(area, place)),
        ).toEqual([]);
        expect(title).toMatch(new RegExp(`^(Figure|Gambar) ${index + 1}\\. \\S`));
        expect([xTitle, yTitle, ...series.map(({ name }) => name)]).not.toContain("");
        expect(
          series.filter(({ x, y }) => x.rows !== y.rows || typeof calculated[y.row][y.column] !== "number"),
        ).toEqual([]);
      });
    });
  },
);

test.each(TABLES.filter((table) => canBuild(MAIN, table)))(
  "with only the table %s, every cell that a formula refers to is on the sheet",
  (table) => {
    const { plan, calculated, outline } = buildStudy({ ...MAIN, tables: [table] }, "en");
    const room = outline.tables.flatMap(({ data, growsTo }) => (growsTo ? { ...data, rows: growsTo } : []));
    const references = formulasOf(plan).flatMap(({ cell }) =>
      tokensOf(cell.formula).filter((token) => /\d$/.test(token)),
    );
    const corners = references.map((reference) => deserializeRangeWithSheet(reference).range);
    expect(
      corners.filter(
        ({ startRow, startColumn }) =>
          !room.some((area) => covers(area, startRow, startColumn)) &&
          (calculated[startRow]?.[startColumn] ?? null) === null,
      ),
    ).toEqual([]);
    expect(calculated.some(([label]) => label === "Benefit")).toBe(!["worksheet", "rates"].includes(table));
  },
);

describe("bad inputs are reported before there is a sheet", () => {
  const rising = Array.from({ length: 24 }, (_, month) => 0.03 * 1.03 ** month + (month % 2) * 0.0002);
  const history = {
    kind: "sheet",
    sheet: "S",
    rates: "S!A1:A24",
    dt: 1 / 12,
    unit: "decimal",
    values: rising,
    contents: rising,
    cells: rising.map((_, row) => ({ row, column: 0 })),
  };
  const flat = (rate) => ({ interest: { kind: "flat", rate }, comparisons: [] });
  test.each([
    [{ tables: [] }, /at least one table/],
    [{ ...flat(0.05), tables: ["worksheet"] }, /at least one table/],
    [{ quantities: [] }, /at least one column/],
    [flat(5), /^Interest: .*500%/],
    [flat(0.05), /^Sensitivity: .*no input "Long-run level"/],
    [{ rows: { from: 60, to: 20, step: 1 } }, /from 60 to 20/],
    [{ rows: { from: 20, to: 60, step: 0 } }, /step must be above 0/],
    [{ rows: { from: 20, to: 60, step: 1e-9 } }, /Use from 1 to 500/],
    [{ rows: { from: 100, to: 120, step: 5 } }, /^Premiums by age: .*115/],
    [{ policy: { pay: "20" } }, /pay/],
    [{ policy: { pay: "5; defer=2" } }, /^Contract: pay/],
    [{ policy: { fee: "50.000" } }, /50\.000/],
    [{ ages: [30, 31, 32], mortality: [TMPI.male, TMPI.female] }, /2 mortality bases for 3 lives/],
    [{ mortality: [law("gompertz", 0.001, 0.5)] }, /^Mortality: /],
    [{ sensitivities: [{ down: { input: "age" }, across: { input: "age" }, quantity: "apv" }] }, /same input/],
    [{ history }, /^Interest: These rates give no model/],
  ])("%j", (changes, message) => {
    expect(() => buildStudy({ ...MAIN, ...changes }, "en")).toThrow(message);
    expect(() => buildStudy({ ...MAIN, ...changes }, "id")).toThrow(Problem);
  });
});

test("any study either is refused, or calculates in the sheet to its preview", async () => {
  const interest = fc.constantFrom(
    ...PRESETS.map((study) => study.interest),
    estimate("CIR", "mle"),
    ...["yearly", "spot"].map((curve) => ({ kind: "curve", curve, values: [0.04, 0.05, 0.045] })),
    { kind: "curve", curve: "discount", values: [0.95] },
  );
  const one = fc.constantFrom(
    ...PRESETS.flatMap((study) => study.mortality),
    { kind: "builtIn", name: "SSSM" },
    law("weibull", 2e-11, 5),
    law("gompertzMoments", 76, 14),
    law("constant", 0.02),
  );
  const mortality = fc.tuple(one);
  const policy = fc.constantFrom(
    ...PRESETS.map((study) => study.policy),
    { defer: "2" },
    { pay: "3", growth: "3%" },
    { status: "last" },
    { product: "pure" },
    { fee: "50000", reserve: "gross" },
    { product: "annuity", defer: "3", payments: "12" },
    { refund: "100%", cashback: "50%" },
    { beta1: "105%", beta: "5% 2%", claimfee: "1000" },
    { status: "2" },
    { shock: "0.1%" },
  );
  const axis = fc.record({ input: fc.constantFrom("age", "term", ...VARIED_INPUTS) });
  const changes = fc.record({
    interest,
    mortality,
    policy,
    comparisons: fc.array(fc.record({ interest, mortality, policy }, { requiredKeys: [] }), { maxLength: 2 }),
    ages: fc.array(fc.constantFrom(25, 30.5, 41), { minLength: 1, maxLength: 3 }),
    rows: fc.constantFrom({ from: 30, to: 50, step: 10 }, { from: 35, to: 35, step: 1 }),
    term: fc.constantFrom(1, 5, 20, "life", { toAge: 65 }),
    quantities: fc.subarray([...QUANTITIES], { minLength: 1, maxLength: 3 }),
    sensitivities: fc.tuple(
      fc.record(
        { down: axis, across: axis, quantity: fc.constantFrom("apv", "annuity", "premium") },
        { requiredKeys: ["down", "quantity"] },
      ),
    ),
    ratesBy: fc.constantFrom("year", "year", "observation"),
    tables: fc.subarray([...TABLES], { minLength: 2, maxLength: 4 }),
    money: fc.constantFrom("rupiah", "plain"),
  });
  let built = 0;
  for (const changed of fc.sample(changes, { seed: 5, numRuns: 60 })) {
    const sheet = await builtSheet({ ...MAIN, ...changed }).catch(
      (error) => void expect(error, JSON.stringify(changed)).toBeInstanceOf(Problem),
    );
    if (!sheet) continue;
    built++;
    expect(differences(await sheet.all(), sheet.calculated, 1e-7), JSON.stringify(changed)).toEqual([]);
  }
  expect(built).toBeGreaterThan(20);
});
