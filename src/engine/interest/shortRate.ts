import type { Random } from "../numerics/random";

/** dr = kappa (theta − r) dt + sigma s(r) dW. */
export interface Dynamics {
  readonly kappa: number;
  readonly theta: number;
  readonly sigma: number;
}

export interface ShortRateParameters extends Dynamics {
  readonly r0: number;
}

/** In the order in which functions take them. */
export const MODEL_KEYS = ["kappa", "theta", "sigma", "r0"] as const;

export interface Transition {
  logDensity(from: number, to: number): number;
  /** Returns a function that draws each entry of `rates` after the first `lag` from the entry `lag` before it. */
  drawer(rates: Float64Array, lag: number, random: Random): () => void;
}

export type ModelName = "CIR" | "VASICEK";

/** A one-factor affine model: the bond price is exp(A(t) − B(t) r0). */
export interface ShortRateModel {
  readonly name: ModelName;
  /** What it is called in a table, and in a sentence. */
  readonly label: string;
  readonly fullName: string;
  /** For the help's examples, and as a form's start. Each model's sigma has its own units. */
  readonly example: Dynamics;
  /** False when the model has no rates below zero. */
  readonly allowsNegativeRates: boolean;
  /** s(r), the factor on the noise. */
  diffusion(rate: number): number;
  /** ln E[exp(−∫r)] over 0..t. */
  logBond(parameters: ShortRateParameters, t: number): number;
  /** −d/dt of `logBond`. */
  forward(parameters: ShortRateParameters, t: number): number;
  /** Var[r(t)]. */
  variance(parameters: ShortRateParameters, t: number): number;
  /** The rate that r(t) stays below with probability p, where that variance is above 0. */
  quantile(parameters: ShortRateParameters, t: number, p: number): number;
  /** The parameters of 2r, whose bond price is E[v(t)²]. */
  doubled(parameters: ShortRateParameters): ShortRateParameters;
  /** As a function of u: ln E[v(t)² exp(−u r(t))] − ln E[v(t)²]. */
  tilt(parameters: ShortRateParameters, t: number): (u: number) => number;
  /** True when sigma alone turns the long-run yield negative, so that prices grow without bound. */
  explodes(parameters: ShortRateParameters): boolean;
  /** The exact law of r(t + dt) given r(t). */
  transition(parameters: Dynamics, dt: number): Transition;
}

/** E[r(t)] = theta + (r0 − theta) exp(−kappa t), in either model. */
export function meanRate({ kappa, theta, r0 }: ShortRateParameters, t: number): number {
  return r0 - (theta - r0) * Math.expm1(-kappa * t);
}

/** The rate that r(t) stays below with probability p, by the exact transition law. */
export function rateQuantile(model: ShortRateModel, parameters: ShortRateParameters, t: number, p: number): number {
  return model.variance(parameters, t) > 0 ? model.quantile(parameters, t, p) : meanRate(parameters, t);
}

/** ∫ exp(−rate s) ds over 0..t, exact as the rate tends to 0. */
export function decayIntegral(rate: number, t: number): number {
  const x = rate * t;
  return Math.abs(x) < 1e-10 ? t * (1 - x / 2) : -Math.expm1(-x) / rate;
}

/** A `Transition.drawer` for r′ = theta + (r − theta) exp(−kappa dt) + sd Z. */
export function gaussianDrawer({ kappa, theta }: Dynamics, dt: number, sd: number): Transition["drawer"] {
  const kept = Math.exp(-kappa * dt);
  const pull = -theta * Math.expm1(-kappa * dt);
  return (rates, lag, random) => (): void => {
    random.fillNormals(rates.subarray(lag));
    for (let i = lag; i < rates.length; i++) rates[i] = kept * rates[i - lag] + pull + sd * rates[i];
  };
}
