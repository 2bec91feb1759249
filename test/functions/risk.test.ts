import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { mean, standardDeviation } from "../../src/engine/numerics/statistics";
import { expectNear, grid, named, refusal, value } from "../support/calls";
import * as some from "../support/contracts";
import { tanhSinh } from "../support/longhand";

/** A simulated figure may stray this many standard errors. */
const ERRORS = 4;
const errorOfMean = (values) => standardDeviation(values) / Math.sqrt(values.length);

describe.each([
  ["CIR", "within the Feller condition", [0.58, 0.052, 0.11, 0.035]],
  ["CIR", "beyond it", [0.3, 0.05, 0.2, 0.04]],
  ["CIR", "far beyond it, with under one degree of freedom", [0.1, 0.042, 0.3, 0.02]],
  ["VASICEK", "", [0.3, 0.05, 0.015, 0.04]],
])("%s paths %s", (model, _, parameters) => {
  const rows = grid(`${model}.SIMULATE`, 5, ...parameters, 16000, 12, 7).map((row) => row.slice(1));

  it.each([1, 12, 60])("have the closed-form mean and variance at step %d", (step) => {
    const expected = value(`${model}.RATE`, step / 12, ...parameters);
    const squares = rows[step].map((rate) => (rate - expected) ** 2);
    expectNear(mean(rows[step]), expected, 0, ERRORS * errorOfMean(rows[step]));
    expectNear(mean(squares), value(`${model}.VAR`, step / 12, ...parameters), 0, ERRORS * errorOfMean(squares));
  });

  it("discount to the bond price", () => {
    const integral = (path) => rows.reduce((sum, row, step) => sum + row[path] / (step % 60 === 0 ? 24 : 12), 0);
    const discounts = rows[0].map((_, path) => Math.exp(-integral(path)));
    expectNear(mean(discounts), value(`${model}.BOND`, 5, ...parameters), 0, ERRORS * errorOfMean(discounts));
  });

  it("go below zero only under Vasicek", () => {
    expect(rows.some((row) => row.some((rate) => rate < 0))).toBe(model === "VASICEK");
  });
});

describe("a simulation", () => {
  const simulate = (...rest) => grid("CIR.SIMULATE", 1, 0.58, 0.052, 0.11, 0.035, ...rest);

  it("depends only on its arguments and seed", () => {
    expect(simulate()).toEqual(simulate(1, 12, 1));
    expect(simulate(3).map((row) => row.slice(0, 2))).toEqual(simulate());
    expect(simulate(1, 12, 2)).not.toEqual(simulate());
    expect(simulate(1, 4).map(([t]) => t)).toEqual([0, 0.25, 0.5, 0.75, 1]);
  });

  it("draws unrelated paths from neighbouring seeds", () => {
    const shocks = Array.from(
      { length: 4000 },
      (_, seed) => grid("VASICEK.SIMULATE", 1, 50, 0, 10, "0", 1, 1, seed)[1][1],
    );
    const products = shocks.slice(1).map((shock, i) => shock * shocks[i]);
    for (const values of [shocks, products]) expectNear(mean(values), 0, 0, ERRORS * errorOfMean(values));
  });

  it.each(["CIR", "VASICEK"])("of %s without noise is the mean path", (model) => {
    for (const [t, rate] of grid(`${model}.SIMULATE`, 2, 0.5, 0.05, 0, 0.02)) {
      expectNear(rate, value(`${model}.RATE`, t, 0.5, 0.05, 0, 0.02), 1e-13);
    }
  });
});

