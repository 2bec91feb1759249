import type { ShortRateModel, ShortRateParameters } from "./shortRate";

export interface RandomRate {
  readonly model: ShortRateModel;
  readonly parameters: ShortRateParameters;
}

/** An interest basis gives v(t), the value now of 1 due at t. It is smooth within each whole year. */
export interface Interest {
  discount(t: number): number;
  /** The force of interest, −d ln v / dt. */
  forward(t: number): number;
  /** The basis whose discount is E[v(t)²]. */
  squared(): Interest;
  /** The process behind v(t), when the rate is random. */
  readonly random?: RandomRate;
  /** The basis from a later time on, given the rate found then. Absent where that rate would not settle it. */
  givenRate?(rate: number): Interest;
  /** Refuses a v(t) above 1 that a valuation must not use. */
  checkAboveOne?(t: number, value: number): void;
  /** The steps that v(t) takes the first time, where it is not a closed form. */
  work?(t: number): number;
}

/** v(t) = exp(−delta t). A class, since one range may hold a million of them. */
export class FlatForce implements Interest {
  constructor(private readonly delta: number) {}

  discount(t: number): number {
    return Math.exp(-this.delta * t);
  }

  forward(): number {
    return this.delta;
  }

  squared(): Interest {
    return new FlatForce(2 * this.delta);
  }

  givenRate(rate: number): Interest {
    return flatRate(rate);
  }
}

/** v(t) = (1 + rate)^−t. */
export function flatRate(rate: number): Interest {
  return new FlatForce(Math.log1p(rate));
}

/** The force that discounts a payment in a currency whose price follows a geometric Brownian motion. */
export function exchangeAdjustedForce(rate: number, drift: number, volatility: number): number {
  return Math.log1p(rate) - drift - (volatility * volatility) / 2;
}
