import { describe, expect, test } from "vitest";
import { serialOf } from "../../src/cells/dates";
import { readSeries, surveySeries } from "../../src/cells/series/readSeries";
import { column, rectangle, refusal, transpose } from "./reading";

const PERCENTS = [5.5, 5.75, 5.25, 5, 5.2, 6];
const DECIMALS = [0.055, 0.0575, 0.0525, 0.05, 0.052, 0.06];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "Mei", "Jun"];
const monthly = PERCENTS.map((_, at) => serialOf(2020, at + 1, 1));

const read = (rows, options = {}) => readSeries(rectangle(rows), { argument: "rates", kind: "rates", ...options });
const refused = (rows, options) => refusal(() => read(rows, options));
const dated = (dates, values = PERCENTS) => dates.map((date, at) => [date, values[at % values.length]]);
const every = (days, count, start = serialOf(2024, 1, 1)) =>
  Array.from({ length: count }, (_, at) => start + days * at);
const notesOf = (series) => series.notes.map(({ en }) => en).join(" ");

describe("layouts", () => {
  const download = [
    ["BI-Rate", "BI-Rate", "BI-Rate", "BI-Rate"],
    [],
    ["NO", "Tanggal", "BI-Rate"],
    ...MONTHS.map((month, at) => [6 - at, `${17 + at} ${month} 2025`, `${PERCENTS[at].toFixed(2)} %`]).reverse(),
  ];

  test("a central bank's download is read oldest first, and says so", () => {
    const series = read(download);
    expect(series).toMatchObject({ values: DECIMALS, dt: 1 / 12, newestFirst: true, notes: [] });
    expect(series.positions[0]).toEqual({ row: 8, column: 2 });
    expect(series.summary.en).toBe("6 monthly rates in percent, Jan 2025 to Jun 2025, newest first, none skipped");
    expect(series.summary.id).toBe(
      "6 suku bunga bulanan dalam persen, Jan 2025 sampai Jun 2025, terbaru lebih dulu, tidak ada yang dilewati",
    );
  });

  test.each([
    [
      "years in merged cells",
      [
        ["Tahun", "Bulan", "Rate"],
        ...["Okt", "Nov", "Des", "Jan", "Feb", "Mar"].map((month, at) => [
          { 0: 2019, 3: 2020 }[at],
          month,
          PERCENTS[at],
        ]),
      ],
    ],
    [
      "years as headings among the months",
      [[2019], ["Nov", 5.5], ["Des", 5.75], [2020], ["Jan", 5.25], ["Feb", 5], ["Mar", 5.2], ["Apr", 6]],
    ],
    ["months without years, newest first", dated(MONTHS).reverse()],
    ["months as 202001", dated(monthly.map((_, at) => 202001 + at)).reverse()],
    ["days as 20200115", dated(monthly.map((_, at) => 20200115 + 100 * at)).reverse()],
    ["decision dates before 1970", dated([20000, 20035, 20060, 20090, 20125, 20150]).reverse()],
    ["decimal years", dated(monthly.map((_, at) => 2020 + at / 12)).reverse()],
    [
      "day, month and year apart",
      [["Tgl", "Bulan", "Tahun", "Rate"], ...PERCENTS.map((rate, at) => [15 + (at % 2), at + 1, 2020, rate])],
    ],
    ["labels that count", PERCENTS.map((rate, at) => [`Periode ${at + 1}`, rate])],
    ["figures among the titles", [["Multiplier:", 1], ["Unit:", "Percent"], ["Time", "Rate"], ...dated(monthly)]],
    [
      "a year as the title of a numbered list",
      [["Tahun 2020"], ["No", "Bulan", "Rate"], ...MONTHS.map((month, at) => [at + 1, month, PERCENTS[at]])],
    ],
    ["a year as the title", column([2020, "BI rate", ...PERCENTS])],
    ["a header repeated from the next page", column(["Rate", 5.5, 5.75, 5.25, "Rate", 5, 5.2, 6])],
    [
      "an exchange rate beside them",
      PERCENTS.map((rate, at) => [[14100, 14350, 13900, 14020, 15230, 14800][at], rate]),
    ],
    [
      "a few sums beside them",
      PERCENTS.map((rate, at) => [
        rate,
        "",
        ...([
          ["mean", 5.45],
          ["sd", 0.37],
        ][at] ?? []),
      ]),
    ],
    ["dates in any order that leaves no hole", [3, 0, 5, 1, 4, 2].map((at) => [monthly[at], PERCENTS[at]])],
  ])("%s", (_, rows) => {
    expect(read(rows)).toMatchObject({ values: DECIMALS, dt: 1 / 12 });
  });

  test.each([
    [[...dated(monthly), ["Rata-rata", 5.45]]],
    [[...dated(monthly), [], ["", 5.45]]],
    [[...dated([1, 2, 3, 4, 5, 6]), ["Average", 5.45]]],
    [[...PERCENTS.map((rate) => ["", rate]), [], ["theta", 5.45]]],
  ])("a figure in the footer is no rate, and the notes name it (%#)", (rows) => {
    const series = read(rows);
    expect(series.values).toEqual(DECIMALS);
    expect(notesOf(series)).toMatch(/5.45 in row [78], column 2 was passed over/);
  });

  test("two possible columns are both named, and either can be chosen", () => {
    const rows = [["Date", "BI", "Fed"], ...dated(monthly).map(([date, rate]) => [date, rate, 10 - rate])];
    expect(refused(rows)).toMatch(/"BI" \(column 2\) and "Fed" \(column 3\)/);
    expect(surveySeries(rows)).toEqual({
      layout: "column",
      timeColumns: [0],
      candidates: [
        { index: 1, header: "BI" },
        { index: 2, header: "Fed" },
      ],
    });
    expect(read(rows, { column: 1 }).values).toEqual(DECIMALS);
    expect(refused(transpose(rows))).toMatch(/"BI" \(row 2\) and "Fed" \(row 3\)/);
  });

  test("columns under one header are told apart by the texts above it", () => {
    const rows = [
      ["Country", "Code", ...PERCENTS.map((_, at) => 2015 + at)],
      ["Alpha", "XX.RATE", ...PERCENTS],
      ["Beta", "XX.RATE", ...PERCENTS.toReversed()],
    ];
    expect(refused(rows)).toMatch(/"Alpha" \(row 2\) and "Beta" \(row 3\)/);
    expect(surveySeries(rows).candidates.map(({ header }) => header)).toEqual(["Alpha", "Beta"]);
    const long = (months) => `Weighted average interest rate on rupiah deposits of ${months} months`;
    expect(refused([[long(3), long(6)], ...PERCENTS.map((rate) => [rate, rate + 1])])).toMatch(/3 months.*6 months/);
  });

  test("a flat rate does not give way to another column", () => {
    expect(refused([["BI", "Inflation"], ...PERCENTS.map((rate) => [3.5, rate])])).toMatch(/BI.*Inflation/);
  });

  test("text in a numbered row is not a footer", () => {
    expect(refused(dated([1, 2, 3, 4, 5, 6], PERCENTS.with(5, "enam")))).toMatch(/"enam" in row 6/);
  });

  test("quarters may be numerals under their header", () => {
    const rows = ["III", "IV", "I", "II", "III", "IV"].map((quarter, at) => [
      at < 2 ? 2019 : 2020,
      quarter,
      PERCENTS[at],
    ]);
    expect(read([["Tahun", "Triwulan", "Bunga"], ...rows])).toMatchObject({ values: DECIMALS, dt: 1 / 4 });
  });

  test("a running number is never the rate", () => {
    expect(refused(monthly.map((date, at) => [at + 1, date, "tetap"]))).toMatch(/no column of values/);
  });

  test("a grid refuses a month or a year that it cannot read", () => {
    const grid = [["", 2019, 2020, "Average"], ...MONTHS.map((month, at) => [month, PERCENTS[at], 4 + at / 4, 5])];
    expect(read(grid, { dt: 1 / 12 }).values).toHaveLength(12);
    expect(refused(grid.with(6, ["Jnu", 6, 5]))).toMatch(/"Jnu" in row 7, column 1.*month/);
    expect(refused(grid.with(0, ["", 2019, "2O20", "Average"]))).toMatch(/"2O20" in row 1, column 3.*year/);
  });

  test("a period is cut by date, or by number", () => {
    expect(read(dated(monthly).reverse(), { period: { from: monthly[1] } }).values).toEqual(DECIMALS.slice(1));
    expect(read(column(PERCENTS), { period: { to: 5 } }).values).toEqual(DECIMALS.slice(0, 5));
  });
});

