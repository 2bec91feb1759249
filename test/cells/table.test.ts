import { describe, expect, test } from "vitest";
import { listTables, readTable } from "../../src/cells/table/readTable";
import { column, rectangle, refusal, transpose } from "./reading";

const MALE = [0.002, 0.0025, 0.004, 0.005];
const FEMALE = [0.001, 0.0012, 0.002, 0.003];
const aged = (first, ...columns) => columns[0].map((_, at) => [first + at, ...columns.map((values) => values[at])]);
const read = (rows, options = {}) => readTable(rectangle(rows), { argument: "mortality", ...options });
const refused = (rows, options) => refusal(() => read(rows, options));
const near = (values) => values.map((value) => expect.closeTo(value, 12));

describe("what the values are", () => {
  test.each([
    ["a median below 0.5 is qx", aged(0, MALE), MALE],
    ["an even count has its median between two values", aged(0, [0.1, 0.2, 0.5, 0.6]), [0.1, 0.2, 0.5, 0.6]],
    ["ending in 1 is qx", aged(0, [0.6, 0.7, 1]), [0.6, 0.7, 1]],
    ["other probabilities are px, and a last 0 closes them", aged(0, [0.99, 0.9, 0]), [0.01, 0.1, 1]],
    ["a header outranks the values", [["x", "px"], ...aged(0, [0.4, 0.3])], [0.6, 0.7]],
    ["above 1 is lx", aged(0, [1000, 900, 450]), [0.1, 0.5]],
    ["a last lx of 0 closes the table", aged(0, [1000, 900, 0, 0]), [0.1, 1]],
    ["lx that falls by one is not the ages", aged(0, [4, 3, 2, 1, 0]), [1 / 4, 1 / 3, 1 / 2, 1]],
    ["lx with thousands marks", aged(0, ["100.000", "90.000", "900"]), [0.1, 0.99]],
    ["per mille in the header", [["x", "qx (‰)"], ...aged(0, [2, 2.5, 4, 5])], MALE],
    [
      "per mille in the title",
      [["Deaths per 1,000 lives"], [], ["x", "Rate"], ...aged(0, [0.5, 0.4])],
      [0.0005, 0.0004],
    ],
    ["per mille in the cells", aged(0, ["2‰", "2,5 ‰"]), [0.002, 0.0025]],
    ["per mille as a fraction", [["x", "qx/1000"], ...aged(0, [0.5, 0.4])], [0.0005, 0.0004]],
    ["percent", [["x", "qx (%)"], ...aged(0, [0.5, 1.5])], [0.005, 0.015]],
    ["a radix in the title is no scale", [["Survivors per 100,000"], [], ...aged(0, [100000, 90000])], [0.1]],
    ["further rates of 1 are dropped", aged(0, [0.1, 1, 1]), [0.1, 1]],
    ["the text 0 is a rate", aged(0, [0.1, "0", 0.2]), [0.1, 0, 0.2]],
    ["oldest first", aged(0, MALE).reverse(), MALE],
    [
      "printed in two blocks",
      [
        ["x", "qx", "x", "qx"],
        [0, 0.002, 2, 0.004],
        [1, 0.0025, 3, 0.005],
      ],
      MALE,
    ],
    [
      "numbered columns",
      [
        ["x", "qx", "px"],
        [1, 2, 3],
        ...aged(
          0,
          MALE,
          MALE.map((q) => 1 - q),
        ),
      ],
      MALE,
    ],
  ])("%s", (_, rows, q) => {
    expect(read(rows).rates).toEqual({ firstAge: 0, q: near(q) });
  });

  test("a printed life table is one table, despite its rounding and its other columns", () => {
    const rows = [
      ["Age", "qx", "px", "lx", "dx", "Lx", "Tx", "ex"],
      [60, 0.01234, 0.9877, 9000, 111, 8944, 180000, 20],
      [61, 0.01351, 0.9865, 8889, 120, 8829, 171056, 19.2],
      [62, 0.01482, 0.9852, 8769, 130, 8704, 162227, 18.5],
    ];
    expect(read(rows).rates).toEqual({ firstAge: 60, q: [0.01234, 0.01351, 0.01482] });
    expect(read(rows, { column: "lx" }).rates.q).toEqual([111 / 9000, 120 / 8889]);
    expect(refused(rows, { column: "dx" })).toMatch(/column is "dx"/);
  });

  test("an excerpt says where it stops", () => {
    const { summary, notes } = read([["Usia", "qx"], ...aged(40, MALE)]);
    expect(summary.en).toBe('qx in "qx" (column 2), giving rates for ages 40 to 43');
    expect(notes[0].en).toMatch(/stops at age 43/);
  });

  test.each([
    [
      [
        [40, 0.1],
        [41, 0.2],
        [43, 0.3],
        [44, 0.4],
      ],
      /age 42 is missing.*row 3/,
    ],
    [
      [
        [0, 0.1],
        [5, 0.2],
        [10, 0.3],
        [15, 0.4],
      ],
      /abridged.*5 in row 2/,
    ],
    [[...aged(40, MALE), ...aged(40, FEMALE)], /age 40 in row 5, column 1, after age 43/],
    [
      [
        ["Age", "qx"],
        [40.5, 0.1],
        [41.5, 0.2],
      ],
      /whole ages.*40.5 in row 2/,
    ],
    [aged(40, MALE.with(1, 0)), /0 or blank for age 41, in row 2, column 2/],
    [aged(40, MALE.with(1, "")), /0 or blank for age 41/],
    [aged(40, MALE.with(3, "O.005")), /"O.005" for age 43/],
    [aged(40, MALE.with(1, -0.1)), /-0.1 in row 2.*between 0 and 1/],
    [aged(40, MALE.with(1, 1)), /nobody outlives age 41/],
    [aged(40, [2, 2.5, 4]), /rises to 2.5.*1000qx/],
    [aged(40, [1, 0.99, 0.97]), /lx or px/],
    [[["x", "1000qx"], ...aged(109, [0.6, 0.7, 1])], /scale.*plain probabilities/],
    [[["x", "qx", "lx"], ...aged(40, MALE, [100000, 99900, 99780, 99580])], /"qx" \(column 2\) and "lx" \(column 3\)/],
    [
      [
        ["x", "y", "qx"],
        [40, 35, 0.1],
        [41, 36, 0.2],
      ],
      /two columns that could be the ages/,
    ],
    [[["Age"], [40], [41]], /no column of qx/],
    [[["x", "10px"], ...aged(40, [0.98, 0.97])], /no column of qx/],
  ])("refused (%#)", (rows, message) => {
    expect(refused(rows)).toMatch(message);
  });
});

