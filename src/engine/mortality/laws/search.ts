// What a law tells the fitting routine, and the pieces that several laws share.
import { fitLine } from "../../numerics/regression";

/** The ages of a table that a fit uses, in rising order. */
export interface Observed {
  readonly ages: readonly number[];
  /** ln(−ln px) at each age. */
  readonly logHazards: readonly number[];
  readonly first: number;
  readonly last: number;
}

/** A positive quantity. The search moves its logarithm. */
export interface Variable {
  readonly low: number;
  readonly high: number;
  /** Whether there is no fit at all when the table does not settle it between its ends. */
  readonly vital?: true;
}

export interface Search {
  /** One for each fitted parameter, in the same order. */
  readonly variables: readonly Variable[];
  /** First guesses, which are all tried. */
  readonly starts: readonly (readonly number[])[];
  /** The law's parameters at a point. */
  values(point: readonly number[]): readonly number[];
}

/** The size of a term of the force of mortality. */
export const LEVEL: Variable = { low: 1e-15, high: 1e3 };

/** The b of e^(bx), kept so low that e^(bx) cannot overflow. */
export function growthVariable({ last }: Observed, low = 1e-6): Variable {
  return { low, high: 600 / (last + 1), vital: true };
}

/** The table's −ln px at the age nearest to `age`. */
export function hazardNear({ ages, logHazards }: Observed, age: number): number {
  const index = ages.findIndex((each) => each >= age);
  return Math.exp(logHazards[index < 0 ? ages.length - 1 : index]);
}

/**
 * The straight line through ln(−ln px), as its hazard at the last age and its growth, which is made positive.
 * `share` keeps only that share of the ages, the oldest.
 */
export function ageing({ ages, logHazards, last }: Observed, share = 1): [level: number, growth: number] {
  const count = Math.max(2, Math.ceil(share * ages.length));
  const line = fitLine(ages.slice(-count), logHazards.slice(-count));
  const growth = line.slope > 0 ? line.slope : 0.01;
  return [Math.exp(line.mean + growth * (last - line.centre)), growth];
}
