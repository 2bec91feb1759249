import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readFile } from "../../src/cells/files/readFile";
import { readTable } from "../../src/cells/table/readTable";
import { value } from "../support/calls";
import { refusal, resultOrRefusal, SEEDED } from "./reading";
import { RATES, SOA_CSV, xtbml, xtbmlOf, xtbmlTable } from "./tableFiles";

const open = (content, options = {}) =>
  readFile(Buffer.from(content), { name: "data.csv", language: "en", ...options });
const cellsOf = (content, options) => open(content, options).cells;
const ratesOf = (content, options) => readTable(cellsOf(content, options), { argument: "table" }).rates;

describe("CSV", () => {
  test("every encoding, separator, decimal mark and line end gives the same cells", () => {
    const encodings = [
      (text) => Buffer.from(text),
      (text) => Buffer.from(`\uFEFF${text}`),
      (text) => Buffer.from(text, "utf16le"),
      (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
      (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
      (text) => Buffer.from(text.replace("‰", "\x89"), "latin1"),
    ];
    const styles = fc.tuple(
      ...[encodings, [",", ";", "\t", "|"], [".", ","], ["\n", "\r\n", "\r"], [true, false], [true, false]].map(
        (options) => fc.constantFrom(...options),
      ),
    );
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: -999, max: 99999 }), { minLength: 3 }),
        styles,
        (digits, [encode, separator, mark, end, quoted, declared]) => {
          const rows = [
            ["Âge", "qx ‰"],
            ...digits.map((value, age) => [String(age), (value / 100).toFixed(2).replace(".", mark)]),
          ];
          const field = (text) => (quoted || text.includes(separator) ? `"${text}"` : text);
          const lines = [
            ...(declared ? [`sep=${separator}`] : []),
            ...rows.map((row) => row.map(field).join(separator)),
            "",
          ];
          expect(cellsOf(encode(lines.join(end)))).toEqual([
            rows[0],
            ...digits.map((value, age) => [age, value / 100]),
          ]);
        },
      ),
      SEEDED,
    );
  });

  test.each([
    ["one column with decimal commas", "Bunga\n5,75\n5,5\n6", [["Bunga"], [5.75], [5.5], [6]]],
    ["one column of rising rates", "4,25\n4,5\n5,75", [[4.25], [4.5], [5.75]]],
    [
      "ages and survivors with no header",
      "0,100000\n1,99198\n2,99120",
      [
        [0, 100000],
        [1, 99198],
        [2, 99120],
      ],
    ],
    [
      "a title above semicolons",
      "Rates, monthly\n1;5,5\n2;5,75",
      [
        ["Rates, monthly", null],
        [1, 5.5],
        [2, 5.75],
      ],
    ],
    [
      "a quoted header that ends in another separator",
      'Month,"Rate, monthly&nbsp;"\n1,5.1\n2,5.6',
      [
        ["Month", "Rate, monthly&nbsp;"],
        [1, 5.1],
        [2, 5.6],
      ],
    ],
    [
      "columns lined up with spaces",
      "Age   qx\n0     0,01\n1     0,02",
      [
        ["Age", "qx"],
        [0, 0.01],
        [1, 0.02],
      ],
    ],
    [
      "thousands that another cell settles",
      "1;15.250\n2;15.175,50",
      [
        [1, 15250],
        [2, 15175.5],
      ],
    ],
    [
      "thousands that nothing settles",
      "1;15.250\n2;15.175",
      [
        [1, "15.250"],
        [2, "15.175"],
      ],
    ],
    [
      "dates that a row settles",
      "03/04/2020,1.5\n13/04/2020,.",
      [
        [43924, 1.5],
        [43934, "."],
      ],
    ],
    [
      "dates that no row settles",
      "03/04/2020,1.5\n03/05/2020,2",
      [
        ["03/04/2020", 1.5],
        ["03/05/2020", 2],
      ],
    ],
    [
      "times of day",
      "2020-04-03 09:30,1\n2020-04-04 09:30,2",
      [
        ["2020-04-03 09:30", 1],
        ["2020-04-04 09:30", 2],
      ],
    ],
    [
      "percentages",
      "1;5.75 %\n2;5,5%",
      [
        [1, 0.0575],
        [2, 0.055],
      ],
    ],
    [
      "percentages that a formula would doubt as numbers",
      "t;Rate (%)\n1;5.75%",
      [
        ["t", "Rate (%)"],
        [1, "5.75%"],
      ],
    ],
    [
      "codes and would-be formulas",
      "007,=1+1,+62,-0.5,-A1,@SUM(A1),<b>",
      [["007", "=1+1", "+62", -0.5, "-A1", "@SUM(A1)", "<b>"]],
    ],
  ])("%s", (_, text, cells) => {
    expect(cellsOf(text)).toEqual(cells);
  });

  test("dates follow the workbook's date system", () => {
    const { cells, formats } = open("2020-04-03,1\n2020-04-13,2", { date1904: true });
    expect(cells[0][0]).toBe(43924 - 1462);
    expect(formats).toEqual([{ column: 0, numberFormat: "yyyy-mm-dd" }]);
  });
});