describe("an open last age", () => {
  const ending = (first, last, header = "qx", values = [0.1, 0.2, 0.3]) => [
    ["Age", header],
    ...aged(first, values).with(2, [last, values[2]]),
  ];

  test.each(["85+", "85 +", "85 ke atas", "85 tahun ke atas", "≥85", ">= 85", "85 and over", "85 years and older"])(
    "%s ends the table before it, unless the table is closed",
    (last) => {
      const { rates, notes } = read(ending(83, last));
      expect(rates).toEqual({ firstAge: 83, q: [0.1, 0.2] });
      expect(notes[0].en).toMatch(/all ages from 85.*ends before/);
      expect(read(ending(83, last), { close: true }).rates.q).toEqual([0.1, 0.2, 1]);
    },
  );

  test("closes the table from 100 on, whatever its row holds", () => {
    expect(read(ending(98, "100+")).rates.q).toEqual([0.1, 0.2, 1]);
    expect(read(ending(98, "100+", "qx", [0.1, 0.2, ""])).rates.q).toEqual([0.1, 0.2, 1]);
    expect(read(ending(108, "110+", "lx", [100, 50, 10])).rates.q).toEqual([0.5, 0.8, 1]);
  });

  test("gives its survivors to the age before", () => {
    expect(read(ending(83, "85+", "lx", [100, 50, 10])).rates.q).toEqual([0.5, 0.8]);
  });
});

