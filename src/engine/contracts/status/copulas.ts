// Copulas that join two chances of death, u = 1 − exp(−h1) and w = 1 − exp(−h2). They take the hazards and work in
// logarithms, so that they keep their digits near independence, at θ in the hundreds, and at the oldest ages.
import { integrate } from "../../numerics/integrate";
import { findRoot } from "../../numerics/root";

export interface Copula {
  /** C(u, w). */
  bothDead(h1: number, h2: number): number;
  /** 1 − u − w + C(u, w). */
  bothAlive(h1: number, h2: number): number;
}

interface Family {
  /** The θ of independent lives. Only Frank's may be lower. */
  readonly independence: number;
  readonly allowsNegative: boolean;
  thetaOf(tau: number): number;
  copula(theta: number): Copula;
}

/** 1 − exp(−x). */
const rise = (x: number): number => -Math.expm1(-x);

/** −ln(1 − exp(−h)). */
const logOdds = (h: number): number => (h < 1 ? -Math.log(rise(h)) : -Math.log1p(-Math.exp(-h)));

/** A copula C = u w exp(L), from L ≥ 0 as a function of the smaller and the larger of −ln u and −ln w. */
function fromLogExcess(logExcess: (small: number, large: number) => number): Copula {
  const excess = (h1: number, h2: number): number => {
    const [a, b] = [logOdds(h1), logOdds(h2)];
    if (a === 0 || b === 0 || a + b === Infinity) return 0;
    const log = logExcess(Math.min(a, b), Math.max(a, b));
    return Math.exp(log - a - b) * rise(log);
  };
  return {
    bothDead: (h1, h2) => rise(h1) * rise(h2) + excess(h1, h2),
    bothAlive: (h1, h2) => Math.exp(-h1 - h2) + excess(h1, h2),
  };
}

export const INDEPENDENCE: Copula = fromLogExcess(() => 0);

/** C = −ln(1 + (e^−θu − 1)(e^−θw − 1)/(e^−θ − 1))/θ. */
function frank(theta: number, u: number, w: number): number {
  const size = Math.abs(theta);
  const share = rise(size * u) * (rise(size * w) / rise(size));
  if (theta < 0) {
    const log = size * (u + w - 1) + Math.log(share);
    return (Math.max(log, 0) + Math.log1p(Math.exp(-Math.abs(log)))) / size;
  }
  if (share < 0.5) return -Math.log1p(-share) / theta;
  const [small, large] = [Math.min(u, w), Math.max(u, w)];
  const rest = rise(theta * large) + Math.exp(theta * (small - large)) * rise(theta * (1 - large));
  return small - Math.log(rest / rise(theta)) / theta;
}

/** tau = 1 − 4/θ + (4/θ²) ∫ t/(e^t − 1) dt over 0..θ, which cancels for small θ, where its series serves. */
function frankTau(theta: number): number {
  if (theta < 0.1) return theta / 9 - theta ** 3 / 900 + theta ** 5 / 52920 - theta ** 7 / 2721600;
  return 1 - 4 / theta + (4 * integrate((t) => t / Math.expm1(t), 0, Math.min(theta, 50))) / theta ** 2;
}

export const COPULAS = {
  frank: {
    independence: 0,
    allowsNegative: true,
    thetaOf: (tau) =>
      tau && Math.sign(tau) * findRoot((theta) => frankTau(theta) - Math.abs(tau), 0, 4 / (1 - Math.abs(tau))),
    // Frank's copula joins the chances of survival as it does those of death.
    copula: (theta) => ({
      bothDead: (h1, h2): number => frank(theta, rise(h1), rise(h2)),
      bothAlive: (h1, h2): number => frank(theta, Math.exp(-h1), Math.exp(-h2)),
    }),
  },
  /** C = (u^−θ + w^−θ − 1)^(−1/θ). */
  clayton: {
    independence: 0,
    allowsNegative: false,
    thetaOf: (tau) => (2 * tau) / (1 - tau),
    copula: (theta) =>
      fromLogExcess((small, large) => {
        const share = rise(theta * small) * rise(theta * large);
        if (share < 0.5) return -Math.log1p(-share) / theta;
        return small - Math.log1p(Math.exp(theta * (small - large)) * rise(theta * small)) / theta;
      }),
  },
  /** C = exp(−((−ln u)^θ + (−ln w)^θ)^(1/θ)). */
  gumbel: {
    independence: 1,
    allowsNegative: false,
    thetaOf: (tau) => 1 / (1 - tau),
    copula: (theta) =>
      fromLogExcess((small, large) =>
        Math.max(0, small - large * Math.expm1(Math.log1p((small / large) ** theta) / theta)),
      ),
  },
} as const satisfies Record<string, Family>;
