import type { Language } from "../../../engine/message";
import { plainText } from "../typing/entry";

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

/** A number with no format, in `room` characters. Univer goes on to scientific notation itself, but only in English. */
export function generalText(value: number, room: number, language: Language): string {
  const text = plainText(roundToFit(value, room), language);
  if (text.length <= room || language === "en") return text;
  const decimals = Math.min(Math.max(room - "0.E+00".length - (value < 0 ? 1 : 0), 0), 14);
  const [digits, exponent] = value.toExponential(decimals).split("e");
  const scientific = `${plainText(Number(digits), language)}E${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
  return scientific.length <= room ? scientific : "#".repeat(Math.max(room, 1));
}
