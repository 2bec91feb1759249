import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { outline, sample } from "../../src/taskpane/shared/chart/thin";
import { followSelection } from "../../src/taskpane/shared/followSelection";
import { insertCells } from "../../src/taskpane/shared/insertCells";
import { paneMessages } from "../../src/taskpane/shared/labels";
import { readEntry, writeEntry } from "../../src/taskpane/shared/numberEntry";
import { worded } from "../../src/taskpane/shared/worker/protocol";
import { openSheet } from "../support/univer";

describe("number fields", () => {
  test.each([
    ["0,58", {}, 0.58],
    ["5,2", { percent: true }, 0.052],
    ["5.125", { percent: true }, 0.05125],
    ["5.2%", {}, 0.052],
    ["50.000", { money: true }, 50_000],
    ["Rp 100,000,000", { money: true }, 100_000_000],
    ["1.100", { max: 100 }, 1.1],
  ])("%s under %o is %d", (typed, rules, value) => expect(readEntry(typed, rules)).toEqual({ value }));

  test.each([
    ["1.100", {}, /thousands or decimals/],
    ["", {}, /Type a number/],
    ["2.5", { integer: true }, /whole number/],
    ["120", { percent: true, max: 1 }, /100 or less/],
  ])("%s under %o is refused", (typed, rules, reason) => expect(readEntry(typed, rules).problem.en).toMatch(reason));

  test("what a field shows reads back to its value", () => {
    const values = fc.tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.integer({ min: 0, max: 9 }));
    const rules = fc.constantFrom({}, { percent: true }, { money: true });
    const property = fc.property(values, rules, fc.constantFrom("en", "id"), ([digits, places], rule, language) => {
      for (const value of [Number(`${digits}e-${places}`), Number(`${digits % 10_000}e-3`)]) {
        expect(readEntry(writeEntry(value, rule, language), rule).value).toBe(value);
      }
    });
    fc.assert(property, { seed: 1 });
  });
});

describe("inserting cells", () => {
  const block = (source?) => ({
    rows: 2,
    columns: 2,
    source,
    plan: ({ row, column }) => ({ blocks: [{ row, column, cells: [["new"]] }], styles: [] }),
  });

  test("uses the selected cell when there is room", async () => {
    const sheet = openSheet();
    await sheet.workbook.select(sheet.area("C5"));
    expect(await insertCells(sheet.workbook, block())).toEqual(sheet.area("C5:D6"));
    expect(await sheet.value("C5")).toBe("new");
  });

  test.each(["mine", '=""', "=SEQUENCE(3)"])("goes aside from %s", async (content) => {
    const sheet = openSheet();
    await sheet.set(content === "=SEQUENCE(3)" ? "B1" : "B3", content);
    const before = await sheet.values("A1:B3");
    await sheet.workbook.select(sheet.area("A2"));
    expect(await insertCells(sheet.workbook, block())).toEqual(sheet.area("D2:E3"));
    expect(await sheet.values("A1:B3")).toEqual(before);
  });

  test("stays out of the blanks in the range that it refers to", async () => {
    const sheet = openSheet();
    await sheet.set("A1", 1);
    await sheet.set("C9", 2);
    await sheet.workbook.select(sheet.area("A4"));
    expect(await insertCells(sheet.workbook, block(sheet.area("A1:C9")))).toEqual(sheet.area("E4:F5"));
  });
});

describe("following the selection", () => {
  /** A workbook whose reads end only when the test says so. */
  function follow() {
    const reads = [];
    const states = [];
    let listener;
    let area = { sheet: "S", row: 0, column: 0, rows: 1, columns: 1 };
    const workbook = {
      watch: (next) => ((listener = next), () => undefined),
      selection: async () => area,
      read: ({ rows }) =>
        new Promise((resolve) =>
          reads.push((cell) => resolve({ values: Array(rows).fill([cell]), numberFormats: [], date1904: false })),
        ),
    };
    followSelection(workbook, 5, { edited: false }, (state) => states.push(state));
    return {
      reads,
      latest: () => states.at(-1),
      select(row, rows) {
        area = { ...area, row, rows };
        listener("selection");
      },
      edit: () => listener("cells"),
      started: (count) => vi.waitFor(() => expect(reads).toHaveLength(count), 60_000),
      async settled() {
        const count = states.length;
        await vi.waitUntil(() => states.length > count && states.at(-1).progress === undefined, 60_000);
        return states.at(-1);
      },
    };
  }

  async function holding(cell) {
    const sheet = follow();
    sheet.select(0, 9);
    await sheet.started(1);
    sheet.reads[0](cell);
    return { sheet, held: (await sheet.settled()).selection };
  }

  test("a slow read does not replace a later one", async () => {
    const sheet = follow();
    sheet.select(0, 9);
    await sheet.started(1);
    sheet.select(20, 9);
    await sheet.started(2);
    sheet.reads[1]("later");
    sheet.reads[0]("earlier");
    expect((await sheet.settled()).selection.values[0]).toEqual(["later"]);
  });

  test("a click elsewhere keeps the data without reading it again, and so do empty cells", async () => {
    const { sheet, held } = await holding(5);
    sheet.select(30, 1);
    expect((await sheet.settled()).selection).toBe(held);
    expect(sheet.reads).toHaveLength(1);
    sheet.select(30, 20);
    await sheet.started(2);
    sheet.reads[1](null);
    expect((await sheet.settled()).selection).toBe(held);
  });

  test.each([5, 6])("an edit has it read again; it is new only if it changed (now %d)", async (cell) => {
    const { sheet, held } = await holding(5);
    sheet.edit();
    sheet.select(30, 1);
    await sheet.started(2);
    sheet.reads[1](cell);
    const { selection } = await sheet.settled();
    expect([selection.values[0], selection === held]).toEqual([[cell], cell === 5]);
  });

  test("millions of cells are refused unread", async () => {
    const sheet = follow();
    await sheet.settled();
    sheet.select(0, 4_000_000);
    expect((await sheet.settled()).problem.en).toContain("4,000,000 cells");
    expect(sheet.reads).toEqual([]);
  });
});

test("messages leave a worker as texts, however deep", () => {
  const crossed = structuredClone(worded({ notes: [paneMessages.inserted({ place: "A1" })], y: Float64Array.of(1) }));
  expect(crossed).toEqual({
    notes: [{ code: "pane.inserted", en: "Inserted at A1.", id: "Disisipkan di A1." }],
    y: Float64Array.of(1),
  });
});

test("a long series is thinned without losing a spike, and a cloud keeps its spread", () => {
  const y = Array.from({ length: 200_000 }, (_, index) => (index === 77_777 ? 50 : Math.sin(index * index)));
  for (const kept of [outline(y), sample(y)]) {
    expect(kept).toContain(77_777);
    expect(kept.length).toBeLessThan(2000);
  }
  // A third of a sine's values lie within a half of zero.
  expect(sample(y).filter((index) => Math.abs(y[index]) < 0.5).length / sample(y).length).toBeCloseTo(1 / 3, 1);
});
