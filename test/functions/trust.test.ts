import { describe, expect, it } from "vitest";
import { BI_RATES } from "../../src/studies/data/biRates";
import { column, expectNear, grid, refusal, value } from "../support/calls";

const PERCENTS = BI_RATES["2016–2020"].percents;
const BI = column(PERCENTS);
const RISING = column([4, 4.1, 4.3, 4.6, 5.1, 5.7, 6.6, 7.9]);
const rowsOf = (name, ...given) => Object.fromEntries(grid(name, ...given).map(([row, ...cells]) => [row, cells]));
const backtest = (model, ...given) => Object.fromEntries(grid(`${model}.BACKTEST`, ...given));

describe("BACKTEST", () => {
  // From an independent implementation.
  it.each([
    ["CIR", null, [48, 12, 0.167646566657, 0.007597252495, 0.185758513932, 0.008416254115, 0.026638558032, 0.5]],
    ["VASICEK", 6, [54, 6, 0.108636580863, 0.00446496449, 0.086111111111, 0.003535533906, 0.026523071366, 1]],
  ])("scores %s on the BI rate of 2016–2020", (model, holdout, expected) => {
    const rows = grid(`${model}.BACKTEST`, BI, null, null, null, holdout);
    expect(rows.map(([name]) => name).join()).toBe(
      "n_fit,n_test,mape,rmse,mape_walk,rmse_walk,mape_fit,inside90,notes",
    );
    expected.forEach((figure, row) => expectNear(rows[row][1], figure, 1e-9));
  });

  it.each(["ols", "mle", "thesis"])("forecasts by RATE from the %s fit to the earlier rates alone", (method) => {
    const parameters = grid("CIR.FIT", BI.slice(0, -1), 1 / 4, method).slice(0, 4);
    const forecast = value("CIR.RATE", 1 / 4, ...parameters.map(([, each]) => each));
    expectNear(backtest("CIR", BI, 1 / 4, method, null, 1).rmse, Math.abs(forecast - 0.0375), 1e-10);
  });

  it.each([
    [RISING, /No mean reversion/],
    [column([5, 5, 5, 5, 5, 5, 5.5, 5.25]), /do not move/],
  ])("scores only the forecast of no change when there is no model (%#)", (rates, why) => {
    const rows = backtest("CIR", rates);
    expect(rows).toMatchObject({ n_fit: 6, mape: "", rmse: "", mape_fit: "", inside90: "" });
    expect(rows.mape_walk).toBeGreaterThan(0);
    expect(rows.notes).toMatch(why);
  });

  it("gives no MAPE where a rate is 0, and divides by the size of a negative one", () => {
    const earlier = [0.4, 1.1, 0.3, -0.2, 0.1, 0.6, 0.9, 0.2];
    const rows = backtest("VASICEK", column([...earlier, "0", 0.1]));
    expect(rows).toMatchObject({ mape: "", mape_walk: "", notes: expect.stringMatching(/divide by a rate of 0/) });
    expect(rows.mape_fit).toBeGreaterThan(0);
    expectNear(backtest("VASICEK", column([...earlier, -0.2, -0.2])).mape_walk, 2, 1e-12);
  });

  it("refuses a holdout that leaves too few rates, and under CIR a held-out rate below zero", () => {
    expect(refusal("CIR.BACKTEST", BI, null, null, null, 56)).toMatch(/holdout of at most 55/);
    expect(refusal("CIR.BACKTEST", BI.slice(0, 5))).toMatch(/holdout is 1.*Give a longer period/);
    expect(refusal("CIR.BACKTEST", [...BI, [-0.5]])).toMatch(/row 61/);
  });
});