describe("dates", () => {
  test("one row settles day and month for all", () => {
    const dates = (write) => [5, 6, 7, 13, 9, 10].map((day, at) => write(day, at + 1));
    const expected = dates((day, month) => serialOf(2020, month, day));
    expect(read(dated(dates((day, month) => `${day}/${month}/2020`))).dates).toEqual(expected);
    expect(read(dated(dates((day, month) => `${month}/${day}/2020`))).dates).toEqual(expected);
  });

  const dayFirst = ["15/01/2020", "15/02/2020", "15/03/2020", "15/04/2020", "15/05/2020", "15/06/2020"];
  test.each([
    [
      "no row settles the order",
      dayFirst.map((text) => text.replace("15", "01")),
      /"01\/02\/2020" in row 2, column 1 could be day-first or month-first/,
    ],
    ["rows disagree on the order", dayFirst.with(3, "04/15/2020"), /"15\/01\/2020" in row 1.*"04\/15\/2020" in row 4/],
    ["Excel converted some the wrong way", dayFirst.with(2, serialOf(2020, 12, 3)), /swapped day and month/],
    [
      "Excel converted all the wrong way",
      [10, 11, 12].map((day) => serialOf(2019, 1, day)).concat(every(1, 3)),
      /swapped day and month/,
    ],
    ["a date is mistyped", dayFirst.with(5, "15 Jnui 2020"), /"15 Jnui 2020" in row 6, column 1, which is not a date/],
    ["a year is mistyped", dayFirst.with(2, "15/03/2002"), /out of order.*15 Mar 2002 in row 3/],
    ["a date is missing", dayFirst.with(2, ""), /no date: row 3, column 1/],
    ["a date is there twice", dayFirst.with(2, "15/02/2020"), /same date twice.*row 2.*row 3/],
    [
      "no date can be read",
      MONTHS.map((_, at) => `2020年${6 - at}月`),
      /"2020年6月" in row 1, column 1, which is not a date/,
    ],
    ["they are the dates of changes", monthly.with(5, serialOf(2021, 5, 1)), /365 days pass before row 6.*even.*dt/],
    ["years fall and there are no months", [2021, 2021, 2021, 2020, 2020, 2020], /run backwards/],
    ["the spacing is none of the usual ones", every(14, 6), /14 days apart.*dt/],
  ])("refused when %s", (_, dates, message) => {
    expect(refused(dated(dates))).toMatch(message);
  });

  test.each([
    [every(1, 30), 1 / 365],
    [every(1, 30).filter((date) => date % 7 > 1), 1 / 252],
    [
      every(1, 30)
        .filter((date) => date % 7 > 1)
        .map((date) => date - 1462),
      1 / 252,
    ],
    [every(7, 6), 1 / 52],
    [every(91, 6), 1 / 4],
    [["2020 Q1", "2020 Q2", "2020 Q3", "2020 Q4", "2021 Q1"], 1 / 4],
    [every(183, 6), 1 / 2],
    [[2024, 2023, 2022, 2021, 2020], 1],
  ])("the median gap gives dt (%#)", (dates, dt) => {
    expect(read(dated(dates))).toMatchObject({ dt, notes: [] });
  });

  test("the notes tell of a hole, and of a dt that the dates contradict", () => {
    expect(notesOf(read(dated(monthly.with(5, serialOf(2020, 8, 1)))))).toMatch(
      /not evenly spaced.*92 days up to row 6/,
    );
    expect(notesOf(read(dated(monthly), { dt: 1 }))).toMatch(/dt is 1, but the dates are about 3\d days apart/);
  });

  test("dates of changes are read once dt is given, and working days may have many holidays", () => {
    expect(notesOf(read(dated(monthly.with(5, serialOf(2021, 5, 1))), { dt: 1 / 12 }))).toMatch(/not evenly spaced/);
    const open = every(1, 366).filter((date, day) => date % 7 > 1 && day % 30 > 3);
    expect(366 / open.length).toBeGreaterThan(1.5);
    expect(read(dated(open)).dt).toBe(1 / 252);
  });

  test("rows that two downloads share count once", () => {
    const rows = dated(monthly);
    const series = read([...rows.slice(0, 4), ...rows.slice(2)]);
    expect(series).toMatchObject({ values: DECIMALS, dates: monthly, skipped: 2 });
    expect(notesOf(series)).toMatch(/row 5, column 2 are given twice, and count once, like 1 more/);
  });

  test.each([
    ["text that does not say which is the month", (at) => `${at + 1}/1/2020`],
    ["months", (at) => `${MONTHS[at]} 2020`],
    ["digits", (at) => 20200101 + 100 * at],
  ])("dates may be given twice, as serials and as %s", (_, write) => {
    const rupiah = [13900, 14020, 14100, 14350, 14800, 15230];
    const twice = (values) => monthly.map((serial, at) => [write(at), serial, values[at]]).reverse();
    expect(read(twice(PERCENTS))).toMatchObject({ values: DECIMALS, dates: monthly });
    expect(read(twice(rupiah), { kind: "levels" })).toMatchObject({ values: rupiah, dates: monthly });
  });

  test("serials may count from 1904", () => {
    expect(read(dated(monthly.map((date) => date - 1462)), { date1904: true }).dates).toEqual(monthly);
  });
});