describe("RISK without random interest", () => {
  it("matches a count of a hundred equally likely lives", () => {
    const premium = value("DEMOIVRE.PREMIUM", 0, "life", 1, 0.05, 100);
    const losses = Array.from({ length: 100 }, (_, k) => 1.05 ** -(k + 1) - premium * 21 * (1 - 1.05 ** -(k + 1)));
    const expected = {
      premium,
      mean: 0,
      sd: Math.sqrt(mean(losses.map((loss) => loss * loss))),
      sd_interest: 0,
      prob_loss: losses.filter((loss) => loss > 0).length / 100,
      var95: losses[5],
      var99: losses[1],
      cte95: mean(losses.slice(0, 5)),
      cte99: losses[0],
    };
    const rows = grid("LIFE.RISK", 0, "life", 1, 0.05, 100);
    expect(rows.map(([name, , error]) => [name, error])).toEqual(Object.keys(expected).map((name) => [name, 0]));
    for (const [name, result] of rows) expectNear(result, expected[name], 1e-11);
  });

  it("matches the closed forms of a constant force, paid continuously", () => {
    const [mu, delta] = [0.2, 0.05];
    const risk = named(
      grid(
        "LIFE.RISK",
        30,
        "life",
        1,
        `FORCE(delta=${delta})`,
        `CONSTANT(mu=${mu})`,
        "claims=continuous; frequency=continuous",
      ),
    );
    const [slope, floor] = [1 + mu / delta, mu / delta];
    const t = -Math.log(0.95) / mu;
    expectNear(risk.sd, Math.sqrt(mu / (mu + 2 * delta)));
    expectNear(risk.prob_loss, 1 - (floor / slope) ** (mu / delta));
    expectNear(risk.var95, slope * Math.exp(-delta * t) - floor);
    expectNear(risk.cte95, (slope * (mu / (mu + delta)) * -Math.expm1(-(mu + delta) * t)) / 0.05 - floor);
  });

  it("has the endowment's sd, (1 + P/d) sd(Z), on every basis and status", () => {
    const status = fc.constantFrom("joint", "last");
    some.check(
      fc.property(some.age, some.mortality, some.years, some.frequency, status, (age, basis, term, m, kind) => {
        const args = [
          [[age, 50]],
          term + 1,
          1000,
          "FORCE(delta=0.05)",
          basis,
          `endowment; claims=${m}; frequency=${m}; status=${kind}`,
        ];
        const d = m === "continuous" ? 0.05 : -m * Math.expm1(-0.05 / m);
        const risk = named(grid("JOINT.RISK", ...args));
        expectNear(risk.sd, (1 + risk.premium / 1000 / d) * Math.sqrt(value("JOINT.VARIANCE", ...args)), 1e-7, 1e-3);
      }),
      40,
    );
  });
});

