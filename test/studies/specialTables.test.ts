import { describe, expect, test } from "vitest";
import { POLICY_KEYS } from "../../src/cells/policy/keys";
import { Problem } from "../../src/engine/message";
import { call } from "../../src/functions";
import { buildStudy } from "../../src/studies/buildStudy";
import { BI_RATES } from "../../src/studies/data/biRates";
import { PRESETS } from "../../src/studies/presets";
import { law } from "../../src/studies/presets/preset";
import { findStudy } from "../../src/studies/stored/findStudy";
import { USUAL_TABLES } from "../../src/studies/tables/kinds";
import { builtSheet, differences } from "./builtSheet";

const [MAIN] = PRESETS;
const [RESERVES, PROFIT, DECREMENTS, COPULAS] = PRESETS.slice(19);
const FLAT = { interest: { kind: "flat", rate: 0.05 }, comparisons: [] };
const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);
const rowsOf = (sheet, caption) => sheet.values(sheet.on(sheet.table(caption).data));

describe("reserves by method", () => {
  test("show each method's own premiums, reserves and cash values", async () => {
    const sheet = await builtSheet({ ...RESERVES, ...FLAT, policy: { ...RESERVES.policy, reserve: "fpt" } });
    const [net, zillmer, , illinois] = await rowsOf(sheet, "Modified premiums");
    expect(net[1]).toBeCloseTo(net[4], 6);
    expect(zillmer[2] - zillmer[1]).toBeCloseTo(2_500_000, 5);
    expect([illinois[0], illinois[3]]).toEqual(["Illinois", 20]);
    const reserve = await sheet.column("Reserves by method", "Reserve", "Illinois");
    const [[at4]] = call("LIFE.RESERVE", [35, 25, 1e8, 0.05, "TMPI2023M", 4, "endowment; reserve=illinois"]);
    expect(differences([[reserve[0], reserve[4], reserve[25]]], [[0, at4, 1e8]])).toEqual([]);
    const cash = await sheet.column("Reserves by method", "Cash value", "Illinois");
    expect(
      differences([cash.slice(0, 7)], [["", 0, 0, ...reserve.slice(3, 6).map((v) => 0.8 * v), reserve[6]]]),
    ).toEqual([]);

    await sheet.set(sheet.input("Term"), 21);
    expect(await sheet.errors()).toEqual([]);
    const shorter = await sheet.column("Reserves by method", "Reserve", "Illinois");
    expect(differences([shorter.slice(21, 23)], [[1e8, ""]])).toEqual([]);
  });

  test("of whole life run to the last age that a life can reach", async () => {
    const sheet = await builtSheet({ ...MAIN, ...FLAT, ages: [100], term: "life", tables: ["reserves"] });
    expect(await sheet.column("Reserves by method", "Year")).toHaveLength(11);
    expect(differences(await sheet.all(), sheet.calculated)).toEqual([]);
  });
});

describe("a profit test", () => {
  async function expectItsMeasures(sheet, years) {
    const { data } = sheet.table("Profit test");
    const rows = await sheet.values(sheet.on({ ...data, rows: years + 1 }));
    const worth = (rate, last = years) => total(rows.slice(0, last + 1).map((row, t) => row[11] / (1 + rate) ** t));
    const premiums = total(rows.map((row, t) => (row[1] * row[3]) / 1.1 ** (t - 1)));
    const [[npv, paid, margin, irr, payback]] = await rowsOf(sheet, "Measures of profit");
    expect(differences([[npv, paid, margin, rows[years][12]]], [[worth(0.1), premiums, npv / premiums, npv]])).toEqual(
      [],
    );
    expect(worth(irr)).toBeCloseTo(0, 0);
    expect([worth(0.1, payback - 1) < 0, worth(0.1, payback) >= 0]).toEqual([true, true]);
  }

  test("has the NPV, margin, IRR and payback year of its signature, also for a longer term", async () => {
    const sheet = await builtSheet(PROFIT);
    await expectItsMeasures(sheet, 10);
    await sheet.set(sheet.input("Term"), 30);
    await expectItsMeasures(sheet, 30);
    expect(findStudy(await sheet.all()).tables.find(({ kind }) => kind === "profit").data.rows).toBe(31);
  });

  const measures = async (study) => (await rowsOf(await builtSheet(study), "Measures of profit"))[0];

  test("on its own basis makes nothing, and has no IRR", async () => {
    const policy = { product: "endowment", alpha: "2%", reserve: "gross" };
    const [npv, , , irr, payback] = await measures({ ...PROFIT, policy, profit: { deaths: 1, discount: 0.1 } });
    expect([Math.round(1000 * npv) + 0, irr, payback]).toEqual([0, "–", 0]);
  });

  test("has no IRR where the signature changes sign twice, and a loss is never paid back", async () => {
    const policy = { initial: "100000", quoted: "3000000", fee: "0 0 0 0 0 9000000" };
    const sheet = await builtSheet({ ...PROFIT, policy });
    const signs = (await sheet.column("Profit test", "Profit signature")).map(Math.sign);
    expect(signs.filter((sign, t) => t > 0 && sign !== signs[t - 1])).toHaveLength(2);
    expect((await rowsOf(sheet, "Measures of profit"))[0].slice(3)).toEqual(["–", "never"]);
  });
});

