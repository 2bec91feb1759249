// Formulas are stored in English notation, and may be typed in that or as Indonesian Excel writes them.
import type { Language } from "../../../engine/message";
import { toIndonesianNotation } from "../../../functions/formulaText";

/** The least and the most arguments that a function takes. */
export type Arity = (name: string) => readonly [least: number, most: number];

export interface FormulaReading {
  /** In English notation. */
  readonly formula: string;
  /** What an Indonesian may have meant instead, where the text alone cannot tell. */
  readonly other?: string;
}

/** Quoted texts and sheet names, braces, and the runs between them. */
const PARTS = /"[^"]*"?|'[^']*'?|[{}]|[^"'{}]+/g;
const DECIMAL_COMMA = /(?:^|[^\w$.,])\d+,\d+(?![\d,.])/g;
const THOUSANDS_POINT = /((?:^|[^\w.])[1-9]\d{0,2})\.(\d{3})(?![\d%e])/gi;
const THOUSANDS_COMMA = /(?:^|[^\w.])[1-9]\d{0,2},\d{3}(?![\d%e])/i;

function outsideQuotes(formula: string, change: (part: string, inArray: boolean) => string): string {
  let inArray = false;
  return formula.replace(PARTS, (part) => {
    if (part === "{" || part === "}") inArray = part === "{";
    return /^["'{}]/.test(part) ? part : change(part, inArray);
  });
}

const withoutQuotes = (formula: string): string => formula.replace(/"[^"]*"?|'[^']*'?/g, '""');

/** Whether it has a separator that English notation never has: `;` between arguments, or `\` in an array. */
function hasIndonesianSeparator(formula: string): boolean {
  return (
    withoutQuotes(formula)
      .replace(/\{[^}\\]*(\}|$)/g, "")
      .search(/;|\\/) >= 0
  );
}

/** Swaps mark for mark, so that every character keeps its place. */
function swapMarks(formula: string): string {
  return outsideQuotes(formula, (part, inArray) => part.replaceAll(",", ".").replaceAll(inArray ? "\\" : ";", ","));
}

/** A formula that is still being typed, as Univer's lexer needs it. */
export function withEnglishMarks(formula: string): string {
  return hasIndonesianSeparator(formula) ? swapMarks(formula) : formula;
}

/** For each pair of brackets with commas, and for the formula as a whole: the count of items, and the counts allowed. */
function lists(bare: string, arity: Arity): { items: number; allowed: ReturnType<Arity> }[] {
  const all = [{ items: 1, allowed: [1, 1] as ReturnType<Arity> }];
  const open = [...all];
  for (const [token, name] of bare.matchAll(/([\w.]*)\(|[{}),]/g)) {
    if (token === ",") open[open.length - 1].items++;
    else if (token === ")" || token === "}") open.length = Math.max(1, open.length - 1);
    else {
      open.push({ items: 1, allowed: token === "{" ? [1, Infinity] : name ? arity(name.toUpperCase()) : [1, 1] });
      all.push(open[open.length - 1]);
    }
  }
  return all.filter(({ items }) => items > 1);
}

/**
 * Reads `=F(30;0,58)` and `=F(30,0.58)` alike. With no semicolon, commas are decimal where they cannot separate
 * arguments, as in `=A1*0,5` and `=EXP(0,5)`. A formula that mixes the two notations is left to fail.
 */
export function readFormula(typed: string, language: Language, arity: Arity): FormulaReading {
  const bare = withoutQuotes(typed);
  const commasMayBeDecimal = !bare.replace(DECIMAL_COMMA, "").includes(",");
  const mayHaveThousands = bare.search(THOUSANDS_POINT) >= 0;
  const indonesian = swapMarks(outsideQuotes(typed, (part) => part.replaceAll("; ", ";")));
  if (hasIndonesianSeparator(typed)) return { formula: commasMayBeDecimal && !mayHaveThousands ? indonesian : typed };
  if (!bare.includes(",")) {
    if (language === "en" || !mayHaveThousands) return { formula: indonesian };
    return { formula: typed, other: outsideQuotes(typed, (part) => part.replace(THOUSANDS_POINT, "$1$2")) };
  }
  const found = lists(bare, arity);
  const isEnglish =
    !commasMayBeDecimal ||
    mayHaveThousands ||
    found.some(({ allowed: [least] }) => least > 1) ||
    (language === "en" && THOUSANDS_COMMA.test(bare));
  if (isEnglish) return { formula: typed };
  // No argument is written 052.
  if (/,0\d/.test(bare) || found.some(({ items, allowed: [, most] }) => items > most)) return { formula: indonesian };
  return language === "id" ? { formula: typed, other: indonesian } : { formula: typed };
}

/** A stored formula in the language's notation, unless that would not be read back for certain, like `=SUM(1,5)`. */
export function shownFormula(formula: string, language: Language, arity: Arity): string {
  if (language === "en") return formula;
  const indonesian = toIndonesianNotation(formula);
  const spaceless = (text: string): string => text.replaceAll(" ", "");
  return spaceless(readFormula(indonesian, language, arity).formula) === spaceless(formula) ? indonesian : formula;
}