describe("rates that are not for one year of age", () => {
  const by = (ages, header = "Age") => [[header, "qx"], ...ages.map((age, at) => [age, MALE[at]])];

  test.each([
    [by(["0-1", "1-5", "5-10", "10+"])],
    [by(["20–24", "25–29", "30–34", "35–39"], "Kelompok umur")],
    [by(["<1", "1 to 4", "5 to 9", "10 to 14"], "")],
    [by([0, 1, 2, "3-9"])],
    [by(["0-1", "2-3", "4-5", "6-7"])],
    [by([20, 25, 30, 35])],
    [transpose(by(["0 s.d. 4", "5 s.d. 9", "10 s.d. 14", "15 s.d. 19"]))],
    [
      [
        ["Age", "qx", "", "Age", "qx"],
        [0, 0.03, "", 5, 0.004],
        [1, 0.012, "", 10, 0.003],
        ["", "", "", 15, 0.005],
      ],
    ],
  ])("bands are refused by name (%#)", (rows) => {
    for (const options of [{}, { first: 0 }, { column: 2 }]) expect(refused(rows, options)).toMatch(/abridged.*bands/);
  });

  test("widths of more than a year are bands too", () => {
    const rows = [["n", "nqx"], ...[1, 4, 5, 5].map((width, at) => [width, MALE[at]])];
    expect(refused(rows, { first: 0 })).toMatch(/abridged.*5 in row 4/);
  });

  test("intervals of one year are ages, and a title may name a range of ages", () => {
    expect(read(by(["0–1", "1–2", "2–3", "3–4"])).rates).toEqual({ firstAge: 0, q: MALE });
    expect(read(by([0, 1, 2, 3], "Usia 0-3")).rates).toEqual({ firstAge: 0, q: MALE });
  });

  test.each(["mx", "nMx", "ₙmₓ", "m(x)", "Central death rate", "hazard", "μx", "Force of mortality", "Laju kematian"])(
    "%s is refused by name",
    (header) => {
      for (const column of [undefined, 2, header]) {
        expect(refused([["Age", header], ...aged(40, MALE)], { column })).toMatch(/central.*headed qx/);
      }
      expect(read([["Age", header, "qx"], ...aged(40, FEMALE, MALE)]).rates.q).toEqual(MALE);
    },
  );

  test("a title may say that the rates are central", () => {
    const rows = [["Utopia, Death rates (period 1x1)"], [], ["Age", "Male", "Female"], ...aged(40, MALE, FEMALE)];
    expect(refused(rows, { column: "female" })).toMatch(/central.*"Female"/);
  });
});

