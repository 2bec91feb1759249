import {
  type AstExpression,
  isFunction,
  isReference,
  parse,
  stringifyTokens,
  type Token,
  tokenize,
  tokenTypes,
} from "@borgar/fx";
import { findDeclaration } from "../../../functions";
import { formulaString } from "../../../functions/formulaText";
import { parseArea } from "../areas";
import { AFTER_2013, FROM_2010, MAKING_RANGES, RANGE_AT, TAKING_RANGES } from "./excelFunctions";

const LONGEST_FORMULA = 8192;
const LONGEST_STRING = 255;

/** Every node of a formula's tree. */
function nodesOf(node: unknown): AstExpression[] {
  if (typeof node !== "object" || node === null) return [];
  const below = Object.values(node).flatMap(nodesOf);
  return "type" in node ? [node as AstExpression, ...below] : below;
}

function storedName(name: string): string {
  const upper = name.toUpperCase();
  if (findDeclaration(upper)) return `_xldudf_${upper.replaceAll(".", "_")}`;
  if (upper === "FILTER" || upper === "SORT") return `_xlfn._xlws.${upper}`;
  return FROM_2010.has(upper) || AFTER_2013.has(upper) ? `_xlfn.${upper}` : upper;
}

/** Excel takes a longer text only in pieces. */
function storedString(quoted: string): string {
  const pieces =
    quoted
      .slice(1, -1)
      .replaceAll('""', '"')
      .match(/[^]{1,120}/gu) ?? [];
  return quoted.length - 2 > LONGEST_STRING ? `(${pieces.map(formulaString).join("&")})` : quoted;
}

/** A formula of the model, and what a file needs to know of it. */
export class ParsedFormula {
  private readonly tokens: Token[];
  private readonly nodes: AstExpression[];

  constructor(formula: string) {
    this.tokens = tokenize(formula).filter(({ type }) => type !== tokenTypes.FX_PREFIX);
    try {
      this.nodes = nodesOf(parse(this.tokens));
    } catch {
      this.nodes = [];
    }
  }

  /** The functions and names that it uses, in capitals. */
  get words(): string[] {
    return this.tokens
      .filter((token) => isFunction(token) || token.type === tokenTypes.REF_NAMED)
      .map(({ value }) => value.slice(value.lastIndexOf("!") + 1).toUpperCase());
  }

  /** As the file holds it. Undefined if Excel would call the file damaged. */
  get stored(): string | undefined {
    if (this.nodes.length === 0) return undefined;
    const variables = new Set(
      this.nodes
        .flatMap((node) =>
          node.type === "LetExpression"
            ? node.declarations.map(({ id }) => id)
            : node.type === "LambdaExpression"
              ? node.params
              : [],
        )
        .map(({ name }) => name.toUpperCase()),
    );
    const tokens = this.tokens.map((token, index) => {
      let { value } = token;
      if (variables.has(value.toUpperCase())) value = `_xlpm.${value}`;
      else if (isFunction(token)) value = storedName(value);
      else if (token.type === tokenTypes.STRING) value = storedString(value);
      else if (value === "@" && isReference(this.tokens[index + 1])) value = "_xlfn.SINGLE(";
      if (this.tokens[index - 1]?.value === "@") value += ")";
      return { ...token, value };
    });
    const stored = stringifyTokens(tokens);
    const unknown = tokens.some(({ value, type }) => value === "@" || value === "#" || type === tokenTypes.REF_STRUCT);
    return unknown || stored.length > LONGEST_FORMULA ? undefined : stored;
  }

  /** Whether it works on arrays. Unless the file says so, Excel takes a single cell from each range, silently. */
  get needsArray(): boolean {
    const whole = new Set<unknown>(
      this.nodes.flatMap((node) => {
        if (node.type !== "CallExpression") return [];
        const name = node.callee.name?.toUpperCase();
        return node.arguments.filter((_, position) => TAKING_RANGES.has(name) || RANGE_AT[name]?.includes(position));
      }),
    );
    const isSeveral = (node: AstExpression): boolean => {
      if (node.type === "BinaryExpression") return node.operator === ":";
      if (node.type !== "ReferenceIdentifier") return node.type === "ArrayExpression";
      const area = parseArea(node.value)?.area;
      return !area || area.rows * area.columns > 1;
    };
    return (
      this.words.some((word) => findDeclaration(word) || AFTER_2013.has(word) || MAKING_RANGES.has(word)) ||
      this.nodes.some((node) => isSeveral(node) && !whole.has(node))
    );
  }

  /** If it is one call of `SEQUENCE` on plain values, the formula of its cell at an index, which any Excel can calculate. */
  get sequenceCell(): ((index: number) => string) | undefined {
    const [root] = this.nodes;
    if (root?.type !== "CallExpression" || root.callee.name?.toUpperCase() !== "SEQUENCE") return undefined;
    const [first, step] = [2, 3].map((position) => {
      const node: AstExpression | undefined = root.arguments[position];
      if (!node) return "1";
      return node.type === "Literal" ? node.raw : node.type === "ReferenceIdentifier" && node.value;
    });
    return first && step ? (index): string => `=${first}+${index}*${step}` : undefined;
  }
}
