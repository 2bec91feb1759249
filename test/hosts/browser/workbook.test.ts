import { ICommandService, IUniverInstanceService, UndoCommand } from "@univerjs/core";
import { SetSelectionsOperation } from "@univerjs/sheets";
import { describe, expect, test, vi } from "vitest";
import { sheetAddress } from "../../../src/studies/address";
import { openSheet } from "../../support/univer";

const plan = (name, cells = [], more = {}) => ({
  name,
  blocks: [{ row: 0, column: 0, cells }],
  styles: [],
  charts: [],
  ...more,
});
const names = ({ book }) => book.getSheets().map((sheet) => sheet.getName());
const TEXTS = [
  "=1+1",
  "+62",
  "-5",
  "@SUM(A1)",
  "007",
  "5%",
  "TRUE",
  "2020-01-02",
  "'a",
  "<img src=x onerror=alert(1)>",
];

describe("writing", () => {
  test("text stays text, in a new sheet and over a formula", async () => {
    const { workbook, set, values, evaluate } = openSheet();
    const column = TEXTS.map((text) => [text]);
    await set(
      "A1",
      TEXTS.map(() => ["=2*3"]),
    );
    await workbook.write("Sheet1", plan("", column));
    await workbook.addSheet(plan("New", column));
    for (const sheet of ["Sheet1", "New"]) {
      expect(await values(`${sheet}!A1:A10`)).toEqual(column);
      expect((await evaluate(`=ISTEXT(${sheet}!A1:A10)`)).flat()).toEqual(TEXTS.map(() => true));
    }
  });

  test("null leaves a cell alone, a style leaves its value, and an empty text clears it", async () => {
    const { workbook, set, values, shown, area } = openSheet();
    await set("A1", [[0.05, "=A1*2", "gone", "007"]]);
    const styles = [
      { area: area("A1:B1"), style: { numberFormat: "0.0%" } },
      { area: area("D1"), style: { bold: true } },
    ];
    await workbook.write("Sheet1", plan("", [[null, null, ""]], { styles }));
    expect(await values("A1:D1")).toEqual([[0.05, 0.1, null, "007"]]);
    expect(await shown("A1:B1")).toEqual([["5.0%", "10.0%"]]);
  });

  test("styles add up, borders go round the whole area, and columns only widen", async () => {
    const { workbook, spreadsheet, area } = openSheet();
    const look = {
      styles: [
        { area: area("A1:B3"), style: { bold: true, fill: "#ffee00", borderTop: true, borderBottom: true } },
        { area: area("B2"), style: { bold: false, italic: true } },
        { area: area("A5:C5"), style: { merge: true } },
      ],
      columnWidths: { 0: 30 },
    };
    await workbook.write("Sheet1", plan("", [], look));
    await workbook.addSheet(plan("New", [], look));
    for (const sheet of spreadsheet.book.getSheets()) {
      const edges = [0, 1, 2].map((row) => Object.keys(sheet.getCellStyle(row, 0).bd ?? {}));
      expect(edges).toEqual([["t"], [], ["b"]]);
      expect(sheet.getCellStyle(1, 1)).toMatchObject({ bl: 0, it: 1, bg: { rgb: "#ffee00" } });
      expect(sheet.getMergeData()).toMatchObject([{ startRow: 4, endRow: 4, startColumn: 0, endColumn: 2 }]);
      await workbook.write(sheet.getName(), plan("", [], { columnWidths: { 0: 5 } }));
      expect(sheet.getColumnWidth(0)).toBeGreaterThan(30 * 7);
    }
  });

  test("the sheet grows for cells beyond its edge", async () => {
    const { set, evaluate } = openSheet();
    await set("CZ5000", 7);
    expect(await evaluate("=SUM(CZ:CZ)")).toEqual([[7]]);
  });

  test("one Undo takes back a whole write", async () => {
    const { workbook, spreadsheet, set, values } = openSheet();
    await set("A1", "mine");
    await workbook.write("Sheet1", plan("", [[1, 2]], { columnWidths: { 0: 40, 1: 40 } }));
    spreadsheet.injector.get(IUniverInstanceService).focusUnit(spreadsheet.book.getUnitId());
    await spreadsheet.commands.executeCommand(UndoCommand.id);
    expect(await values("A1:B1")).toEqual([["mine", null]]);
  });
});

describe("a new sheet", () => {
  test("gets a fresh name, is shown, and is calculated", async () => {
    const { workbook, value } = openSheet();
    expect(await workbook.addSheet(plan("sheet1", [[2, { formula: "=A1*21" }]]))).toBe("sheet1 (2)");
    expect(await workbook.selection()).toEqual({ sheet: "sheet1 (2)", row: 0, column: 0, rows: 1, columns: 1 });
    expect(await value("B1")).toBe(42);
  });

  test("is taken away again when building it fails", async () => {
    const { workbook, spreadsheet } = openSheet();
    const failing = spreadsheet.injector.get(ICommandService).beforeCommandExecuted(({ id }) => {
      if (id !== SetSelectionsOperation.id) return;
      failing.dispose();
      throw new Error("half-way");
    });
    await expect(workbook.addSheet(plan("Study", [[1]]))).rejects.toThrow("half-way");
    expect(names(spreadsheet)).toEqual(["Sheet1"]);
  });

  test.each(["<b>x<b>", "=1+1", "it's (2)", 'a "b", c; d', "Données #1"])(
    "named %s can be referred to",
    async (name) => {
      const { workbook, evaluate } = openSheet();
      const area = { sheet: await workbook.addSheet(plan(name, [[7]])), row: 0, column: 0, rows: 1, columns: 1 };
      await workbook.addName("Seven", area);
      expect(area.sheet).toBe(name);
      expect(await evaluate(`=${sheetAddress(area)}+Seven`)).toEqual([[14]]);
      expect(await workbook.namedArea("seven")).toEqual(area);
    },
  );
});

