import { describe, expect, test } from "vitest";
import { readTable } from "../../src/cells/table/readTable";
import { BUILT_IN_NAMES } from "../../src/engine/mortality/builtIn";
import { LAW_NAMES } from "../../src/engine/mortality/laws";
import { planImport } from "../../src/taskpane/import/importPlan";
import { defineNames } from "../../src/taskpane/mortality/defineNames";
import { examineTables } from "../../src/taskpane/mortality/examineTables";
import { nameProblem, partnerName, suggestNames } from "../../src/taskpane/mortality/names";
import { builtInRates, planBuiltIn } from "../../src/taskpane/mortality/builtInSheet";
import { fitLaws } from "../../src/taskpane/mortality/fitLaws";
import { xtbml } from "../cells/tableFiles";
import { expectNear, value } from "../support/calls";
import { openSheet } from "../support/univer";

describe("names", () => {
  test.each(["TMI2019", "tmi4", "A1", "XFD1048576", "R", "c", "RC", "R1C1", "R2D2", "C12"])(
    "%s is an address, and the name offered is not",
    (name) => {
      const { en, values } = nameProblem(name, []);
      expect(en).toMatch(/cell address/);
      expect(nameProblem(values.instead, [])).toBeUndefined();
    },
  );

  test.each(["", "2019", "TMI 2019", "a-b", "TRUE", "A".repeat(256)])("%j is no name", (name) => {
    expect(nameProblem(name, []).en).toMatch(/Start with a letter/);
  });

  test.each(["TMI2019_M", "TMPI2023", "XFE1", "A1048577", "CSO.1980", "_tabel"])(
    "%s will do, unless it is taken",
    (name) => {
      expect(nameProblem(name, ["other"])).toBeUndefined();
      expect(nameProblem(name, [name.toLowerCase()]).en).toMatch(/already in use/);
    },
  );

  const pair = [
    { position: 2, sex: "male" },
    { position: 3, sex: "female" },
  ];
  test.each([
    ["Tabel Mortalita Indonesia IV", "Sheet1", [], ["TMI2019_M", "TMI2019_F"]],
    ["Usia", "tmi3_2011", [], ["TMI2011_M", "TMI2011_F"]],
    ["1980 CSO, ANB", "Sheet1", ["cso1980_f"], ["CSO1980_2_M", "CSO1980_2_F"]],
    ["AGE", "Sheet1", [], ["MORT_M", "MORT_F"]],
  ])("%s on %s suggests free names", (title, sheet, taken, names) => {
    expect(suggestNames([[title]], sheet, pair, taken)).toEqual(names);
  });

  test("one sex's name gives the other's", () => {
    expect(["X_M", "tabel.pria", "TMI"].map(partnerName)).toEqual(["X_F", "tabel.wanita", undefined]);
  });
});

async function named(sheet, area, settings = {}) {
  const { values } = await sheet.workbook.read(area);
  const readings = examineTables({ values, area, close: false, ...settings }).tables.map(
    ({ reading }) => reading.value,
  );
  await sheet.workbook.select(area);
  const place = await defineNames(
    sheet.workbook,
    area,
    readings.map(({ formula }, at) => ({ name: `TABLE_${at}`, formula })),
  );
  const written = (await sheet.workbook.read(place)).values;
  expect(written).toEqual(readings.map(({ basis }, at) => [`TABLE_${at}`, basis]));
  return readings;
}