describe("choosing a column", () => {
  test.each([
    [[["Usia", "Pria", "Wanita"]]],
    [[["Umur", "Laki-laki", "Perempuan"]]],
    [[["x", "qx (L)", "qx (P)"]]],
    [[["x", "P", "W"]]],
    [[["age", "qx_male", "qx_female"]]],
    [
      [
        ["Age", "Males", "Females"],
        ["", "qx", "qx"],
      ],
    ],
    [[["Tabel Mortalita Pria dan Wanita"], ["Usia", "qx"], ["", "Pria", "Wanita"]]],
  ])("by sex under %j", (headers) => {
    const rows = [...headers, ...aged(40, MALE, FEMALE)];
    expect(refused(rows)).toMatch(/\(column 2\) and .*\(column 3\)/);
    expect(["male", "Pria", 2].map((name) => read(rows, { column: name }).rates.q)).toEqual([MALE, MALE, MALE]);
    expect(["FEMALE", "perempuan", 3].map((name) => read(rows, { column: name }).rates.q)).toEqual([
      FEMALE,
      FEMALE,
      FEMALE,
    ]);
    expect(listTables(rectangle(rows), { argument: "table" }).map(({ sex }) => sex)).toEqual(["male", "female"]);
  });

  test("by a header centred over its columns", () => {
    const survival = (q) => q.map((rate) => 1 - rate);
    const rows = [
      ["", "", "Male", "", "Female"],
      ["x", "qx", "px", "qx", "px"],
      ...aged(40, MALE, survival(MALE), FEMALE, survival(FEMALE)),
    ];
    expect(["male", "female"].map((name) => read(rows, { column: name }).rates.q)).toEqual([MALE, FEMALE]);
  });

  test("by a header that is a year", () => {
    const rows = [["Age", 2011, 2019], ...aged(40, MALE, FEMALE)];
    expect([2019, "2019"].map((name) => read(rows, { column: name }).rates.q)).toEqual([FEMALE, FEMALE]);
    expect(refused(rows, { column: "male" })).toMatch(/column is "male".*"2011".*"2019"/);
  });

  test("by a header with a subscript", () => {
    const rows = [["Age (x)", "qₓ", "Female qₓ"], ...aged(40, MALE, FEMALE)];
    expect(["qx", "qₓ", "female qx"].map((name) => read(rows, { column: name }).rates.q)).toEqual([MALE, MALE, FEMALE]);
  });

  test("long headers are told apart by what differs", () => {
    const title = "Standard table of insured lives in the years 2010 to 2015,";
    const rows = [["Age", `${title} smokers`, `${title} non-smokers`], ...aged(40, MALE, FEMALE)];
    expect(refused(rows)).toMatch(/"…2015, smokers" \(column 2\) and "…2015, non-smokers"/);
  });

  test("a constant q is a table, and a constant year is not", () => {
    const rows = [["", "Age", "Rate"], ...aged(40, [0.01, 0.01, 0.01]).map((row) => [2021, ...row])];
    expect(read(rows).rates.q).toEqual([0.01, 0.01, 0.01]);
    expect(refused(rows, { column: 1 })).toMatch(/column is 1/);
  });

  test("a fault in one column leaves the other readable", () => {
    expect(read([["x", "M", "F"], ...aged(40, MALE, FEMALE.with(1, "?"))], { column: "male" }).rates.q).toEqual(MALE);
  });

  test("a column without ages needs first", () => {
    expect(refused(column(MALE))).toMatch(/first=/);
    expect(read(column(["qx", ...MALE, 0, 0]), { first: 20 }).rates).toEqual({ firstAge: 20, q: MALE });
    expect(read([MALE], { first: 20 }).rates).toEqual({ firstAge: 20, q: MALE });
    expect(read(column([3, 2, 1, 0]), { first: 0 }).rates.q).toEqual([1 / 3, 1 / 2, 1]);
    expect(refused(column(MALE.with(1, 0)), { first: 20 })).toMatch(/0 or blank for age 21/);
    expect(refused(aged(40, MALE), { first: 20 })).toMatch(/first is 20.*from 40/);
  });
});

