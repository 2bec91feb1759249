// Draws of a model's parameters that show how far a history leaves them open.
//
// Each rate is a constant plus rho = exp(−kappa dt) times the rate before, plus noise. Near rho = 1 the estimate of rho is
// biased, and t = (estimate − rho) ÷ standard error is far from normal. So t's law is simulated over a grid of rho, and
// each of its quantiles q gives one draw: the rho that solves rho = estimate − q(rho) × standard error (Hansen's grid
// bootstrap). Saved workbooks rely on these draws: no change here may alter one.
import { decayIntegral, type Dynamics, type ShortRateModel } from "../interest/shortRate";
import { drawGamma } from "../numerics/gamma";
import { Random } from "../numerics/random";
import type { RateHistory } from "./estimate";
import { stepLine } from "./leastSquares";
import { FORGETFUL } from "./likelihood";

export const DRAWS = 1000;
const GRID_POINTS = 10;
/** The grid runs from this many standard errors below the estimate of rho to this many above, and never past 1. */
const [BELOW, ABOVE] = [3, 5];
/** t's law depends on little but kappa × years, so a longer history is simulated in this many longer steps. */
const MOST_STEPS = 100;
/** Stands for a random walk's kappa of 0, where theta is undefined but the drift kappa × theta is not. */
const LEAST_KAPPA = 1e-7;

export interface Draw {
  /** The model to value. */
  readonly dynamics: Dynamics;
  /** As in `dynamics`, but kappa is 0 for a random walk, and both are infinite where a rate forgets the one before. */
  readonly kappa: number;
  readonly sigma: number;
}

/** The sorted t statistics of `DRAWS` stationary histories, each made of `steps` + 1 of the normals. */
function simulateT(rho: number, steps: number, normals: Float64Array): Float64Array {
  const statistics = new Float64Array(DRAWS);
  for (let draw = 0, next = 0; draw < DRAWS; draw++) {
    // x is measured from the first rate, which lies Z ÷ √(1 − rho²) from theta. That adds (1 − rho) times as much to each step.
    const pull = normals[next++] * Math.sqrt((1 - rho) / (1 + rho));
    let [x, sumX, sumE, sumXX, sumXE, sumEE] = [0, 0, 0, 0, 0, 0];
    for (let step = 0; step < steps; step++) {
      const e = normals[next++];
      sumX += x;
      sumE += e;
      sumXX += x * x;
      sumXE += x * e;
      sumEE += e * e;
      x = rho * x + pull + e;
    }
    const explained = (sumXE - (sumX * sumE) / steps) / Math.sqrt(sumXX - (sumX * sumX) / steps);
    const squaredError = sumEE - (sumE * sumE) / steps - explained * explained;
    statistics[draw] = explained / Math.sqrt(squaredError / (steps - 2));
  }
  return statistics.sort();
}

/** One rho for each quantile of t. A quantile is linear between the grid's points, and constant beyond its ends. */
function drawRhos(estimate: number, error: number, count: number, random: Random): number[] {
  const [low, high] = [estimate - BELOW * error, estimate + ABOVE * error].map((rho) => Math.max(0, Math.min(1, rho)));
  // t's law changes fastest near a random walk, so the points crowd at the top.
  const grid = Array.from({ length: GRID_POINTS }, (_, i) => high - (high - low) * (1 - i / (GRID_POINTS - 1)) ** 2);
  const steps = Math.min(count, MOST_STEPS);
  const normals = new Float64Array(DRAWS * (steps + 1));
  random.fillNormals(normals);
  const laws = grid.map((rho) => simulateT(rho ** (count / steps), steps, normals));
  return Array.from({ length: DRAWS }, (_, draw) => {
    const implied = laws.map((law) => estimate - law[draw] * error);
    const past = grid.findIndex((rho, i) => rho >= implied[i]);
    if (past <= 0) return implied[past === 0 ? 0 : GRID_POINTS - 1];
    const [short, over] = [implied[past - 1] - grid[past - 1], grid[past] - implied[past]];
    return grid[past - 1] + ((grid[past] - grid[past - 1]) * short) / (short + over);
  });
}

/** kappa by the grid bootstrap, the noise's variance from its scaled inverse chi-square, and the drift given both. */
export function drawDynamics(model: ShortRateModel, { rates, dt }: RateHistory, seed: number): Draw[] {
  const random = new Random(seed);
  const line = stepLine(model, rates);
  const freedom = rates.length - 3;
  const error = Math.sqrt(line.squaredError / freedom / line.spread);
  return drawRhos(1 + line.slope, error, rates.length - 1, random).map((rho) => {
    const drawn = Math.max(0, -Math.log(Math.max(0, rho)) / dt);
    const kappa = Math.max(LEAST_KAPPA, Math.min(drawn, FORGETFUL / dt));
    const variance = line.squaredError / (2 * drawGamma(freedom / 2, random));
    const sigma = Math.sqrt(variance / decayIntegral(2 * kappa, dt));
    // The mean step from the rate `centre` is (theta − centre) (1 − rho), and its estimate is independent of rho's.
    const step = line.mean + random.normal() * Math.sqrt(variance / line.weight);
    const theta = line.centre - step / Math.expm1(-kappa * dt);
    return {
      dynamics: { kappa, theta: model.allowsNegativeRates ? theta : Math.max(0, theta), sigma },
      ...(drawn < FORGETFUL / dt ? { kappa: drawn, sigma } : { kappa: Infinity, sigma: Infinity }),
    };
  });
}