test("a decrement table adds up, and its causes keep one age", async () => {
  const sheet = await builtSheet({ ...DECREMENTS, mortality: [law("constant", 0.01), law("constant", 0.04)] });
  const rows = await rowsOf(sheet, "Decrement table");
  const q = -Math.expm1(-0.05);
  const l = 100_000 * Math.exp(-0.15);
  expect(differences([rows[3]], [[3, 43, l / 100_000, q / 5, 0.8 * q, q, l, (l * q) / 5, 0.8 * l * q]])).toEqual([]);
  await sheet.set(sheet.input("Age"), 50);
  expect(await sheet.value(sheet.input("Age, lapse"))).toBe(50);
  expect(findStudy(await sheet.all()).study.ages).toEqual([50, 50]);
});

test("a tau of 0 gives the premium of independent lives, down the rows or across", async () => {
  const sensitivities = [
    { down: { input: "tau" }, across: { input: "term", values: [10, 20] }, quantity: "premium" },
    { down: { input: "tau", values: [0, 0.3] }, across: { input: "age", values: [45, 55] }, quantity: "premium" },
  ];
  const sheet = await builtSheet({ ...COPULAS, ...FLAT, policy: { copula: "frank", dependence: "9" }, sensitivities });
  const premium = (policy) =>
    call("JOINT.PREMIUM", [[[55, 52]], 20, 1e8, 0.05, [["TMPI2023M", "TMPI2023F"]], policy])[0][0];
  const [byTerm, byAge] = [await rowsOf(sheet, "τ and term"), await rowsOf(sheet, "age x and")];
  expect(differences([[byTerm[0][2], byTerm[2][2]]], [[premium("term"), premium("copula=frank; tau=0.4")]])).toEqual(
    [],
  );
  expect(differences([byAge[1]], [[55, 52, premium("term"), premium("copula=frank; tau=0.3")]])).toEqual([]);
});

test("a model check has INTERVAL and BACKTEST for both models, and the forecasts behind the MAPE", async () => {
  const sheet = await builtSheet({ ...MAIN, tables: ["modelCheck"] });
  expect(differences(await sheet.all(), sheet.calculated)).toEqual([]);
  const rates = BI_RATES["2016–2020"].percents.map((rate) => [rate]);
  const [, ...bounds] = call("VASICEK.INTERVAL", [30, 10, 1e8, rates])[0];
  expect(differences([(await sheet.column("pin the premium", "Net yearly premium")).slice(3)], [bounds])).toEqual([]);
  const observed = (await sheet.column("Forecasts", "Observed rate")).slice(1);
  const mapes = await sheet.column("held out:", "MAPE", "model");
  for (const [index, model] of ["CIR", "Vasicek"].entries()) {
    const forecast = (await sheet.column("Forecasts", model)).slice(1);
    const errors = observed.map((rate, t) => Math.abs(forecast[t] / rate - 1));
    expect(total(errors) / 12).toBeCloseTo(mapes[index], 10);
  }
});