describe("units", () => {
  const [tiny, small] = [
    [0.11, 0.15, 0.16, 0.12, 0.25],
    [0.5, 0.6, 0.55, 0.4, 1],
  ];
  test.each([
    [tiny, {}, 0.11],
    [tiny, { unit: "percent" }, 0.0011],
    [["Rate (%)", ...tiny], { unit: "decimal" }, 0.11],
    [["Bunga dalam persen", ...small], {}, 0.005],
    [[...small, 1.01], {}, 0.005],
    [[-0.5, -0.6, -1.2, -0.4, -0.3], {}, -0.005],
    [tiny.map((rate) => `${rate}%`), { unit: "decimal" }, 0.0011],
    [[0.055, "5.75%", 0.0525, 0.05, 0.052], {}, 0.055],
    [[0.25, "0.5%", 0.25, 0.25, 0.1], {}, 0.0025],
    [["3.245", "3.078", "3.099", "2.942", "2.583"], {}, 0.03245],
  ])("%j with %j starts at %d", (cells, options, first) => {
    expect(read(column(cells), options).values[0]).toBe(first);
  });

  test("a unit that only the size gave is spelt out, and cells typed with % are not called decimals alone", () => {
    expect(notesOf(read(column(DECIMALS)))).toMatch(/read as 6%.*means 0.06%, set unit to "percent"/);
    expect(read(column(DECIMALS)).summary.en).toContain("in % cells or as decimals");
    expect(read(column(DECIMALS), { unit: "decimal" }).notes).toEqual([]);
    const typed = read(column(PERCENTS.map((rate) => `${rate.toFixed(2)} %`)), { unit: "decimal" });
    expect(typed).toMatchObject({ values: DECIMALS, unit: "percent", notes: [] });
  });

  test.each([
    [["Rate (%)", ...tiny], {}, /row 6 has 0.25. Set unit/],
    [small, {}, /Set unit/],
    [PERCENTS.with(2, 0.0525), {}, /mix decimals and percent: row 3 has 0.0525/],
    [PERCENTS.with(2, 525), {}, /525 in row 3, a rate beyond 100%/],
    [PERCENTS, { unit: "decimal" }, /beyond 100%.*"percent"/],
    [["Spread (bps)", 25, 30, 50, 45, 40], {}, /basis points/],
  ])("%j with %j is refused", (cells, options, message) => {
    expect(refused(column(cells), options)).toMatch(message);
  });
});

