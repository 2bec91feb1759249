import { Problem } from "../message";
import type { DeathRates } from "./deathRates";
import { mortalityMessages } from "./messages";

export interface Adjustments {
  /** The last q becomes 1. */
  readonly close: boolean;
  /** Multiplies every q, up to 1. A q of 1 stays 1. */
  readonly scale: number;
  /** Age x takes the rate of age x + shift. */
  readonly shift: number;
  /** The share by which every q below 1 falls each year. */
  readonly improve: number;
  /** The years of improvement between the table and issue. */
  readonly ahead: number;
}

/** A q times a factor, up to 1. A q of 1 stays 1. */
export function scaled(rate: number, factor: number): number {
  return rate === 1 || rate === 0 ? rate : Math.min(1, rate * factor);
}

/** The rates of the year of issue. */
export function adjustRates({ firstAge, q, select }: DeathRates, adjustments: Adjustments): DeathRates {
  const { close, scale, shift, improve, ahead } = adjustments;
  const improved = (1 - improve) ** ahead;
  const lastAge = firstAge + q.length - 1;
  const adjusted = (row: readonly number[], age: number): number[] =>
    row.map((rate, year) => (close && age + year === lastAge ? 1 : scaled(scaled(rate, scale), improved)));
  const shifted = <T>(age: number, rows: readonly T[]): { firstAge: number; q: T[] } => {
    if (shift - age >= rows.length) throw new Problem(mortalityMessages.shiftedAway({ shift }));
    return { firstAge: Math.max(0, age - shift), q: rows.slice(Math.max(0, shift - age)) };
  };
  const ultimate = shifted(firstAge, adjusted(q, firstAge));
  if (!select) return ultimate;
  const selectRows = select.q.map((row, index) => adjusted(row, select.firstAge + index));
  return { ...ultimate, select: shifted(select.firstAge, selectRows) };
}
