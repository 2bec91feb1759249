export type DecimalMark = "." | ",";

export interface NumberText {
  /** The digits' value, before any percent sign is applied. */
  readonly value: number;
  readonly percent: boolean;
  /** The decimal mark that the text shows or implies, if it does. */
  readonly mark?: DecimalMark;
}

const LONGEST_NUMBER = 60;
const SHAPE = /^([+-]?) ?((?:rp\.?|idr|usd|\$) ?)?([+-]?)([\d.,][\d., ]*?)(?:e([+-]?\d+))? ?(%)?$/;
const PLAIN = /^(?:\d+[.,]?\d*|[.,]\d+)$/;
const GROUPED = /^[1-9]\d{0,2}([., ])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$/;

const otherMark = (mark: string): DecimalMark => (mark === "." ? "," : ".");

/**
 * Reads `5,75 %`, `Rp 100.000.000` or `1e-9`; undefined when the text is no number.
 * `1.000` is "ambiguous" unless `mark` says which the decimal mark is.
 */
export function parseNumber(text: string, mark?: DecimalMark): NumberText | "ambiguous" | undefined {
  const tidy = text.trim();
  if (tidy.length > LONGEST_NUMBER) return undefined;
  const match = SHAPE.exec(tidy.toLowerCase().replace(/\s/g, " ").replace(/[−–]/g, "-").replace(/,-$/, ""));
  if (!match || (match[1] && match[3])) return undefined;
  const [, outerSign, currency, innerSign, digits, exponent, percentSign] = match;
  const grouped = GROUPED.exec(digits);
  let plain = PLAIN.test(digits);
  if (plain && grouped) {
    // Rates are not written in thousands, nor money to three decimals.
    if (currency) plain = false;
    else if (!percentSign && !exponent) {
      if (!mark) return "ambiguous";
      plain = mark === grouped[1];
    }
  }
  let shown: DecimalMark | undefined;
  let normal: string;
  if (plain) {
    shown = /[.,]/.exec(digits)?.[0] as DecimalMark | undefined;
    normal = digits.replace(",", ".");
  } else if (grouped) {
    shown = grouped[1] === " " ? (grouped[2] as DecimalMark | undefined) : otherMark(grouped[1]);
    normal = digits.replaceAll(grouped[1], "").replace(",", ".");
  } else return undefined;
  const value = Number(`${outerSign}${innerSign}${normal}e${exponent ?? 0}`);
  return Number.isFinite(value) ? { value, percent: percentSign !== undefined, mark: shown } : undefined;
}

function hasFewDigits(value: number): boolean {
  return Math.abs(value) < 1e7 && Math.round(value * 1e8) / 1e8 === value;
}

/** A typed percentage as the decimal that one would type. A computed one has no such twin, and is just divided. */
export function fromPercent(value: number): number {
  return hasFewDigits(value) ? shiftDecimal(value, 2) : value / 100;
}

/** Divides by 10^places in decimal, so that 5.2% is the same number as 0.052. */
export function shiftDecimal(value: number, places: number): number {
  // With few digits, one division of two exact numbers gives the same correctly rounded result, far faster.
  if (places >= 0 && hasFewDigits(value)) return Math.round(value * 1e8) / (1e8 * 10 ** places);
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) - places}`);
}

/** A number inside a basis or policy text, where a point or a comma is always the decimal mark. */
export function parseDecimal(text: string): number | undefined {
  const match = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)\s*(%)?$/i.exec(text.trim().replace("−", "-"));
  const value = match ? Number(match[1].replace(",", ".")) : NaN;
  if (!Number.isFinite(value)) return undefined;
  return match?.[2] ? shiftDecimal(value, 2) : value;
}