test("a sheet's name loses what Univer could not refer to", async () => {
  expect(await openSheet().workbook.addSheet(plan("@a!b"))).toBe("ab");
});

describe("reading", () => {
  test("gives blanks, booleans, errors, spills and formats", async () => {
    const { workbook, set, area } = openSheet();
    await set("A1", [[null, false, "=1/0", "=SEQUENCE(1,2)/3"]]);
    await workbook.write("Sheet1", plan("", [], { styles: [{ area: area("E1"), style: { numberFormat: "0.00" } }] }));
    expect(await workbook.read(area("A1:E1"))).toEqual({
      values: [[null, false, "#DIV/0!", 1 / 3, 2 / 3]],
      numberFormats: [["General", "General", "General", "General", "0.00"]],
      date1904: false,
    });
  });

  test("a spill and an empty formula count as content, and a style does not", async () => {
    const { workbook, set, area } = openSheet();
    await workbook.write("Sheet1", plan("", [], { styles: [{ area: area("A1:H9"), style: { bold: true } }] }));
    expect(await workbook.usedArea("Sheet1")).toBeNull();
    await set("B2", [['=""', "=SEQUENCE(3,2)"]]);
    expect(await workbook.usedArea("Sheet1")).toEqual(area("B2:D4"));
    const empty = await Promise.all(["B2", "D4", "B3:B9", "E1:H9"].map((cells) => workbook.isEmpty(area(cells))));
    expect(empty).toEqual([false, false, true, true]);
  });

  test("the selection is cut to the used range", async () => {
    const { workbook, set, area } = openSheet();
    await set("B2", [
      [1, 2],
      [3, 4],
    ]);
    await workbook.select(area("C1:C1000"));
    expect(await workbook.selection()).toEqual(area("C2:C3"));
    await workbook.select(area("F7:G9"));
    expect(await workbook.selection()).toEqual(area("F7"));
  });

  test("200,000 rows come in pieces, and can be cancelled between them", async () => {
    const { workbook, area } = openSheet();
    const cells = Array.from({ length: 200_000 }, (_, row) => [row]);
    await workbook.addSheet(plan("Long", cells));
    const shares = [];
    const { values } = await workbook.read(area("A1:A200000"), { onProgress: (share) => shares.push(share) });
    expect(values.every(([value], row) => value === row) && values.length).toBe(200_000);
    expect([shares.length, shares.at(-1)]).toEqual([10, 1]);
    const stop = new AbortController();
    const cancelled = workbook.read(area("A1:A200000"), { signal: stop.signal, onProgress: () => stop.abort() });
    await expect(cancelled).rejects.toMatchObject({ name: "AbortError" });
  });

  test("a sheet that is gone is named in the message", async () => {
    const { workbook, area } = openSheet();
    await expect(workbook.read(area("Gone!A1"))).rejects.toThrow(/"Gone"/);
  });
});

test("a name is listed, and cannot be taken twice in any letter case", async () => {
  const { workbook, area } = openSheet();
  await workbook.addName("TMI2019_M", area("B2:B9"));
  await expect(workbook.addName("tmi2019_m", area("C2"))).rejects.toThrow("is taken");
  expect(await workbook.names()).toEqual(["TMI2019_M"]);
  expect(await workbook.namedArea("TMI2019_M")).toEqual(area("B2:B9"));
  expect(await workbook.namedArea("B2")).toBeNull();
});

test("a watcher is told what changed", async () => {
  const { workbook, set, area } = openSheet();
  const listener = vi.fn();
  const stop = workbook.watch(listener);
  await workbook.select(area("B2"));
  await vi.waitUntil(() => listener.mock.calls.length > 0, 60_000);
  expect(listener.mock.calls).toEqual([["selection"]]);
  await set("A1", 1);
  await vi.waitUntil(() => listener.mock.calls.length > 1, 60_000);
  expect(listener).toHaveBeenLastCalledWith("cells");
  stop();
});

test("a new sheet has its hidden rows and drop-down lists, and a list stays with its cell", async () => {
  const { spreadsheet, workbook, set, value } = openSheet();
  const choices = [{ area: { row: 1, column: 0, rows: 1, columns: 1 }, values: ["term", "whole"] }];
  await workbook.addSheet(plan("Study", [["stored"], ["term"]], { hiddenRows: [0], choices }));
  const sheet = spreadsheet.book.getActiveSheet();
  expect([sheet.getRowVisible(0), sheet.getRowVisible(1), await value("A1")]).toEqual([false, true, "stored"]);
  await set("A2", "");
  const reopened = openSheet({ data: JSON.parse(JSON.stringify(spreadsheet.save())) }).spreadsheet;
  const cells = reopened.cells(reopened.book.getSheetBySheetName("Study"));
  expect([cells.choices(0, 0), cells.choices(1, 0)]).toEqual([undefined, ["term", "whole"]]);
});
