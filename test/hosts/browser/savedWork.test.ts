import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readWork, writeWork } from "../../../src/hosts/browser/storage/savedWork";
import { WORK_KEY, WorkStore } from "../../../src/hosts/browser/storage/workStore";
import { openSheet } from "../../support/univer";

/** Saved by the first release. Never change it: every later release must open it. */
const VERSION_1 = readFileSync(new URL("savedWork.v1.txt", import.meta.url), "utf8");

async function expectTheSample({ value, values, shown, workbook, errors }) {
  expect(await shown("Example!H5")).toEqual([["1,234,941.49"]]);
  expect(await values("Mine!A1:A3")).toEqual([["=1+1"], ["007"], [true]]);
  expect(await workbook.names()).toEqual(["Rates"]);
  expect(await value("Mine!C1")).toBe("kappa");
  expect(await value("Mine!D1")).toBe(await value("Example!H8"));
  expect(await value("Mine!D6")).toBe(60);
  expect([...(await errors("Example")), ...(await errors("Mine"))]).toEqual([]);
}

test("work saved in version 1 opens, with its formats, texts, names and spills", async () => {
  expect(WORK_KEY).toBe("aktuaria.sheet");
  await expectTheSample(openSheet({ data: readWork(VERSION_1) }));
});

test("work saved today opens again in place of another workbook", async () => {
  const first = openSheet({ data: readWork(VERSION_1) });
  const second = openSheet();
  await second.set("A1", "=SEQUENCE(9,9)");
  second.spreadsheet.open(readWork(writeWork(first.spreadsheet.save())));
  await expectTheSample(second);
});

describe("work that cannot be opened", () => {
  const changed = (change) => {
    const work = JSON.parse(VERSION_1);
    change(work);
    return JSON.stringify(work);
  };

  test.each([
    ["nothing", ""],
    ["null", "null"],
    ["cut short", VERSION_1.slice(0, -9)],
    ["another program's", '{"version":1}'],
    ["without a version", changed((work) => delete work.version)],
    ["without sheets", changed((work) => (work.workbook.sheetOrder = []))],
    ["with a sheet missing", changed((work) => delete work.workbook.sheets.first)],
    ["with cells that are not cells", changed((work) => (work.workbook.sheets.first.cellData[0] = "x"))],
    ["with a billion rows", changed((work) => (work.workbook.sheets.first.rowCount = 1e9))],
  ])("%s", (_name, text) => expect(() => readWork(text)).toThrow(/damaged/));

  test("from a newer release", () => {
    expect(() => readWork(changed((work) => (work.version = 2)))).toThrow(/newer Aktuaria \(format 2\)/);
  });
});

describe("the store", () => {
  function storageOf(room) {
    const items = new Map();
    return () => ({
      getItem: (key) => items.get(key) ?? null,
      setItem(key, text) {
        if (text.length > room) throw new DOMException("full", "QuotaExceededError");
        items.set(key, text);
      },
    });
  }

  test("keeps the last work that fitted", () => {
    const store = new WorkStore(storageOf(5));
    expect([store.save("one"), store.save("too long"), store.stored()]).toEqual(["saved", "refused", "one"]);
    expect(store.save("two")).toBe("saved");
  });

  test("is not written by a tab that has not seen what is in it", () => {
    const storage = storageOf(99);
    const [first, second] = [new WorkStore(storage), new WorkStore(storage)];
    expect([first.save("first"), second.save("second"), first.stored()]).toEqual(["saved", "occupied", "first"]);
    second.adopt("first");
    expect([second.save("second"), first.save("again"), first.stored()]).toEqual(["saved", "occupied", "second"]);
  });

  test("copes with a browser that forbids storage", () => {
    const store = new WorkStore(() => {
      throw new DOMException("denied", "SecurityError");
    });
    expect([store.stored(), store.save("work")]).toEqual([null, "refused"]);
  });
});
