const LEAST_DIGITS = 4;

/**
 * Drops decimals, as Excel's General format does, until the number takes at most `room` characters.
 * One that would keep too few digits is left whole, for scientific notation.
 */
export function roundToFit(value: number, room: number): number {
  const decimals = room - Math.trunc(Math.abs(value)).toFixed().length - (value < 0 ? 1 : 0) - 1;
  if (String(value).length <= room || decimals < -1) return value;
  const kept = Math.min(Math.max(decimals, 0), 20);
  return Math.abs(value) * 10 ** kept < 10 ** (LEAST_DIGITS - 1) ? value : Number(value.toFixed(kept));
}
