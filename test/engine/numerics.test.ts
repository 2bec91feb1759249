import { describe, expect, it } from "vitest";
import { logScaledBesselI } from "../../src/engine/numerics/bessel";
import { fillWords } from "../../src/engine/numerics/bits";
import { integrate } from "../../src/engine/numerics/integrate";
import { minimise } from "../../src/engine/numerics/minimise";
import { noncentralChiSquareLogDensity, chiSquareChain } from "../../src/engine/numerics/noncentralChiSquare";
import { noncentralChiSquareQuantile, normalQuantile } from "../../src/engine/numerics/quantiles";
import { Random } from "../../src/engine/numerics/random";
import { expectNear } from "../support/calls";

describe("against SciPy's ive and ncx2", () => {
  it.each([
    [-0.9, 0.01, 2.5060229497544473],
    [-0.5, 5, -1.723612090522498],
    [0, 1, -0.7640856414928214],
    [0.3, 29.9, -2.615145824606868],
    [-0.7, 30.1, -2.625256274550793],
    [2.5, 100, -3.2516736031496016],
    [21, 21, -12.424200139025196],
    [29, 8, -38.52565802605634],
    [40, 0.5, -166.2708897969717],
    [5000, 2e6, -14.423265647260934],
    [12000.5, 3e8, -10.918605049882938],
  ])("Bessel I of order %d at %d", (order, x, expected) => expectNear(logScaledBesselI(order, x), expected, 1e-13));

  it.each([
    [3, 0.4, 2, -2.375254804561407],
    [10, 4, 6, -2.6862613013890853],
    [2050, 40, 2000, -5.427559362115754],
    [1003000, 4000, 1e6, -8.644904736651508],
  ])("the density at %d with %d degrees", (x, degrees, noncentrality, expected) => {
    expectNear(noncentralChiSquareLogDensity(x, degrees, noncentrality), expected, 1e-11);
  });

  it.each([
    [0.05, 0.4, 2, 6.0523096404272264e-5],
    [0.25, 4, 6, 5.806743949541207],
    [0.95, 40, 2000, 2189.5358051649805],
    [0.75, 4000, 1e6, 1005349.7827680298],
    [0.05, 4000, 2e7, 19989288.951996382],
    [0.95, 10, 1e-9, 18.307038055105846],
  ])("the %d quantile with %d degrees and noncentrality %d", (p, degrees, noncentrality, expected) => {
    expectNear(noncentralChiSquareQuantile(p, degrees, noncentrality), expected);
  });
});

it("Bessel I keeps its recurrence where even its scaled value underflows", () => {
  const ratio = (order) => Math.exp(logScaledBesselI(order, 5000) - logScaledBesselI(3000, 5000));
  expectNear(ratio(2999) - ratio(3001), (2 * 3000) / 5000, 1e-11);
});

it("xoshiro128** gives its authors' sequence from the state 1, 2, 3, 4", () => {
  const [state, words] = [Int32Array.of(1, 2, 3, 4), new Int32Array(3)];
  const next = () => (fillWords(state, words), [...words].map((word) => word >>> 0));
  expect([...next(), ...next()]).toEqual([11520, 0, 5927040, 70819200, 2031721883, 1637235492]);
});

it("quadrature closes in on a singular end", () => {
  expectNear(
    integrate((x) => (1 - x) ** 0.1, 0, 1),
    1 / 1.1,
    1e-11,
  );
});

it("the minimiser follows Rosenbrock's valley, and says when there is no minimum", () => {
  const { point, converged } = minimise(([x, y]) => (1 - x) ** 2 + 100 * (y - x * x) ** 2, [-1.2, 1], 1e-5);
  expect(converged).toBe(true);
  point.forEach((x) => expectNear(x, 1, 1e-7));
  expect(minimise(([x]) => (x > 0 ? x : NaN), [1], 1e-5).converged).toBe(false);
});

describe("draws fall below each quantile as often as they should", () => {
  function expectLaw(draws, quantile) {
    const count = draws.length;
    for (const p of [0.0001, 0.01, 0.1, 0.3, 0.5, 0.8, 0.99, 0.9999]) {
      const edge = quantile(p);
      expectNear(draws.filter((x) => x <= edge).length / count, p, 0, 4 * Math.sqrt((p * (1 - p)) / count));
    }
  }

  it("normal, the ziggurat's tail included", () => {
    const [random, draws] = [new Random(3), new Float64Array(2e6)];
    random.fillNormals(draws);
    expectNear(normalQuantile(0.975), 1.959963984540054, 1e-12);
    expectLaw(draws, normalQuantile);
  });

  it.each([
    [0.4, 2],
    [0.9, 80],
    [1.5, 3],
    [3.1, 0.01],
    [9, 300],
  ])("chi-square with %d degrees and noncentrality %d", (degrees, noncentrality) => {
    const count = 4e5;
    const chain = new Float64Array(2 * count).fill(noncentrality);
    chiSquareChain({ scale: 1, degrees, kept: 1 }, chain, count, new Random(3))();
    expectLaw(chain.subarray(count), (p) => noncentralChiSquareQuantile(p, degrees, noncentrality));
  });
});
