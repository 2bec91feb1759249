/** The most that one call takes on. Anything beyond is refused before the work starts. */
export const LIMITS = {
  resultCells: 1_000_000,
  observations: 200_000,
  years: 200,
  frequency: 365,
  lives: 50,
  simulatedSteps: 50_000_000,
  spilledPaths: 16_383,
  textLength: 32_767,
  age: 200,
  /** Rate paths × ways for the lifetime to end, which a risk study holds in memory. */
  lossOutcomes: 30_000_000,
  /** See `work.ts`. */
  workSteps: 250_000_000,
} as const;
