import { parseDecimal, parseNumber } from "../../cells/number";
import type { Text } from "../../engine/message";
import type { Expression } from "../formulas/expression";
import { keyed } from "../formulas/functions";
import { FORMATS } from "../layout/look";
import type { Policy } from "../study";
import { identity } from "../variants";
import { inBoth, POLICY_NAMES, WORDS } from "../words";
import type { InputBlock } from "./inputBlock";

const POLICY_TEXT: Text = { en: "Policy text", id: "Teks polis" };
const LISTS = ["pattern", "premiums"];
const AMOUNTS = ["initial", "fee"];
const SHARES = ["growth", "alpha", "beta", "beta1", "gamma"];

const HINTS: Readonly<Record<string, string>> = {
  product: "term, endowment, pure",
  claims: "end, continuous, start, 2, 4, 12",
  frequency: "1, 2, 4, 12, continuous",
  timing: "advance, arrears",
  pattern: "level, increasing, decreasing, 1 1 2",
  reserve: "net, gross, zillmer, fpt",
  status: "joint, last",
  accumulate: "survivorship, interest",
};

function writeTerm(block: InputBlock, key: string, value: string): Expression {
  const label = {
    name: POLICY_NAMES[key] ?? inBoth(() => key),
    symbol: key,
    format: SHARES.includes(key) ? FORMATS.share : undefined,
    hint: key in HINTS ? inBoth(() => HINTS[key]) : undefined,
  };
  // An amount such as 50.000 stays as it was typed, for the functions to refuse.
  const asText = LISTS.includes(key) || (AMOUNTS.includes(key) && parseNumber(value) === "ambiguous");
  return block.input(label, (asText ? undefined : parseDecimal(value)) ?? value);
}

/** A cell for each term, and a policy text for each basis. A term that bases agree on has one cell for them all. */
export function writePolicies(block: InputBlock, policies: readonly Policy[], names: readonly Text[]): Expression[] {
  const terms = new Map<string, Expression>();
  const texts = new Map<string, Expression>();
  return policies.map((policy, index) => {
    const known = texts.get(identity(policy));
    if (known) return known;
    if (index > 0) block.section(`${block.sheet.say(WORDS.contract)}: ${block.sheet.say(names[index])}`);
    const cells = Object.entries(policy).map(([key, value]) => {
      const cell = terms.get(`${key}=${value}`) ?? writeTerm(block, key, value);
      terms.set(`${key}=${value}`, cell);
      return [key, cell] as const;
    });
    const text = block.text(POLICY_TEXT, keyed("", cells));
    texts.set(identity(policy), text);
    return text;
  });
}