describe("every policy key reaches the tables", () => {
  /** A value for each key, with what else it needs to bear on a premium, a reserve or an annuity. */
  const SAMPLES = {
    product: ["annuity", { defer: "5" }],
    claims: ["4"],
    frequency: ["12"],
    pay: ["5"],
    defer: ["2"],
    pattern: ["1.5 2"],
    growth: ["3%"],
    maturity: ["2", { product: "endowment" }],
    premiums: ["decreasing"],
    refund: ["100%"],
    cashback: ["50%"],
    timing: ["arrears", { product: "annuity" }],
    payments: ["12", { product: "annuity" }],
    certain: ["5", { product: "annuity" }],
    accumulate: ["interest"],
    alpha: ["2%"],
    initial: ["50000"],
    beta: ["40% 5%"],
    beta1: ["105%"],
    gamma: ["0.1%"],
    fee: ["10000 5000"],
    claimfee: ["100000"],
    reserve: ["crvm"],
    quoted: ["3000000", { reserve: "gross" }],
    rate: ["7%"],
    surrender: ["80%"],
    lapse: ["5%"],
    status: ["2", {}, [50, 45, 40]],
    causes: ["1 0", {}, [50, 45]],
    shock: ["0.1%", {}, [50, 45]],
    copula: ["gumbel", { tau: "0.3" }, [50, 45]],
    tau: ["-0.2", { copula: "frank" }, [50, 45]],
    dependence: ["3", { copula: "clayton" }, [50, 45]],
    coupling: ["yearly", { copula: "frank", tau: "0.3" }, [50, 45]],
  };
  const base = { ...MAIN, ...FLAT, tables: USUAL_TABLES, sensitivities: [{ down: { input: "age" }, quantity: "apv" }] };

  test.each(POLICY_KEYS.filter(({ name }) => name !== "shares"))("$name", ({ name }) => {
    const [value, others, ages = [50]] = SAMPLES[name];
    const policy = { ...others, [name]: value };
    const { calculated, outline } = buildStudy(
      { ...base, ages, policy, quantities: ["apv", "annuity", "premium", "gross"] },
      "en",
    );
    const text = Object.entries(policy)
      .map(([key, given]) => `${key}=${given}`)
      .join("; ");
    const expected = (what) =>
      call(`${ages.length > 1 ? "JOINT" : "LIFE"}.${what}`, [[ages], 10, 1e8, 0.05, 111, text]);
    const steps = outline.tables.at(-1);
    const [apv, premium, gross] = ["APV", "PREMIUM", "GROSS"].map((what) => expected(what)[0][0]);
    expect(
      differences([calculated[outline.results.data.row]], [[apv, calculated[steps.totalRow][6], premium, gross]]),
    ).toEqual([]);
    expect(differences(calculated.slice(steps.data.row), expected("STEPS").slice(1))).toEqual([]);
  });

  test("shares, which gives the value of an annuity and no premium", () => {
    const study = { ...base, ages: [60, 55], policy: { shares: "0 0 1" }, tables: ["survival", "premiums"] };
    const { calculated, outline } = buildStudy({ ...study, quantities: ["annuityValue"] }, "en");
    const [[value]] = call("JOINT.ANNUITY", [[[60, 55]], 10, 1e8, 0.05, 111, "shares=0 0 1"]);
    expect(calculated[outline.results.data.row][0]).toBe(value);
    expect(() => buildStudy(study, "en")).toThrow(/^Premiums by age: .*shares/);
  });

  test("a commission above 100% that is typed on the sheet", async () => {
    const sheet = await builtSheet({ ...base, policy: { beta1: "50%" }, tables: ["premiums"] });
    await sheet.set(sheet.input(POLICY_KEYS.find(({ name }) => name === "beta1").label.en), 1.05);
    const [[gross]] = call("LIFE.GROSS", [20, 10, 1e8, 0.05, 111, "beta1=105%"]);
    expect((await sheet.column("Premiums by age", "Gross yearly premium"))[0]).toBeCloseTo(gross, 5);
  });

  test("and cover to an age ends there, however long it is deferred", () => {
    const { calculated, outline } = buildStudy(
      { ...base, term: { toAge: 40 }, policy: { defer: "3" }, tables: ["steps"] },
      "en",
    );
    const { data } = outline.tables.at(-1);
    expect(calculated[data.row + data.rows - 1][1]).toBe(40);
  });
});

test.each([
  [{ ...RESERVES, reserveMethods: [] }, /at least one method/],
  [{ ...RESERVES, policy: { frequency: "12" } }, /^Reserves by method: .*frequency/],
  [{ ...PROFIT, policy: { product: "annuity" } }, /^Profit test: .*annuity/],
  [{ ...PROFIT, profit: { deaths: 1, discount: 10 } }, /1000%/],
  [{ ...DECREMENTS, policy: { shock: "1%" } }, /Take shock out/],
  [{ ...DECREMENTS, mortality: [law("constant", 0.05)] }, /each cause of exit its own rates/],
  [{ ...COPULAS, policy: {}, comparisons: [] }, /choose a copula/],
])("refusal %#", (study, message) => {
  expect(() => buildStudy(study, "en")).toThrow(message);
  expect(() => buildStudy(study, "id")).toThrow(Problem);
});
