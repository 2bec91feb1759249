import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { valuesOf } from "../../src/documents/book";
import { readXlsx } from "../../src/documents/xlsx/readXlsx";
import { Problem } from "../../src/engine/message";
import { links, opened, partsOf, refusal, zipped } from "./files";

const open = (rows, options?) => opened(zipped(partsOf(rows, options)));
const row = (cells, number = 1) => `<row r="${number}">${cells}</row>`;
const formulaIn = async (stored) => (await open(row(`<c r="A1"><f>${stored}</f><v>7</v></c>`))).cells.A1;
const SHEET = "xl/worksheets/sheet1.xml";

describe("cells", () => {
  test("text stays text, and an error is told from its name", async () => {
    const { sheet, cells } = await open(
      row(
        `<c r="B2" t="inlineStr"><is><t>5.25 %</t></is></c><c r="C2" t="str"><v>#N/A</v></c>` +
          `<c r="D2" t="e"><v>#N/A</v></c><c r="E2" t="b"><v>1</v></c><c r="F2"><v>5.25E-2</v></c><c r="Z2" s="1"/>`,
        2,
      ),
    );
    expect(valuesOf(sheet, "rates.xlsx")).toEqual([
      Array(6).fill(null),
      [null, "5.25 %", "#N/A", "#N/A", true, 0.0525],
    ]);
    expect([cells.C2.error, cells.D2.error]).toEqual([undefined, true]);
  });

  test("rows and cells need no address, and tags may have a prefix", async () => {
    const parts = partsOf(`<row><c><v>1</v></c><c r="C1"><v>2</v></c><c><v>3</v></c></row><row><c><v>4</v></c></row>`);
    parts[SHEET] = parts[SHEET].replace(/<(\/?)/g, "<$1x:").replace("xmlns=", "xmlns:x=");
    expect(valuesOf((await opened(zipped(parts))).sheet, "")).toEqual([
      [1, null, 2, 3],
      [4, null, null, null],
    ]);
  });

  test("a part may be in UTF-16", async () => {
    const parts = partsOf(row(`<c r="A1" t="str"><v>qₓ</v></c>`));
    const { cells } = await opened(zipped({ ...parts, [SHEET]: Buffer.from(`\ufeff${parts[SHEET]}`, "utf16le") }));
    expect(cells.A1.value).toBe("qₓ");
  });

  test.each(["1", "true"])("dates from 1904 (%s) move to 1900, and times and numbers stay", async (flag) => {
    const cells = `<c r="A1" s="1"><v>42369</v></c><c r="B1" s="2"><v>0.5</v></c><c r="C1"><v>42369</v></c>`;
    const { sheet } = await open(row(cells), { settings: `<workbookPr date1904="${flag}"/>` });
    expect(valuesOf(sheet, "")).toEqual([[43831, 0.5, 42369]]);
  });

  test("one far cell does not make a huge rectangle", async () => {
    const { sheet } = await open(row(`<c r="XFD1048576"><v>1</v></c>`, 1048576));
    expect(() => valuesOf(sheet, "rates.xlsx")).toThrow(/too large/);
  });
});

