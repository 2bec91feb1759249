import { describe, expect, it } from "vitest";
import { BI_RATES } from "../../src/studies/data/biRates";
import { column, expectNear, grid, named, refusal, value } from "../support/calls";

const BI = column(BI_RATES["2013–2016"].percents);
const path = (model, years, steps, seed, ...parameters) =>
  grid(`${model}.SIMULATE`, years, ...parameters, 1, steps, seed).map(([, rate]) => [rate]);

describe("FIT on the BI rate of 2013–2016", () => {
  // Estimates and standard errors from NumPy's least squares and SciPy's ncx2 and norm.
  it.each([
    ["CIR", "ols", [2.1935162025, 0.0737782908, 0.0195579666], [0.7182534654, 0.0013691691]],
    ["CIR", "mle", [2.350954, 0.0737975, 0.02089935], [0.854693, 0.00136832, 0.00246649]],
    ["VASICEK", "ols", [2.0810372771, 0.0738161994, 0.0051417764], []],
    ["VASICEK", "mle", [2.285499, 0.0738162, 0.00549197], [0.861711, 0.0013587, 0.00064869]],
  ])("gives %s's estimates by %s", (model, method, estimates, errors) => {
    const rows = grid(`${model}.FIT`, BI, null, method);
    expect(rows.map(([name]) => name)).toEqual([
      "kappa",
      "theta",
      "sigma",
      "r0",
      "model",
      "n",
      "dt",
      "loglik",
      "half_life",
      "notes",
    ]);
    estimates.forEach((expected, i) => expectNear(rows[i][1], expected, method === "ols" ? 1e-8 : 1e-6));
    errors.forEach((expected, i) => expectNear(rows[i][2], expected, 1e-5));
    const fit = named(rows);
    expect(fit).toMatchObject({ r0: 0.065, n: 40, dt: 1 / 12, half_life: Math.LN2 / fit.kappa });
    expect(fit.model).toBe(value(`${model}.MODEL`, fit.kappa, fit.theta, fit.sigma, 0.065));
  });

  it("has its highest likelihood by mle", () => {
    const loglik = (method) => named(grid("CIR.FIT", BI, null, method)).loglik;
    expectNear(loglik("mle"), 198.6914735310693, 1e-10);
    expect(loglik("ols")).toBeLessThan(loglik("mle"));
    expect(loglik("thesis")).toBeLessThan(loglik("ols"));
  });

  it("gives the model's own sigma in the thesis notes", () => {
    expect(named(grid("CIR.FIT", BI, null, "thesis")).notes).toMatch(/ols sigma is 0.019558/);
    expect(named(grid("VASICEK.FIT", BI, null, "thesis")).notes).toMatch(/ols sigma is 0.00514178/);
  });
});

describe("maximum likelihood", () => {
  it.each([
    ["daily data with a small sigma", 20, 252, [2, 0.05, 0.004, 0.06]],
    ["monthly data", 200, 12, [0.5, 0.05, 0.08, 0.03]],
    ["data that breaks the Feller condition", 200, 12, [0.5, 0.04, 0.3, 0.04]],
    ["yearly data", 200, 1, [0.8, 0.06, 0.1, 0.06]],
  ])("recovers CIR from %s", (_, years, steps, parameters) => {
    for (const seed of [1, 2, 3]) {
      const rates = path("CIR", years, steps, seed, ...parameters).map(([rate]) => [100 * rate]);
      const rows = grid("CIR.FIT", rates, 1 / steps, "mle", "percent");
      expect(named(rows).model).toMatch(/^CIR/);
      expect(named(rows).loglik).toBeTypeOf("number");
      [0, 1, 2].forEach((i) => expectNear(rows[i][1], parameters[i], 0, 4 * rows[i][2]));
      expect(/Feller/.test(named(rows).notes)).toBe(parameters[2] === 0.3);
    }
  });

  it("finds a peak for short histories, wherever the Gaussian model has one well inside CIR's bounds", () => {
    let compared = 0;
    for (let seed = 1; seed <= 100; seed++) {
      const rates = path("CIR", 5, 12, seed, 0.3, 0.05, 0.05, 0.04);
      const [ols, gaussian, mle] = [
        ["CIR", "ols"],
        ["VASICEK", "mle"],
        ["CIR", "mle"],
      ].map(([model, method]) => named(grid(`${model}.FIT`, rates, null, method)));
      if (!(ols.model && gaussian.kappa > 0.1 && gaussian.theta > 0.01)) continue;
      compared++;
      expect(mle.model).not.toBe("");
      expect(mle.loglik).toBeGreaterThan(ols.loglik);
    }
    expect(compared).toBeGreaterThan(80);
  });
});

