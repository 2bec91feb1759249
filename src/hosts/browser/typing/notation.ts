/** Quoted texts and sheet names, array constants, and the runs between them. */
const PARTS = /"[^"]*"?|'[^']*'?|[{}]|[^"'{}]+/g;
const DECIMAL_COMMA = /(?<![\w$.,])(\d+),(\d+)(?![\d,.])/g;

/**
 * Rewrites a formula typed as in Indonesian Excel, `=F(30;0,58)`, with commas and points. A semicolon between
 * arguments, which English notation never has, is the sign. A formula that mixes the two is left to fail.
 */
export function toEnglishNotation(formula: string): string {
  let inArray = false;
  let hasSemicolon = false;
  let isMixed = false;
  const english = formula.replace(PARTS, (part) => {
    if (part === "{" || part === "}") inArray = part === "{";
    if (/^["'{}]/.test(part)) return part;
    const pointed = part.replace(DECIMAL_COMMA, "$1.$2");
    isMixed ||= pointed.includes(",") || /(?<![\w.])[1-9]\d{0,2}\.\d{3}(?!\d)/.test(part);
    if (inArray) return pointed.replaceAll("\\", ",");
    hasSemicolon ||= part.includes(";");
    return pointed.replaceAll(";", ",");
  });
  return hasSemicolon && !isMixed ? english : formula;
}
