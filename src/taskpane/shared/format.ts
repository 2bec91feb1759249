import { type Language, LOCALES } from "../../engine/message";
import { address, type SheetArea } from "../../studies/address";

/** With that many decimals, or else to 6 significant digits but never rounding whole units away. */
export function formatNumber(value: number, language: Language, decimals?: number): string {
  const locale = LOCALES[language];
  if (decimals !== undefined) {
    return value.toLocaleString(locale, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  }
  return Math.abs(value) >= 1e5 ? formatNumber(value, language, 0) : formatSignificant(value, language, 6);
}

export function formatSignificant(value: number, language: Language, digits: number): string {
  const tiny = value !== 0 && Math.abs(value) < 1e-6;
  return value.toLocaleString(LOCALES[language], {
    maximumSignificantDigits: digits,
    notation: tiny ? "scientific" : "standard",
  });
}

/** 0.0575 → 5.75%. */
export function formatPercent(value: number, language: Language, decimals = 2): string {
  return `${formatNumber(value * 100, language, decimals)}%`;
}

/** `BI rate!A1:B60`, for a sentence. */
export function formatArea(area: SheetArea): string {
  return `${area.sheet}!${address(area)}`;
}
