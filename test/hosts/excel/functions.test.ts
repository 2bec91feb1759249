import { beforeAll, describe, expect, test } from "vitest";
import { startExcel } from "../../support/excel/inNode";

/** The number by which office.js tells Excel to show #VALUE!. */
const VALUE_ERROR = 7;

/** As Excel sends them: each given argument a range, and null for the rest. */
const premium = (age, term) => [age, term, [[100_000_000]], [[0.58]], [[0.052]], [[0.11]], null, null, null, null];
const FIVE_HUNDRED_PERCENT = [[[30]], [[10]], [[1]], [[5]], null, null];

describe("the built functions under office.js", () => {
  let excel;
  beforeAll(async () => {
    excel = await startExcel();
  });

  test("a call gives its value", async () => {
    expect(await excel.call("CIR.PREMIUM", premium([[30]], [[10]]))).toEqual([[expect.closeTo(1_234_941.49, 2)]]);
  });

  test("both prefixes answer", async () => {
    // De Moivre with omega 100 at 0%: 10 of the 70 remaining years.
    const value = await excel.call("DEMOIVRE.APV", [[[30]], [[10]], [[70]], [[0]], [[100]], null]);
    expect(value).toEqual([[expect.closeTo(10, 10)]]);
  });

  test("a column against a row spills a grid, with a blank for a blank", async () => {
    const grid = await excel.call("CIR.PREMIUM", premium([[30], [""], [40]], [[5, 10]]));
    const [[alone]] = await excel.call("CIR.PREMIUM", premium([[40]], [[5]]));
    expect(grid).toEqual([
      [expect.any(Number), expect.closeTo(1_234_941.49, 2)],
      ["", ""],
      [expect.closeTo(alone, 6), expect.any(Number)],
    ]);
  });

  test("bad input gives #VALUE! with its message", async () => {
    const answer = await excel.call("DEMOIVRE.PREMIUM", FIVE_HUNDRED_PERCENT);
    expect(answer).toEqual({ error: VALUE_ERROR, message: expect.stringMatching(/^interest is 5.*500%/) });
  });
});

test("on the web, a result that would never arrive is refused; on the desktop it is given", async () => {
  const discounts = (excel, rows) => excel.call("INTEREST.DISCOUNT", [Array(rows).fill([0]), [Array(200).fill(0.05)]]);
  expect(await discounts(await startExcel(), 1001)).toHaveLength(1001);
  const web = await startExcel({ platform: "OfficeOnline" });
  expect(await discounts(web, 1000)).toHaveLength(1000);
  expect(await discounts(web, 1001)).toEqual({
    error: VALUE_ERROR,
    message: expect.stringMatching(/200,200 cells.*at most 200,000.*desktop Excel/),
  });
});

describe("the language of messages", () => {
  const message = async (excel) => (await excel.call("DEMOIVRE.PREMIUM", FIVE_HUNDRED_PERCENT)).message;

  test("follows Office", async () => {
    expect(await message(await startExcel({ locale: "id-ID" }))).toMatch(/berarti 500%/);
  });

  test("is English where Office speaks a third language", async () => {
    expect(await message(await startExcel({ locale: "de-DE" }))).toMatch(/means 500%/);
  });
});
