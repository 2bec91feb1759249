import { describe, expect, it } from "vitest";
import { cir } from "../../src/engine/interest/cir";
import { curve } from "../../src/engine/interest/curve";
import { modelInterest } from "../../src/engine/interest/modelInterest";
import { rateQuantile } from "../../src/engine/interest/shortRate";
import { vasicek } from "../../src/engine/interest/vasicek";
import { integrate } from "../../src/engine/numerics/integrate";
import { expectNear } from "../support/calls";

/** ln P(t) from the Riccati equations B′ = 1 − kappa B − c B²/2 and A′ = −kappa theta B + g B²/2, by Runge-Kutta. */
function solvedLogBond(model, { kappa, theta, sigma, r0 }, t) {
  const [c, g] = model === cir ? [sigma ** 2, 0] : [0, sigma ** 2];
  const slope = (b) => [-kappa * theta * b + (g * b * b) / 2, 1 - kappa * b - (c * b * b) / 2];
  const steps = 40_000;
  const h = t / steps;
  let [a, b] = [0, 0];
  for (let i = 0; i < steps; i++) {
    const k1 = slope(b);
    const k2 = slope(b + (h * k1[1]) / 2);
    const k3 = slope(b + (h * k2[1]) / 2);
    const k4 = slope(b + h * k3[1]);
    [a, b] = [a, b].map((y, j) => y + (h * (k1[j] + 2 * k2[j] + 2 * k3[j] + k4[j])) / 6);
  }
  return a - b * r0;
}

describe.each([cir, vasicek])("$name", (model) => {
  it.each([
    ["ordinary parameters", 0.58, 0.11, 10],
    ["a tiny kappa", 1e-9, 0.01, 30],
    ["kappa t on either side of the series' edge", 0.05, 0.02, 9.99],
    ["a tiny sigma", 0.1, 1e-10, 10],
    ["no sigma", 0.1, 0, 10],
    ["both tiny", 1e-12, 1e-12, 50],
    ["a long horizon", 8, 0.1, 200],
    ["the Feller condition broken", 0.1, 0.3, 10],
  ])("prices bonds with %s", (_, kappa, sigma, t) => {
    const parameters = { kappa, theta: 0.05, sigma, r0: 0.03 };
    expectNear(model.logBond(parameters, t), solvedLogBond(model, parameters, t), 0, 1e-11);
    const lastYear = model.logBond(parameters, t - 1) - model.logBond(parameters, t);
    expectNear(
      integrate((s) => model.forward(parameters, s), t - 1, t),
      lastYear,
      0,
      1e-12,
    );
  });

  it("has quantiles that agree with its transition density", () => {
    const parameters = { kappa: 0.58, theta: 0.052, sigma: 0.05, r0: 0.035 };
    const { logDensity } = model.transition(parameters, 2);
    const [low, high] = [0.05, 0.75].map((p) => rateQuantile(model, parameters, 2, p));
    expectNear(
      integrate((rate) => Math.exp(logDensity(0.035, rate)), low, high),
      0.7,
    );
    expect(rateQuantile(model, parameters, 0, 0.05)).toBe(0.035);
  });

  it("discounts by the theses' recursion as a spot curve", () => {
    const e = Math.exp(-0.58);
    const next = (r) => 0.052 * (1 - e) + e * r + (0.11 * (model === cir ? Math.sqrt(r) : 1) * (1 - e)) / 0.58;
    const thesis = modelInterest(model, { kappa: 0.58, theta: 0.052, sigma: 0.11, r0: 0.035 }, "thesis");
    expectNear(thesis.discount(2), (1 + next(next(0.035))) ** -2, 1e-14);
    expect(thesis.random).toBeUndefined();
  });
});

it.each([
  ["yearly", [0.04, 0.05], [1 / 1.04, 1 / 1.04 / 1.05, 1 / 1.04 / 1.05 ** 3]],
  ["spot", [0.04, 0.05], [1 / 1.04, 1.05 ** -2, 1.05 ** -4]],
  ["discount", [0.9, 0.72], [0.9, 0.72, 0.72 * 0.8 ** 2]],
])("a %s curve is log-linear, and its last rate holds", (kind, values, [one, two, four]) => {
  const basis = curve(kind, values);
  [1, one, Math.sqrt(one * two), two, four].forEach((expected, i) =>
    expectNear(basis.discount([0, 1, 1.5, 2, 4][i]), expected, 1e-14),
  );
});
