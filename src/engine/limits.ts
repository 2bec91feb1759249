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
} as const;
