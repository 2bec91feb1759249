import { isFunction, isRange, isReference, stringifyTokens, type Token, tokenize, tokenTypes } from "@borgar/fx";
import { findDeclaration } from "../../../functions";

/** The range that a cell's formula spills into, for `A1#`. */
export type SpillOf = (reference: string) => string | undefined;

/** What Excel puts before a function that is not its own. */
const ADD_IN = /^_xl(?:dudf_|udf\.|ll\.)/i;
/** A text or a sheet's name, or else a workbook's number or name before a function. */
const BOOK_BEFORE_CALL = /(?:\[\d+\]|'[^']+\.xl\w+')!(?=[\w.]+\()|("[^"]*"|'[^']*')/g;

/** Our function that a stored name means. Any prefix may stand before it, and `_` may stand for its dot. */
function ourFunction(stored: string): string | undefined {
  const words = stored.split(/[._]/).slice(-4);
  return words.map((_, first) => findDeclaration(words.slice(first).join("."))?.name).find(Boolean);
}

/** Whether a reference leads into another workbook or into a table. */
const leadsAway = (token: Token): boolean =>
  token.value.includes("[") && (isReference(token) || token.type === tokenTypes.UNKNOWN);

/** A stored formula as the model spells it. Undefined if it needs something that stays behind. */
export function readFormula(stored: string, spillOf: SpillOf): string | undefined {
  const tokens = tokenize(stored.replace(BOOK_BEFORE_CALL, (_, quoted?: string) => quoted ?? "_xludf."));
  for (const [index, token] of tokens.entries()) {
    if (leadsAway(token)) return undefined;
    if (isFunction(token)) {
      const ours = ourFunction(token.value);
      if (!ours && ADD_IN.test(token.value)) return undefined;
      token.value = ours ?? token.value;
    } else if (isRange(token) && tokens[index + 1]?.value === "#") {
      token.value = spillOf(token.value) ?? token.value;
      tokens[index + 1].value = "";
    } else if (token.value === "#") return undefined;
  }
  return `=${stringifyTokens(tokens)}`;
}