describe("blanks, zeros and other cells", () => {
  test("missing marks are skipped and counted", () => {
    expect(read(column([5.5, ".", 5.75, "-", 5.25, "NA", 5, "ND", 5.2, "", 6]))).toMatchObject({
      values: DECIMALS,
      skipped: 5,
    });
  });

  test("zeros at the ends and rows of zeros are blanks", () => {
    expect(read(column([0, 0, ...PERCENTS, 0]))).toMatchObject({ values: DECIMALS, skipped: 0 });
    expect(read(dated(monthly).toSpliced(2, 0, [0, 0]))).toMatchObject({ values: DECIMALS, skipped: 0 });
  });

  test("a zero in the middle is a rate only near zero, or as text", () => {
    expect(read(column([1.5, 0.25, 0, 0, 0.5])).values).toEqual([0.015, 0.0025, 0, 0, 0.005]);
    expect(read(column([1.5, 2, "0", 1, "0"])).values).toEqual([0.015, 0.02, 0, 0.01, 0]);
    expect(refused(column([5.5, 5.75, 0, 0, 5.25, 5]))).toMatch(/0 or blank in row 3.*IF\(range="","",range\)/);
  });

  test.each([
    [PERCENTS.slice(0, 4), /4 observations. At least 5/],
    [[5, 5, 5, 5, 5], /never moves/],
    [PERCENTS.with(1, "lima"), /"lima" in row 2/],
    [PERCENTS.with(3, true), /TRUE in row 4/],
    [PERCENTS.with(5, "6.00*"), /"6.00\*" in row 6/],
    [PERCENTS.with(0, "#REF!"), /"#REF!" in row 1/],
    [["a", "b"], /no column of values/],
  ])("%j is refused", (cells, message) => {
    expect(refused(column(cells))).toMatch(message);
  });

  test("messages give the sheet's addresses where those are known", () => {
    expect(refused(column(PERCENTS.with(2, "x")), { cellName: ({ row }) => `C${row + 10}` })).toMatch(/in cell C12/);
  });
});