describe("data that gives no model", () => {
  const rising = column([0.01, 0.012, 0.015, 0.019, 0.024, 0.03, 0.038]);

  it("still shows the least-squares estimates, and says what to try", () => {
    const [ols, mle] = ["ols", "mle"].map((method) => named(grid("CIR.FIT", rising, null, method)));
    expect(ols).toMatchObject({
      model: "",
      half_life: "",
      notes: expect.stringMatching(/No mean reversion.*longer period/),
    });
    expect(ols.kappa).toBeLessThan(0);
    expect(mle).toMatchObject({
      kappa: ols.kappa,
      sigma: ols.sigma,
      model: "",
      notes: expect.stringMatching(/least squares/),
    });
  });

  it("says when theta is negative", () => {
    const falling = column([6, 5.4, 4.9, 4.3, 3.8, 3.35, 2.85, 2.4]);
    expect(named(grid("CIR.FIT", falling))).toMatchObject({
      model: "",
      notes: expect.stringMatching(/no level to revert to/),
    });
    expect(named(grid("VASICEK.FIT", falling)).notes).toMatch(/no level to revert to/);
  });

  it.each(["CIR", "VASICEK"])("says when %s's likelihood has no peak", (model) => {
    const zigzag = column([5, 6, 5.1, 6.1, 4.9, 6, 5, 5.9]);
    expect(named(grid(`${model}.FIT`, zigzag, null, "mle"))).toMatchObject({
      model: "",
      notes: expect.stringMatching(/no maximum/),
    });
  });

  it("warns when a random walk would look the same", () => {
    expect(named(grid("CIR.FIT", column(BI_RATES["2016–2020"].percents))).notes).toMatch(/Dickey-Fuller.*about 0.81/);
    expect(named(grid("CIR.FIT", BI)).notes).not.toMatch(/Dickey-Fuller/);
  });

  it("is refused when it cannot be fitted at all", () => {
    expect(refusal("CIR.FIT", column([0.02, 0.01, -0.004, 0.01, 0.02]))).toMatch(/row 3.*VASICEK.FIT/);
    expect(refusal("VASICEK.FIT", column([5, 5, 5, 5, 6]))).toMatch(/only at its last observation/);
  });
});

describe("INTEREST.FXFIT", () => {
  const levels = [100, 110, 99, 108.9, 98.01];

  it("annualises the log returns", () => {
    const fit = named(grid("INTEREST.FXFIT", column(levels), 0.25));
    expectNear(fit.drift, 2 * Math.log(0.99));
    expectNear(fit.volatility, (2 * Math.log(1.1 / 0.9)) / Math.sqrt(3));
    expect(fit.n).toBe(5);
  });

  it("uses the levels' moments for the thesis method", () => {
    const moment = (power) => levels.reduce((sum, level) => sum + level ** power, 0) / 5;
    const fit = named(grid("INTEREST.FXFIT", column(levels), null, "thesis"));
    expectNear(fit.volatility ** 2, Math.log(moment(2)) - 2 * Math.log(moment(1)));
    expectNear(fit.drift, -(fit.volatility ** 2));
  });
});

describe.each(["ls", "mle"])("LIFE.FIT by %s", (method) => {
  it.each([
    ["demoivre", { omega: 103.5 }],
    ["gompertz", { B: 0.0003, c: 1.07 }],
    ["makeham", { A: 0.00022, B: 2.7e-6, c: 1.124 }],
    ["makeham", { A: -0.0005, B: 0.0003, c: 1.07 }],
    ["weibull", { k: 1e-9, n: 4 }],
    ["constant", { mu: 0.02 }],
  ])("recovers %s from its own table", (law, parameters) => {
    const table = grid("LIFE.TABLE", value("LIFE.LAW", law, ...Object.values(parameters)), null, 20, 90);
    const fit = named(grid("LIFE.FIT", table, law, method));
    for (const [name, expected] of Object.entries(parameters)) expectNear(fit[name], expected, 1e-6);
    expect(fit.rmse).toBeLessThan(1e-7);
    expect(/first valid age is 8/.test(fit.notes)).toBe(parameters.A < 0);
  });

  it("fits every law to any adult range of a real table", () => {
    for (const table of ["TMPI2023M", "TMPI2023F"]) {
      for (const [from, to] of [
        [0, 111],
        [1, 60],
        [20, 90],
        [30, 50],
        [60, 110],
        [40, 49],
      ]) {
        for (const law of ["demoivre", "gompertz", "makeham", "weibull", "constant"]) {
          const { model } = named(grid("LIFE.FIT", table, law, method, from, to));
          expect(value("LIFE.TQX", to - 1, 1, model)).toBeGreaterThan(0);
        }
      }
    }
  });

  it("passes over an age without deaths", () => {
    const table = grid("LIFE.TABLE", "GOMPERTZ(B=0.0003; c=1.07)", null, 20, 60).map(([x, q]) => [x, x === 25 ? 0 : q]);
    const fit = named(grid("LIFE.FIT", table, "gompertz", method));
    expectNear(fit.c, 1.07, 1e-7);
    expect(fit.notes).toMatch(/40 ages/);
  });

  it("is refused where the law cannot hold", () => {
    expect(refusal("LIFE.FIT", "TMPI2023M", "gompertz", method, 0, 5)).toMatch(/no best fit/);
    expect(refusal("LIFE.FIT", "TMPI2023M", "makeham", method, 40, 41)).toMatch(/leave 2 ages.*needs 3/);
  });
});
