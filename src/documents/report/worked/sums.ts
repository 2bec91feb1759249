import { defined, number, tex, total, WORKED_DIGITS } from "../formulas/latex";

/** Of a long sum, the first two and the last. */
export const TERMS_SHOWN = 3;

export const shown = (value: number): string => number(value, WORKED_DIGITS);
export const times = (...factors: number[]): string => factors.map(shown).join(tex`\times `);

/** `symbol = first + second + ⋯ + last`, and then its value. The sum for life has no last term. */
export function summed(
  symbol: string,
  terms: readonly string[],
  value: number,
  endless: boolean,
  after = "",
): string[] {
  const lead = TERMS_SHOWN - (after ? 2 : 1);
  const abridged =
    terms.length > lead + 1 ? [...terms.slice(0, lead), tex`\cdots `, endless ? "" : terms[terms.length - 1]] : terms;
  const sum = [...abridged, after].filter(Boolean);
  const isWorking = sum.length > 0 && total(...sum) !== shown(value);
  return [...(isWorking ? [defined(symbol, sum)] : []), `${symbol}=${shown(value)}`];
}