describe("INTERVAL", () => {
  const savings = (...rest) => rowsOf("CIR.INTERVAL", 30, 20, 1e8, BI, "SULT", "pure", ...rest);

  it.each(["CIR", "VASICEK"])("has %s's least-squares values as its estimates", (model) => {
    const policy = "endowment; pay=10; frequency=4; premiums=2 1";
    const rows = rowsOf(`${model}.INTERVAL`, 40, 15, 1000, BI, "TMPI2023F", policy);
    expect(Object.keys(rows).join()).toBe("premium,apv,annuity,kappa,sigma,notes");
    const fit = rowsOf(`${model}.FIT`, BI);
    const priced = (name) => value(name, 40, 15, 1000, fit.model[0], "TMPI2023F", policy);
    expectNear(rows.premium[0], priced("LIFE.PREMIUM"), 1e-12);
    expectNear(rows.apv[0], priced("LIFE.APV"), 1e-12);
    expectNear(rows.annuity[0], priced("LIFE.APV") / priced("LIFE.PREMIUM"), 1e-12);
    expect([rows.kappa[0], rows.sigma[0]]).toEqual([fit.kappa[0], fit.sigma[0]]);
  });

  it("cannot tell five years of the BI rate from a random walk, and keeps its bounds for a seed", () => {
    const { premium, kappa, notes } = savings();
    expect(kappa[1]).toBe(0);
    expectNear(kappa[2], 1.061865825623701, 1e-9);
    expectNear(premium[1] / premium[0], 0.93391, 1e-4);
    expectNear(premium[2] / premium[0], 1.41753, 1e-4);
    expect(notes[0]).toMatch(/cannot rule out/);
    expect(savings(null, null, null, 1).premium).toEqual(premium);
    expect(savings(null, null, null, 2).premium).not.toEqual(premium);
  });

  it("widens with the level", () => {
    const [narrow, usual, wide] = [0.5, 0.9, 0.99].map((level) => savings(level).premium);
    const ends = [wide[1], usual[1], narrow[1], narrow[2], usual[2], wide[2]];
    ends.slice(1).forEach((end, index) => expect(end).toBeGreaterThan(ends[index]));
    expect(refusal("CIR.INTERVAL", 30, 20, 1, BI, null, null, 90)).toMatch(/level is 90/);
  });

  it("agrees with maximum likelihood's normal interval on a long history", () => {
    const rates = grid("VASICEK.SIMULATE", 200, 2, 0.05, 0.009, 0.05, 1, 12, 7).map(([, rate]) => [rate]);
    const rows = rowsOf("VASICEK.INTERVAL", 30, 10, 1, rates);
    const fit = rowsOf("VASICEK.FIT", rates, null, "mle");
    for (const name of ["kappa", "sigma"]) {
      const [estimate, error] = fit[name];
      expectNear((rows[name][1] - estimate) / error, -1.645, 0, 0.3);
      expectNear((rows[name][2] - estimate) / error, 1.645, 0, 0.3);
    }
    expect(rows.notes[0]).toMatch(/outside its bounds for .*sigma/);
  });

  it("holds the true kappa about nine times in ten, where the estimate is most biased", () => {
    const paths = grid("VASICEK.SIMULATE", 25, 0.6, 0.05, 0.009, 0.05, 100, 4, 3).slice(-20);
    const held = paths[0].slice(1).filter((_, path) => {
      const rates = paths.map((row) => [row[path + 1]]);
      const [, lower, upper] = rowsOf("VASICEK.INTERVAL", 30, 1, 1, rates, null, null, null, 1 / 4).kappa;
      return lower <= 0.6 && (upper === "" || upper >= 0.6);
    });
    expect(held.length).toBeGreaterThanOrEqual(83);
    expect(held.length).toBeLessThanOrEqual(97);
  });

  it("leaves blank what cannot be valued, and says why", () => {
    const life = rowsOf("VASICEK.INTERVAL", 30, "life", 1, BI, "TMPI2023M");
    expect([life.premium[2], life.apv[2], life.annuity[2]]).toEqual(["", "", ""]);
    expect(life.premium[1]).toBeLessThan(life.premium[0]);
    expect(life.notes[0]).toMatch(/of the drawn models cannot be valued/);

    const rising = rowsOf("CIR.INTERVAL", 30, 10, 1, RISING);
    expect(rising.premium).toEqual(["", "", ""]);
    expect(rising.notes[0]).toMatch(/No mean reversion/);

    const jumpy = rowsOf("CIR.INTERVAL", 30, 10, 1, column([4, 6, 4.3, 5.6, 5.1, 4.7, 6.6]));
    expect([jumpy.kappa[2], jumpy.sigma[2]]).toEqual(["", ""]);
    expect(jumpy.notes[0]).toMatch(/independent of the one before/);
  });
});