describe("RISK under a random rate", () => {
  it("tends to the exact result as sigma does to 0, for every policy", () => {
    some.check(
      fc.property(some.between(40, 70), some.mortality, some.contract(), (age, basis, { term, keys }) => {
        const risk = (sigma) =>
          named(
            grid(
              "LIFE.RISK",
              age,
              term,
              1,
              `CIR(kappa=0.5; theta=0.05; sigma=${sigma}; r0=0.04)`,
              basis,
              some.policyText(keys),
              2,
            ),
          );
        const [exact, drawn] = [risk(0), risk(1e-9)];
        // What is continuous is followed month by month.
        const slack = Object.values(keys).includes("continuous") ? 0.1 * exact.premium + 0.01 * exact.sd : 0;
        for (const name of ["premium", "sd", "var95", "var99", "cte95", "cte99"])
          expectNear(drawn[name], exact[name], 0.003, 1e-4 + slack);
        expectNear(drawn.mean, 0, 0, 1e-3 * exact.sd + 1e-4);
      }),
      50,
    );
  });

  it("gives a single premium's closed-form sd, and the part of it that interest causes", () => {
    const args = [40, 15, 1000, "CIR(kappa=0.3; theta=0.05; sigma=0.12; r0=0.04)", "SULT", "pure; pay=1"];
    const risk = named(grid("LIFE.RISK", ...args, 10));
    const discountVariance =
      value("CIR.BOND", 15, 0.3, 0.1, 0.12 * Math.SQRT2, 0.08) - value("CIR.BOND", 15, 0.3, 0.05, 0.12, 0.04) ** 2;
    expect(risk.mean).toBe(0);
    expectNear(risk.sd, Math.sqrt(value("LIFE.VARIANCE", ...args)), 1e-12);
    expectNear(risk.sd_interest, 1000 * value("LIFE.TPX", 40, 15, "SULT") * Math.sqrt(discountVariance), 1e-12);
  });

  // From an independent implementation of E[v(s) v(t)].
  it.each([
    ["VASICEK(kappa=30; theta=0.05; sigma=0.1; r0=0.05)", 48.687338965536185, 3.625383691624422],
    ["CIR(kappa=0.58; theta=0.052; sigma=0.11; r0=0.035)", 65.70804836094918, 42.89475015163536],
  ])("has exact moments under %s, whatever the paths", (interest, sd, shared) => {
    const rows = grid("LIFE.RISK", 35, 20, 1000, interest, "SULT", "endowment", 2);
    expectNear(named(rows).sd, sd);
    expectNear(named(rows).sd_interest, shared);
    expect(rows.slice(0, 4).map(([, , error]) => error)).toEqual([0, 0, 0, 0]);
  });

  it.each([1e-6, 0.02, 1, 100])("has the sd_interest of a Vasicek rate's own covariances at kappa %d", (kappa) => {
    // Cov[∫r to s, ∫r to t] = sigma² ∫ B(s − u) B(t − u) du, and each v is lognormal.
    const [sigma, b] = [0.005, (t) => -Math.expm1(-kappa * t) / kappa];
    const covariance = (s, t) => sigma ** 2 * tanhSinh((u) => b(s - u) * b(t - u), 0, Math.min(s, t));
    const args = [50, 6, 1, `VASICEK(kappa=${kappa}; theta=0.05; sigma=${sigma})`, "SULT", "endowment"];
    const [premium, [, ...steps]] = [value("LIFE.PREMIUM", ...args), grid("LIFE.STEPS", ...args)];
    const expected = [...steps.map((row) => -premium * row[6]), 0].map((cash, t) => cash + (steps[t - 1]?.[5] ?? 0));
    const pairs = expected.flatMap((x, s) => expected.map((y, t) => x * y * Math.expm1(covariance(s, t))));
    expectNear(named(grid("LIFE.RISK", ...args, 2)).sd_interest, Math.sqrt(pairs.reduce((a, c) => a + c)), 1e-7);
  });

  it("keeps its moments when daily dates are too many to pair one by one", () => {
    const args = [40, 30, 1, "CIR(kappa=0.3; theta=0.05; sigma=0.12; r0=0.04)", "ILT", "endowment; pay=1; claims=365"];
    expectNear(named(grid("LIFE.RISK", ...args, 2)).sd, Math.sqrt(value("LIFE.VARIANCE", ...args)), 1e-7);
  });

  it("gives standard errors that match the scatter between seeds", () => {
    const runs = Array.from({ length: 60 }, (_, seed) =>
      grid("LIFE.RISK", 30, 10, 1, "VASICEK(kappa=0.3; theta=0.05; sigma=0.02)", "SULT", "endowment", 1000, seed),
    );
    for (let row = 4; row < runs[0].length; row++) {
      // The sd of 60 runs is itself good to about 9%.
      expectNear(mean(runs.map((run) => run[row][2])), standardDeviation(runs.map((run) => run[row][1])), 0.3);
    }
  });
});

describe("a benefit that grows for life", () => {
  // Under a constant force, E[Z^n] = q v^n ÷ (1 − p (g v)^n).
  const moment = (n, mu, growth) => -Math.expm1(-mu) / 1.05 ** n / (1 - Math.exp(-mu) * ((1 + growth) / 1.05) ** n);

  it.each([
    [0.02, 0.06],
    [0.02, 0.055],
    [0.1, 0.1],
    [0.05, 0.03],
  ])("has its geometric variance and chance of a loss at force %d and growth %d", (mu, growth) => {
    const args = [30, "life", 1, 0.05, `CONSTANT(mu=${mu})`, `growth=${growth}; pay=1`];
    const variance = moment(2, mu, growth) - moment(1, mu, growth) ** 2;
    const risk = named(grid("LIFE.RISK", ...args));
    const ratio = (1 + growth) / 1.05;
    const outlast = Math.exp(-mu * Math.ceil(Math.log(1.05 * moment(1, mu, growth)) / Math.log(ratio)));
    expectNear(value("LIFE.VARIANCE", ...args), variance);
    expectNear(risk.sd, Math.sqrt(variance), 1e-8);
    expectNear(risk.prob_loss, ratio > 1 ? outlast : 1 - outlast);
  });

  it.each([
    ["LIFE.VARIANCE", 0.05, "growth=8%"],
    ["LIFE.RISK", 0.05, "growth=8%; pay=1"],
    ["LIFE.VARIANCE", 0.05, "annuity; growth=8%"],
    ["LIFE.RISK", -0.03, ""],
  ])("has no %s at %d with %j, where the second moment is infinite", (name, interest, policy) => {
    expect(refusal(name, 30, "life", 1, interest, "CONSTANT(mu=0.05)", policy)).toMatch(/variance never settles/);
  });
});