describe("select tables", () => {
  const [year1, year2, ultimate] = [
    [0.001, 0.002, 0.003],
    [0.004, 0.005, 0.006],
    [0.01, 0.02, 0.03],
  ];
  const expected = { firstAge: 42, q: ultimate, select: { firstAge: 40, q: transpose([year1, year2]) } };
  const body = aged(40, year1, year2, ultimate);

  test.each([
    ["durations from 1", [["Issue age", 1, 2, "Ultimate"], ...body]],
    ["durations from 0", [["Age", 0, 1, "Ult"], ...body]],
    ["an empty corner that arrives as 0", [[0, 1, 2, "Ultimate"], ...body]],
    ["q0 and q1", [["x", "q0", "q1", "Ultimate"], ...body]],
    ["2+ for the ultimate column", [["x", "0", "1", "2+"], ...body]],
    ["two header rows", [["Usia", "Durasi", "", "Ultima"], ["", 1, 2], ...body]],
    ["textbook symbols", [["x", "q[x]", "q[x]+1", "qx+2", "x+2"], ...body.map((row) => [...row, row[0] + 2])]],
    [
      "per mille",
      [
        ["[x]", "1000q[x]", "1000q[x]+1", "1000qx+2"],
        ...body.map(([age, ...rates]) => [age, ...rates.map((q) => 1000 * q)]),
      ],
    ],
    [
      "ultimate rates with their own ages",
      [
        ["Issue age", "Year 1", "Year 2", "", "Attained age", "Ultimate"],
        ...body.map(([age, a, b, q]) => [age, a, b, "", age + 2, q]),
      ],
    ],
    [
      "ultimate rates below",
      [["Row\\Column", 1, 2], ...aged(40, year1, year2), [], ["Row\\Column", 1], ...aged(42, ultimate)],
    ],
    [
      "rows by attained age",
      [
        ["Age x", "Duration 0", "Duration 1", "Durations 2+"],
        [40, 0.001],
        [41, 0.002, 0.004],
        [42, 0.003, 0.005, 0.01],
        [43, "", 0.006, 0.02],
        [44, "", "", 0.03],
      ],
    ],
  ])("%s", (_, rows) => {
    expect(read(rows).rates).toEqual(expected);
  });

  test("later durations that end lower down show rows by attained age", () => {
    const { rates, summary } = read([
      ["Age", "Duration 0", "Duration 1", "Durations 2+"],
      [40, 0.001, 0.003, 0.008],
      [41, 0.002, 0.004, 0.009],
      [42, "", 0.005, 0.01],
      [43, "", "", 0.02],
    ]);
    expect(rates.select.q).toEqual([
      [0.001, 0.004],
      [0.002, 0.005],
    ]);
    expect(summary.en).toMatch(/by attained age/);
  });

  test("an issue age whose later select rates are not listed is left out", () => {
    const rows = [["Attained age", 1, 2, "Ultimate"], ...body, [43, "", "", 0.04]];
    expect(read(rows).rates.select.q).toEqual([
      [0.001, 0.005],
      [0.002, 0.006],
    ]);
  });

  test("survivors by duration", () => {
    const { rates } = read([
      ["x", "l[x]", "l[x]+1", "lx+2"],
      [40, 1000, 990, 970],
      [41, 985, 975, 940],
    ]);
    expect(rates).toEqual({
      firstAge: 42,
      q: [30 / 970],
      select: {
        firstAge: 40,
        q: [
          [10 / 1000, 20 / 990],
          [10 / 985, 35 / 975],
        ],
      },
    });
  });

  test("a grid for each sex", () => {
    const rows = [
      ["", "Male", "", "", "Female"],
      ["Age", 1, 2, "Ult", 1, 2, "Ult"],
      ...body.map(([age, ...rates]) => [age, ...rates.map((q) => 2 * q), ...rates]),
    ];
    expect(read(rows, { column: "female" }).rates).toEqual(expected);
    expect(refused(rows)).toMatch(/"Male".*"Female"/);
  });

  test.each([
    [[["Age", 1, 2], ...aged(40, year1, year2)], /no ultimate column/],
    [
      [["Age", 1, 2, "Ult"], ...aged(40, year1, year2.with(1, 0), ultimate)],
      /0 or blank for age 42, in row 3, column 3/,
    ],
    [[["Age", 1, 2, "Ult"], ...aged(40, year1, year2, [0.003, 0.004, 0.005])], /too low.*Attained age/],
  ])("refused (%#)", (rows, message) => {
    expect(refused(rows)).toMatch(message);
  });
});

test("whole columns are read, and a range too large to be a table is refused", () => {
  const options = { argument: "mortality" };
  expect(readTable(aged(0, MALE).concat(Array(1_000_000).fill([0, 0])), options).rates.q).toEqual(MALE);
  expect(refusal(() => readTable(Array(100_000).fill([1, 0.5]), options))).toMatch(/too many/);
});