describe("the Society of Actuaries' files", () => {
  test.each(["en", "id"])("select and ultimate rates read back, under headers in %s", (language) => {
    expect(ratesOf(xtbml(), { language })).toEqual(RATES);
    expect(ratesOf(SOA_CSV, { language })).toEqual(RATES);
  });

  test("an ultimate table keeps its title, and its rates of zero", () => {
    const file = xtbml({ select: false, ultimate: ["9E-05", "0", "0.1", ""] });
    expect(cellsOf(file)[0][0]).toBe("2020 ABC & Co – Female");
    expect(ratesOf(file)).toEqual({ firstAge: 41, q: [0.00009, 0, 0.1] });
  });

  describe("a select grid's rows", () => {
    /** At one attained age, the rates are these shares of the ultimate rate, which grows by 12% a year. */
    const rateAt = (age, share = 1) => share * 0.002 * 1.12 ** (age - 50);
    const ages = [50, 51, 52, 53, 54, 55];
    const ultimate = xtbmlTable(
      50,
      [...ages, 56, 57].map((age) => rateAt(age)),
    );
    const byAttained = (shares) => ages.map((age) => shares.map((share) => rateAt(age, share)));
    const byIssue = (shares) => ages.map((age) => shares.map((share, year) => rateAt(age + year, share)));
    const [CLOSE, APART] = [
      [0.9, 0.95],
      [0.5, 0.7],
    ];
    const BRITISH = "<Nation>United Kingdom</Nation>";

    test.each([
      ["attained", /as the file says/, APART, byAttained(APART), "values of q[x-t]+t"],
      ["attained", /reach to later ages/, APART, byAttained(APART).with(5, ["", rateAt(55, 0.7)])],
      ["attained", /lower rates/, CLOSE, byAttained(CLOSE)],
      ["attained", /usual/, APART, byAttained(APART), "", BRITISH],
      ["issue", /lower rates/, CLOSE, byIssue(CLOSE), "", BRITISH],
      ["issue", /usual/, APART, byIssue(APART)],
    ])("are %s ages: %s", (taken, why, shares, rows, description, about) => {
      const { cells, selectRows } = open(xtbmlOf(xtbmlTable(50, rows, description, about), ultimate));
      expect(selectRows.taken).toBe(taken);
      expect(selectRows.account.en).toMatch(why);
      const { select } = readTable(cells, { argument: "table" }).rates;
      expect(select.q.slice(0, 5)).toEqual(byIssue(shares).slice(0, 5));
    });

    test("are not offered as issue ages where the later years start lower down", () => {
      const rows = byAttained(APART).with(0, [rateAt(50, 0.5), ""]);
      const { selectRows, notes } = open(xtbmlOf(xtbmlTable(50, rows), ultimate));
      expect([selectRows, notes[0].en]).toEqual([undefined, expect.stringMatching(/one attained age/)]);
    });

    test.each(["en", "id"])("are read the other way under the other header, in %s", (language) => {
      const rows = byAttained(CLOSE);
      const { cells, headerRow, selectRows } = open(xtbmlOf(xtbmlTable(50, rows), ultimate), { language });
      cells[headerRow][0] = selectRows.headers.issue;
      const { rates, notes } = readTable(cells, { argument: "table" });
      expect(rates.select.q).toEqual(rows);
      expect(notes.map(({ code }) => code)).toContain("table.looksAttained");
    });
  });

  test("a select period of one year may be stored as a table of its own", () => {
    const [first, later] = [
      [0.001, 0.002],
      [0.004, 0.005],
    ];
    const file = xtbmlOf(
      xtbmlTable(50, first, "Minimum Select Age: 50"),
      xtbmlTable(51, later, "Minimum Ultimate Age: 51"),
    );
    expect(ratesOf(file)).toEqual({ firstAge: 51, q: later, select: { firstAge: 50, q: [[0.001], [0.002]] } });
  });

  test("two tables with one description are told apart", () => {
    const file = xtbmlOf(...[20, 30].map((first) => xtbmlTable(first, [0.001, 0.002], "Select and Ultimate")));
    expect(refusal(() => ratesOf(file))).toMatch(/"#1, 20–21: .*"#2, 30–31: /);
  });

  test("no part of an abridged table passes for yearly rates", () => {
    const later = xtbmlTable(1, [0.004, 0.003, 0.005]).replace(/t="(\d)"/g, (_, step) => `t="${5 * step}"`);
    const firstColumns = cellsOf(xtbmlOf(xtbmlTable(0, [0.03, 0.012]), later)).map((row) => row.slice(0, 2));
    expect(refusal(() => readTable(firstColumns, { argument: "table" }))).toMatch(/abridged/);
  });

  test("central rates are not headed qx", () => {
    expect(refusal(() => ratesOf(xtbmlOf(xtbmlTable(0, [0.03, 0.012], "Central death rates"))))).toMatch(/central/);
  });

  test("a large table with long digits is rounded just enough to fit a cell", () => {
    const rateAt = (age) => 0.0001 * 1.06 ** age;
    const rows = Array.from({ length: 90 }, (_, age) =>
      Array.from({ length: 25 }, (_, year) => rateAt(age + year) / 3),
    );
    const cells = cellsOf(
      xtbmlOf(
        xtbmlTable(0, rows),
        xtbmlTable(
          0,
          Array.from({ length: 120 }, (_, age) => rateAt(age)),
        ),
      ),
    );
    const premium = (table) => value("LIFE.PREMIUM", 40, 30, 1, 0.05, table);
    expect(premium(value("LIFE.MORTALITY", cells)) / premium(cells)).toBeCloseTo(1, 8);
  });

  test("a duration without its header is not lost", () => {
    expect(ratesOf(SOA_CSV.replace("Column,1,2", "Column,1,"))).toEqual(RATES);
  });

  test("a stray byte does not hide the table", () => {
    expect(
      ratesOf(Buffer.from(`\uFEFF${xtbml()}`.replace("ABC", "AB~")).map((byte) => (byte === 0x7e ? 0xe9 : byte))),
    ).toEqual(RATES);
  });

  test("a table of something else comes with a warning", () => {
    expect(open(xtbml().replace("Insured Lives Mortality", "Projection Scale")).notes[0].en).toMatch(
      /"Projection Scale".*not be death rates/,
    );
  });
});

test.each([
  ["a picture", Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0, 0, 0x0d]), /not a kind of file/],
  ["a web page", "<!DOCTYPE html><table></table>", /web page/],
  ["declared entities", xtbml().replace("<XTbML>", '<!DOCTYPE x [<!ENTITY a "b">]><XTbML>'), /not an XTbML table/],
  ["XML cut short", xtbml().slice(0, -40), /not well-formed/],
  ["a scaling factor", xtbml().replace("<ScalingFactor>0", "<ScalingFactor>3"), /scaling factor of 3/],
  ["an open quote", 'a,b\n1,2\n3,"4\n5,6\n7,8', /quotation mark in line 3/],
  ["nothing", " \n\n", /empty/],
  ["too many rows", "1\n".repeat(1_048_577), /too large/],
  ["over 20 MB", new Uint8Array(20 * 2 ** 20 + 1), /20.1 MB, and the limit is 20 MB/],
])("%s is refused", (_, content, message) => {
  expect(refusal(() => open(content))).toMatch(message);
});

test("any bytes give a rectangle of cells or a worded refusal", () => {
  const damaged = fc
    .tuple(
      fc.constantFrom(
        xtbml(),
        xtbmlOf(xtbmlTable(0, [0.1, 0.2], "Select"), xtbmlTable(6, [0.3], "Ultimate")),
        SOA_CSV,
        'Date;Rate\n2020-01-31;"5,5 %"\n2020-02-29;1.000\n',
      ),
      fc.nat(900),
      fc.nat(30),
      fc.string({ maxLength: 3 }),
    )
    .map(([text, at, cut, added]) => text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut));
  fc.assert(
    fc.property(
      fc.oneof(fc.uint8Array(), fc.string({ unit: fc.constantFrom(...'01.,;"\t\n %-a') }), damaged),
      (content) => {
        const cells = resultOrRefusal(() => cellsOf(content)) ?? [];
        const isSound = (cell) => cell === null || typeof cell === "string" || Number.isFinite(cell);
        expect(cells.every((row) => row.length === cells[0].length && row.every(isSound))).toBe(true);
        if (cells.length > 0) resultOrRefusal(() => readTable(cells, { argument: "table" }));
      },
    ),
    { ...SEEDED, numRuns: 1000 },
  );
});