describe("exchange rates", () => {
  const levels = (rows) => read(rows, { kind: "levels" });
  const RUPIAH = [13900, 14020, 14100, 14350, 14800, 15230];

  test("rising rupiah are not taken for the dates beside them", () => {
    expect(levels(dated(monthly, RUPIAH).reverse()).values).toEqual(RUPIAH);
    expect(levels(dated(monthly, RUPIAH).map((row) => row.reverse())).dates).toEqual(monthly);
  });

  test("rising levels the size of serials are levels when there is nothing else", () => {
    const dong = RUPIAH.map((level) => 2 * level);
    expect(levels(dated([1, 2, 3, 4, 5, 6], dong)).values).toEqual(dong);
  });

  test("15.250 goes by the other cells, and is refused alone", () => {
    const texts = RUPIAH.map((level) => level.toLocaleString("id-ID"));
    expect(levels(column(texts.with(0, "13.900,00"))).values).toEqual(RUPIAH);
    expect(refusal(() => levels(column(texts)))).toMatch(/"13.900" in row 1, which is ambiguous/);
  });

  test.each([
    [0, /0 or blank in row 3/],
    [-5, /above zero/],
    [14.1, /from 14020 in row 2 to 14.1 in row 3/],
  ])("%d among them is refused", (level, message) => {
    expect(refusal(() => levels(column(RUPIAH.with(2, level))))).toMatch(message);
  });
});

describe("size", () => {
  const options = { argument: "rates", kind: "rates" };
  const long = (count) => dated(every(1, count));

  test("200,000 observations are read, and one more is refused", () => {
    expect(readSeries(long(200_000).reverse(), options).values).toHaveLength(200_000);
    expect(refusal(() => readSeries(long(200_001), options))).toMatch(/200,000/);
    expect(refusal(() => readSeries(Array(1_000_000).fill(["5.5"]), options))).toMatch(/200,000/);
  });

  test.each(["", null, 0])("a whole column padded with %j is read", (blank) => {
    expect(readSeries(dated(monthly).concat(Array(1_048_570).fill([blank, blank])), options).values).toEqual(DECIMALS);
  });
});