describe("formulas", () => {
  test.each([
    "_xldudf_CIR_PREMIUM",
    "_xldudf_CIR.PREMIUM",
    "_xldudf_AKT_CIR_PREMIUM",
    "_xldudf_my_own_ns_cir_premium",
    "_xludf.CIR.PREMIUM",
    "[2]!CIR.PREMIUM",
    "[2]!_xldudf_AKT_CIR_PREMIUM",
    "AKT.CIR.PREMIUM",
  ])("%s is our function", async (name) => {
    const { formula } = await formulaIn(`2*${name}(30,"${name}(")`);
    expect(formula).toBe(`=2*CIR.PREMIUM(30,"${name}(")`);
  });

  test("Excel's own functions keep their names", async () => {
    expect((await formulaIn("_xlfn.STDEV.S(B1:B9)+RATE(1,2,3)+VAR(B:B)")).formula).toBe(
      "=STDEV.S(B1:B9)+RATE(1,2,3)+VAR(B:B)",
    );
  });

  test("shared formulas are spelled out, and a spill's reference becomes its range", async () => {
    const { cells } = await open(
      row(
        `<c r="A1" cm="1"><f t="array" ref="A1:A2">_xlfn.SEQUENCE(2)</f><v>1</v></c><c r="B1"><f t="shared" si="0" ref="B1:B2">A1*2</f></c>`,
      ) +
        row(
          `<c r="A2"><v>2</v></c><c r="B2"><f t="shared" si="0"/></c><c r="C2"><f>SUM(_xlfn.ANCHORARRAY(Data!$A$1))</f></c>`,
          2,
        ),
    );
    expect(cells.A1).toMatchObject({ formula: "=SEQUENCE(2)", spill: { row: 0, column: 0, rows: 2, columns: 1 } });
    expect([cells.A2.formula, cells.B2.formula, cells.C2.formula]).toEqual([
      undefined,
      "=A2*2",
      "=SUM(Data!$A$1:$A$2)",
    ]);
  });

  test.each(["[1]Rates!A1", "SUM(Rates[rate])", "_xldudf_OTHER_PRICE(1)", "[1]!Macro(1)"])(
    "%s keeps its value, and is listed",
    async (stored) => {
      const { cells, leftOut } = await open(row(`<c r="B1"><f>${stored}</f><v>7</v></c>`));
      expect(cells.B1).toEqual({ row: 0, column: 1, value: 7 });
      expect(leftOut.map(({ en }) => en)).toEqual([expect.stringContaining("(1, the first at Data!B1)")]);
    },
  );

  test("names keep their scope, and print areas are not names", async () => {
    const { book } = await open("", {
      names:
        `<definedName name="TMI">Data!$A$1:$B$9</definedName><definedName name="i" localSheetId="0">0.05</definedName>` +
        `<definedName name="_xlnm.Print_Area" localSheetId="0">Data!$A$1</definedName>`,
    });
    expect(book.names).toEqual([
      { name: "TMI", formula: "=Data!$A$1:$B$9" },
      { name: "i", formula: "=0.05", sheet: "Data" },
    ]);
  });
});

test("what is left out is listed in both languages", async () => {
  const after =
    `<sheetProtection sheet="1"/><conditionalFormatting sqref="A1"><cfRule type="expression" priority="1"><formula>1</formula></cfRule></conditionalFormatting>` +
    `<dataValidations><dataValidation type="whole" sqref="A1"><formula1>1</formula1></dataValidation></dataValidations>`;
  const { leftOut } = await opened(zipped({ ...partsOf("", { after }), "xl/pivotTables/pivotTable1.xml": "<a/>" }));
  expect(leftOut.map(({ values }) => values.feature).sort()).toEqual([
    "conditional",
    "pivots",
    "protection",
    "validation",
  ]);
  for (const { en, id } of leftOut)
    expect([en, id]).toEqual([expect.stringMatching(/^Left out: /), expect.stringMatching(/^Tidak disertakan: /)]);
});

