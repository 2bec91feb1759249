// Formulas as text, in English with commas.
import { findDeclaration } from "./index";

/** A text in quotes, a sheet name in apostrophes, or a run of anything else. */
const PIECES = /"(?:[^"]|"")*"|'(?:[^']|'')*'|[^"']+/g;

function outsideQuotes(formula: string, change: (piece: string) => string): string {
  return formula.replace(PIECES, (piece) => (/^["']/.test(piece) ? piece : change(piece)));
}

/** A text as it stands in a formula. */
export function formulaString(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** Puts a prefix such as `AKT.` before each of our functions. */
export function withNamespace(formula: string, namespace: string): string {
  if (namespace === "") return formula;
  return outsideQuotes(formula, (piece) =>
    piece.replace(/[\w.]+(?=\()/g, (name) => (findDeclaration(name) ? namespace + name : name)),
  );
}

/** As Indonesian Excel writes it: `;` between arguments, decimal commas, and `\` between an array's columns. */
export function toIndonesianNotation(formula: string): string {
  let inArray = false;
  return outsideQuotes(formula, (piece) =>
    piece.replace(/[A-Za-z_][\w.]*|[{},.]/g, (token) => {
      if (token === "{" || token === "}") inArray = token === "{";
      if (token === ",") return inArray ? "\\" : ";";
      return token === "." ? "," : token;
    }),
  );
}
