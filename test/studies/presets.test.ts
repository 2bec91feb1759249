import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { LANGUAGES } from "../../src/engine/message";
import { buildStudy } from "../../src/studies/buildStudy";
import { PRESETS } from "../../src/studies/presets";
import { builtSheet, differences, inFull } from "./builtSheet";

const numbered = PRESETS.map((study, index) => ({ number: index + 1, study }));

describe.each(LANGUAGES)("in Univer, in %s", (language) => {
  test.each(numbered)("study $number has no error cell, and shows what its preview showed", async ({ study }) => {
    const sheet = await builtSheet(study, language);
    expect(await sheet.errors()).toEqual([]);
    expect(differences(await sheet.all(), sheet.calculated)).toEqual([]);
  });
});

test.each(numbered)("study $number can be built in full", async ({ study }) => {
  const sheet = await builtSheet(inFull(study));
  expect(await sheet.errors()).toEqual([]);
  expect(differences(await sheet.all(), sheet.calculated)).toEqual([]);
});

test("there are 23 studies, and the main one has the six tables in order", async () => {
  expect(PRESETS).toHaveLength(23);
  const sheet = await builtSheet(PRESETS[0]);
  expect(sheet.tables.map((table) => table.caption)).toEqual([
    "Table 1. Estimation worksheet",
    "Table 2. Parameters worked from the sums",
    "Table 3. Rates and discount factors",
    "Table 4. Survival",
    "Table 5. Premiums by age",
    "Table 6. The working: parameters (CIR, exact)",
    "Table 7. The working: discount, survival and the two sums",
    "Table 8. The working: the premium",
    "Table 9. The working: the reserve, by Fackler's recursion",
    "Table 10. Sensitivity of the net yearly premium to long-run level θ and speed of reversion κ",
    "Table 11. Year by year: CIR, exact",
  ]);
});

test("each published example cites its study on its sheet and in the docs, and the others say that they have none", () => {
  const page = readFileSync("docs/tables.md", "utf8");
  for (const { number, study } of numbered) {
    const cited = /“(.+)”/.exec(study.source.en)?.[1];
    expect(number <= 19 ? page : study.source.en).toContain(cited ?? "not from a published study");
    expect(cited === undefined).toBe(number > 19);
    expect(buildStudy(study, "id").calculated.map(([first]) => first)).toContain(study.source.id);
  }
});

test("a sheet opens with its results and the rows of its tables", async () => {
  const sheet = await builtSheet(PRESETS[0]);
  const { data } = sheet.outline.results;
  expect(data.row + data.rows).toBeLessThan(15);
  const [exact] = await sheet.values(sheet.on(data));
  expect(exact[3]).toBeCloseTo((await sheet.column("Premiums by age", "Net yearly premium"))[10], 6);
  const { caption, title, captionRow } = sheet.table("Premiums by age");
  expect(await sheet.values("A1:C30")).toContainEqual([caption.split(".")[0], captionRow + 1, title]);
  const product = sheet.plan.choices.find(({ area }) => sheet.on(area) === sheet.input("Product"));
  expect(product.values).toEqual(["term", "endowment", "pure", "annuity"]);
});

describe("published figures", () => {
  const study = (number) => builtSheet(PRESETS[number - 1]);
  const PREMIUMS = "Premiums by age";
  const NET = "Net yearly premium";

  test("5: the thesis estimates from the BI rate of 2013–2016", async () => {
    const [kappa, theta, sigma] = await (await study(5)).column("Parameters", "From the sums", "Vasicek");
    expect(kappa).toBeCloseTo(2.193516, 6);
    expect(theta).toBeCloseTo(0.073778, 6);
    expect(sigma).toBeCloseTo(0.325004, 6);
  });

  test("7: Makeham's death rates, and the recursion's first step", async () => {
    const sheet = await study(7);
    const q = await sheet.column("Survival", "Dies within a year");
    expect(q[0]).toBeCloseTo(0.001104978, 8);
    expect(q[38]).toBeCloseTo(0.002976654, 8);
    expect(q[111]).toBeCloseTo(0.425521876, 8);
    expect((await sheet.column("Rates", "Rate", "thesis"))[1]).toBeCloseTo(0.07570651, 8);
  });

  test("10: kappa for a month, and theta", async () => {
    const [, theta, , monthly] = await (await study(10)).column("Parameters", "From the sums", "thesis");
    expect(monthly).toBeCloseTo(0.06173, 5);
    expect(theta).toBeCloseTo(0.04166166, 7);
  });

  test("12: each policy's premium, and its difference from a quoted one", async () => {
    const sheet = await study(12);
    expect((await sheet.column("each policy", NET)).map(Math.round)).toEqual([717_529, 749_568, 3_836_382, 737_654]);
    await sheet.set(sheet.columnAddress("each policy", "Quoted premium"), 789_282);
    const [first, second] = await sheet.column("each policy", "Relative difference");
    expect(first).toBeCloseTo(0.1, 5);
    expect(second ?? "").toBe("");
  });

  test("13: the mean, and the variance put right", async () => {
    const sheet = await study(13);
    expect((await sheet.column(PREMIUMS, "Net single premium"))[0]).toBeCloseTo(11_865_829.54, 2);
    expect((await sheet.column(PREMIUMS, "Variance"))[0] / 1e14).toBeCloseTo(1.605, 3);
  });

  test("14: the half-yearly premium put right", async () => {
    expect((await (await study(14)).column(PREMIUMS, NET))[4]).toBeCloseTo(1_902_045, 0);
  });

  test("15: both net premiums, and the gross premium put right", async () => {
    const sheet = await study(15);
    expect((await sheet.column(PREMIUMS, NET, "De Moivre"))[2]).toBeCloseTo(2_476_471.55, 2);
    expect((await sheet.column(PREMIUMS, NET, "Gompertz"))[2]).toBeCloseTo(1_890_681.7, 2);
    expect((await sheet.column(PREMIUMS, "Gross yearly premium", "De Moivre"))[2]).toBeCloseTo(10_728_119, 0);
  });

  test("16: ten years' joint survival, and the annuity put right", async () => {
    const sheet = await study(16);
    expect((await sheet.column("Survival", "Survives t years", "De Moivre, joint"))[10]).toBeCloseTo(0.77724853, 8);
    expect((await sheet.column("annuity", "Continuous life annuity", "De Moivre"))[1]).toBeCloseTo(7.553, 3);
  });

  test("18: the discount factor, and the premium put right", async () => {
    const sheet = await study(18);
    expect((await sheet.column("Rates", "Discount factor", "exchange"))[1]).toBeCloseTo(0.960458884, 9);
    expect((await sheet.column(PREMIUMS, NET, "exchange"))[3] / 1e8).toBeCloseTo(0.0922, 4);
  });

  test("19: both accumulated values, to the study's rounding", async () => {
    const sheet = await study(19);
    const after10 = async (group) => (await sheet.column("Sensitivity", "Accumulated value", group))[9];
    expect(Math.abs((await after10("In advance, at interest")) - 702_258)).toBeLessThan(35);
    expect(Math.abs((await after10("In arrears")) - 598_023)).toBeLessThan(35);
    expect(await after10("survivorship")).toBeGreaterThan(702_258);
  });
});
