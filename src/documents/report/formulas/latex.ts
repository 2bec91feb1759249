// Formulas are written in the LaTeX that both Word and LibreOffice draw. LibreOffice takes a bare | for "or", needs
// \left and \right on brackets that carry a power, and has no alignment marks.
import { figure, type Language, type Text } from "../../../engine/message";
import type { Inline } from "../content";

export const tex = String.raw;

/** Equations, with the words that lead to them. The words have their mathematics between dollar signs. */
export interface Formula {
  readonly says: Text;
  readonly lines: readonly string[];
}

export const formula = (en: string, id: string, ...lines: string[]): Formula => ({ says: { en, id }, lines });

/** Factors side by side. An empty one is left out. */
export const product = (...factors: string[]): string => factors.filter(Boolean).join(tex`\,`);
export const total = (...terms: string[]): string => terms.filter(Boolean).join("+");
export const bracketed = (inner: string): string => tex`\left(${inner}\right)`;
/** Several short equations on one line. */
export const inARow = (...equations: string[]): string => equations.join(tex`;\quad `);

const IN_A_ROW = 3;
/** Any number of short equations, on as many lines as they need. */
export const inRows = (equations: readonly string[]): string[] =>
  equations.flatMap((_, at) => (at % IN_A_ROW === 0 ? inARow(...equations.slice(at, at + IN_A_ROW)) : []));

/** Terms with more letters than this do not fit on one line. */
const LETTERS_A_LINE = 62;

const letters = (latex: string): number => latex.replace(/\\[a-z]+|[\\,{}_^ ]/gi, "").length;

/** `symbol = factor × (the sum of the terms)`, on as many lines as it needs. */
export function defined(symbol: string, terms: readonly string[], factor = ""): string {
  const lines: string[][] = [];
  for (const term of terms) {
    const latest = lines.at(-1);
    if (latest && letters(total(...latest, term)) <= LETTERS_A_LINE) latest.push(term);
    else lines.push([term]);
  }
  const sums = lines.map((line) =>
    product(factor, factor && line.length > 1 ? bracketed(total(...line)) : total(...line)),
  );
  return sums.length > 1 ? tex`\begin{gathered}${symbol}=${sums.join(tex`\\+`)}\end{gathered}` : `${symbol}=${sums[0]}`;
}

export const BAR = tex`\text{|}`;
/** The actuarial angle over a term. */
export const angle = (years: string): string => tex`\overline{${years}}${BAR}`;

/** A number to so many significant digits, never rounding whole units away. */
export function number(value: number, digits = 10): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-5 && size < 1e13))
    return figure(value, Math.max(digits, Math.ceil(Math.log10(size || 1))));
  const [mantissa, exponent] = value.toExponential(digits - 1).split("e");
  return tex`${Number(mantissa)}\times 10^{${Number(exponent)}}`;
}

/** A template has its variables in angle brackets, and * for multiplication: `<B> * <c>^{<x>}`. */
export const inSymbols = (template: string): string => template.replace(/<(.+?)>/g, "{$1}").replaceAll("*", tex`\,`);

/** Enough digits for a reader to check a worked line, and few enough for it to fit the page. */
export const WORKED_DIGITS = 7;

/** Filled in, a template longer than this leaves no room on its line for the result. */
const LONGEST_WITH_RESULT = 120;

/** The lines of `symbol = the template with its numbers put in = result`. */
export function worked(
  symbol: string,
  template: string,
  values: Readonly<Record<string, number>>,
  result: number,
): string[] {
  const filled = template.replaceAll("*", tex`\times `).replace(/<(.+?)>/g, (_, name: string) => {
    const shown = number(values[name], WORKED_DIGITS);
    return /^[\d.]+$/.test(shown) ? `{${shown}}` : bracketed(shown);
  });
  const sides = [filled, number(result, WORKED_DIGITS)];
  return (filled.length > LONGEST_WITH_RESULT ? sides : [sides.join("=")]).map((side) => `${symbol}=${side}`);
}

/** Gives every number the language's separators. */
export function localised(latex: string, language: Language): string {
  const [thousands, decimal] = language === "id" ? ".," : ",.";
  return latex.replace(/\d+\.\d+|\d{4,}/g, (digits) => {
    const [whole, fraction] = digits.split(".");
    return whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (fraction ? decimal + fraction : "");
  });
}

/** A list by year whose last value holds, from the year `first` on: `w_t = 1 (0 ≤ t ≤ 19); w_t = 2 (t ≥ 20)`. */
export function byYear(symbol: string, values: readonly number[], first = 0): string[] {
  const starts = values.flatMap((value, year) => (value === values[year - 1] ? [] : [year]));
  const runs = starts.map((start, run) => {
    const [from, to] = [first + start, first + (starts[run + 1] ?? Infinity) - 1];
    if (from === to) return `${symbol}_{${from}}=${number(values[start])}`;
    const years = to === Infinity ? tex`t\ge ${from}` : tex`${from}\le t\le ${to}`;
    return tex`${symbol}_{t}=${number(values[start])}\quad ${bracketed(years)}`;
  });
  return inRows(runs);
}

/** The sheet writes subscripts as characters of their own, which few fonts have. It has no y, so gamma stands in. */
export const SUBSCRIPTS = /([₀-ₜᵢᵤᵧ]+\|?)/g;
export const plainLetters = (subscript: string): string => subscript.replaceAll("ᵧ", "y").normalize("NFKC");

/** A symbol of the sheet, such as `ₜp(τ)ₓ`, as mathematics. One without subscripts stays text. */
export function typeset(symbol: string): Inline {
  if (symbol.search(SUBSCRIPTS) < 0) return symbol;
  const latex = symbol
    .replace(/(\((?:τ|\d+)\))(?=ₓ)/g, "^{$1}")
    .replace(SUBSCRIPTS, (letters) => `_{${plainLetters(letters).replace("|", BAR)}}`)
    .replace(/(^| )_/g, "$1{}_");
  return { latex };
}