describe("files that are refused", () => {
  const compound = (stream) =>
    Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.alloc(504), Buffer.from(stream, "utf16le")]);
  const sound = partsOf(row(`<c r="A1"><v>0.0525</v></c>`));
  const changedDigit = Buffer.from(zipped(sound, 0));
  changedDigit.write("9", changedDigit.indexOf("0525"));

  test.each([
    ["an .xls", compound("Workbook"), "oldFormat", /save it as an Excel Workbook/, /simpan sebagai/],
    ["a protected file", compound("EncryptedPackage"), "protected", /remove the password/, /hapus kata sandi/],
    ["a file cut short", zipped(sound).slice(0, 700), "damaged", /Download it again/, /Unduh ulang/],
    ["an empty file", new Uint8Array(), "damaged", /cut short/, /terpotong/],
    ["a changed byte", changedDigit, "damaged", /Download it again/, /Unduh ulang/],
    ["a missing sheet", zipped({ ...sound, [SHEET]: "" }), "damaged", /Download it again/, /Unduh ulang/],
    ["an .ods", zipped({ "content.xml": "<a/>" }), "otherFormat", /save it as .xlsx/, /simpan sebagai .xlsx/],
    [
      "a .docx",
      zipped({ "_rels/.rels": links(["officeDocument", "d.xml"]), "d.xml": "<document/>" }),
      "otherFormat",
      /not an/,
      /bukan/,
    ],
  ])("%s", async (_, bytes, code, en, id) => {
    const reason = await refusal(bytes);
    expect([reason.code, reason.en, reason.id]).toEqual([
      `xlsx.${code}`,
      expect.stringMatching(en),
      expect.stringMatching(id),
    ]);
  });

  test("a file that unpacks past the limit, whatever its headers claim", async () => {
    const bomb = Buffer.from(zipped({ ...sound, [SHEET]: new Uint8Array(11 * 2 ** 20).fill(32) }, 1));
    expect((await refusal(bomb)).en).toContain("limit of 10 MB");
    bomb.writeUInt32LE(100, bomb.indexOf(SHEET) - 8);
    bomb.writeUInt32LE(100, bomb.lastIndexOf(SHEET) - 22);
    expect((await refusal(bomb)).en).toContain("limit of 10 MB");
  });

  const long = `<c><f t="shared" si="0">${"1+".repeat(4000)}1</f></c>`;
  test.each([
    ["a spill over the whole sheet", partsOf(row(`<c r="A1"><f t="array" ref="A1:XFD1048576">1</f></c>`))],
    ["a long formula shared by many cells", partsOf(row(long + `<c><f t="shared" si="0"/></c>`.repeat(2000)))],
    ["one part used as many sheets", partsOf(" ".repeat(100_000), { sheets: 200 })],
  ])("%s", async (_, parts) => {
    expect((await refusal(zipped(parts))).code).toBe("xlsx.unpacksTooLarge");
  });

  test("pictures do not count towards the limit", async () => {
    const { cells } = await opened(zipped({ ...sound, "xl/media/image1.png": new Uint8Array(11 * 2 ** 20) }, 0));
    expect(cells.A1.value).toBe(0.0525);
  });
});

describe("fuzzing", () => {
  const parts = partsOf(
    row(`<c r="A1" s="1"><v>43831</v></c><c r="B1"><f t="array" ref="B1:B2">A1+{1;2}</f><v>43832</v></c>`),
    {
      before: `<cols><col min="1" max="2" width="12"/></cols>`,
      after: `<mergeCells><mergeCell ref="C1:D1"/></mergeCells><dataValidations><dataValidation type="list" sqref="E1"><formula1>"a,b"</formula1></dataValidation></dataValidations>`,
      names: `<definedName name="TMI">Data!$A$1</definedName>`,
    },
  );
  const outcomeOf = (bytes) => readXlsx(bytes, "rates.xlsx").catch((error) => error);

  test("damaged bytes give the same values or a message", async () => {
    const sound = zipped(parts);
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(fc.noBias(fc.nat(sound.length - 1)), fc.integer({ min: 1, max: 255 }), async (at, flip) => {
        const outcome = await outcomeOf(sound.map((byte, index) => (index === at ? byte ^ flip : byte)));
        seen.add(outcome instanceof Problem);
        if (!(outcome instanceof Problem)) expect(valuesOf(outcome.book.sheets[0], "")).toEqual([[43831, 43832]]);
      }),
      { seed: 1, numRuns: 250 },
    );
    expect(seen.size).toBe(2);
  });

  test("strange XML gives a sound book or a message", async () => {
    const odd = fc.constantFrom(
      "",
      "-1",
      "0",
      "1.5",
      "1e99",
      "NaN",
      "A0",
      "XFE1",
      "A:A",
      "true",
      "<",
      "&",
      "s",
      "__proto__",
    );
    let books = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(SHEET, "xl/workbook.xml"),
        fc.noBias(fc.nat(999)),
        odd,
        async (path, which, text) => {
          const spots = [...parts[path].matchAll(/(?<==")[^"]*|(?<=>)[^<]+/g)];
          const { index, 0: old } = spots[which % spots.length];
          const changed = parts[path].slice(0, index) + text + parts[path].slice(index + old.length);
          const outcome = await outcomeOf(zipped({ ...parts, [path]: changed }, 0));
          if (outcome instanceof Problem) return;
          books++;
          const [{ cells, merges, columnWidths }] = outcome.book.sheets;
          for (const { row, column } of [...cells, ...merges])
            expect([row, column].every((n) => Number.isInteger(n) && n >= 0)).toBe(true);
          for (const value of [...cells.map((cell) => cell.value), ...Object.values(columnWidths)])
            expect(value).not.toBeNaN();
        },
      ),
      { seed: 1, numRuns: 250 },
    );
    expect(books).toBeGreaterThan(60);
  });
});