describe("a named table", () => {
  test("follows its cells, and overwrites nothing", async () => {
    const sheet = openSheet();
    const cells = [
      ["x", "Pria", "Wanita", null, "mine"],
      [40, 0.2, 0.1, null, null],
      [41, 0.4, 0.3, null, "too"],
    ];
    await sheet.set("A1", cells);
    const [, female] = await named(sheet, sheet.area("A1:C3"));
    expect(female.formula).toBe('LIFE.MORTALITY({range},"female")');
    expect(await sheet.values("A1:E3")).toEqual(cells);
    await sheet.set("C2", 0.25);
    expect((await sheet.evaluate("=LIFE.TQX(40,1,TABLE_1)"))[0][0]).toBeCloseTo(0.25, 12);
    await expect(named(sheet, sheet.area("A1:C3"))).rejects.toThrow(/TABLE_0 is already in use/);
  });

  test("is not closed by a blank that Excel would hand over as 0", async () => {
    const sheet = openSheet();
    await sheet.set("A1", [
      ["x", "lx"],
      [40, 1000],
      [41, 900],
      [42, null],
    ]);
    const [{ formula, rates, plain }] = await named(sheet, sheet.area("A1:B4"));
    expect(formula).toBe('LIFE.MORTALITY(IF({range}="","",{range}))');
    expect([rates.q, plain]).toEqual([[0.1], false]);
  });

  test("keeps a true rate of zero, the first age and the closing", async () => {
    const sheet = openSheet();
    await sheet.set("A1", [[0.1], [0], [0.3]]);
    await named(sheet, sheet.area("A1:A3"), { first: 60, close: true });
    expect((await sheet.evaluate("=LIFE.EX(60,TABLE_0)"))[0][0]).toBeCloseTo(1.8, 12);
  });

  test("passes over an error value, which would spoil a plain formula", async () => {
    const sheet = openSheet();
    await sheet.set("A1", [
      ["x", "qx"],
      [40, 0.1],
      [41, 0.2],
      [42, "=1/0"],
    ]);
    const [{ rates, plain }] = await named(sheet, sheet.area("A1:B4"));
    expect([rates.q, plain]).toEqual([[0.1, 0.2], false]);
  });

  test("shows an open last age as its formula reads it, closed or not", async () => {
    const values = [
      ["x", "qx"],
      [83, 0.1],
      [84, 0.2],
      ["85+", 1],
    ];
    const area = { sheet: "Data", row: 0, column: 0, rows: 4, columns: 2 };
    for (const [close, q] of [
      [false, [0.1, 0.2]],
      [true, [0.1, 0.2, 1]],
    ]) {
      const { rates, basis } = examineTables({ values, area, close }).tables[0].reading.value;
      expect(rates.q).toEqual(q);
      expect(basis).toContain(`q=${q.join(" ")})`);
    }
  });

  test("may be an imported select table", async () => {
    const sheet = openSheet();
    const { plan, area } = await planImport({ bytes: Buffer.from(xtbml()), name: "t1.xml", language: "id" });
    await named(sheet, { ...area, sheet: await sheet.workbook.addSheet(plan) });
    await sheet.set("A12", "=LIFE.TPX(40,3,TABLE_0)");

    expect(await sheet.errors()).toEqual([]);
    expect(await sheet.value("A12")).toBeCloseTo(0.999 * 0.998 * 0.995, 12);
  });
});

test.each(BUILT_IN_NAMES)("%s, put on a sheet, reads back and gives the built-in table's premium", (name) => {
  for (const language of ["en", "id"]) {
    const [{ cells }] = planBuiltIn(name, language).plan.blocks;
    expect(readTable(cells, { argument: "table" }).rates).toEqual(builtInRates(name));
    const premium = (table) => value("LIFE.PREMIUM", 40, "life", 1000, 0.05, table);
    expectNear(premium(cells), premium(name), 1e-10);
  }
});

describe("the ranking of the laws", () => {
  const ranked = (basis, from, to) => fitLaws({ basis, method: "ls", from, to, language: "en" });

  test("holds every law, and of those that fit exactly puts the simplest first", () => {
    const fits = ranked("SULT", 30, 90);
    expect(fits.map(({ law }) => law).sort()).toEqual([...LAW_NAMES].sort());
    expect(fits.slice(0, 2).map(({ law }) => law)).toEqual(["makeham", "siler"]);
    const errors = fits.map(({ fit }) => Math.round(1e4 * fit.value.rmse));
    expect(errors).toEqual(errors.toSorted((a, b) => a - b));
  });

  test("puts the laws that have no fit last", () => {
    const fitted = ranked("TMPI2023M", 0, 5).map(({ fit }) => fit.value !== undefined);
    expect(fitted).toEqual(fitted.toSorted().reverse());
    expect(new Set(fitted).size).toBe(2);
  });
});
