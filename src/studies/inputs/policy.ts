import { parseDecimal } from "../../cells/number";
import { type KeyName, POLICY_KEY, POLICY_KEYS, type PolicyKey } from "../../cells/policy/keys";
import { readPolicy } from "../../cells/policy/readPolicy";
import type { PolicyTerms } from "../../cells/policy/terms";
import type { Policy } from "../../engine/contracts/policy";
import { type Expression, lift, type Operand } from "../formulas/expression";
import { joined, keyed, percentText } from "../formulas/functions";
import type { Reference } from "../formulas/reference";
import { FORMATS } from "../layout/look";
import { pathsWhere } from "../stored/links";
import { identity, policyDifferences } from "../variants";
import { WORDS } from "../words";
import type { InputBlock } from "./inputBlock";

/** A policy in the inputs. */
export interface PolicyInputs {
  /** As it was built. */
  readonly policy: Policy;
  /** The cell of each key that is given. */
  readonly terms: Partial<Record<KeyName, Expression>>;
  /** The cell that valuations take. */
  readonly policyText: Reference;
}

/** These may pass 100%, but only when the text has the % sign. */
const COMMISSIONS: readonly KeyName[] = ["beta", "beta1"];

/** The keys that have a value, in their usual order. */
function entriesOf<T>(terms: Readonly<Partial<Record<KeyName, T>>>): [KeyName, T][] {
  return POLICY_KEYS.flatMap(({ name }): [KeyName, T][] => (terms[name] === undefined ? [] : [[name, terms[name]]]));
}

function writeTerm(
  block: InputBlock,
  { name, label, takes, list, choices, read }: PolicyKey,
  text: string,
): Expression {
  read(text);
  const format = takes === "rate" ? FORMATS.share : undefined;
  // As a number, a multiplier of 1.5 would reach an Indonesian Excel's text as the list 1,5.
  const number = list && takes === "number" ? undefined : parseDecimal(text);
  const paths = pathsWhere(block.study, ({ policy }) => policy?.[name] === text, "policy", name);
  return block.input({ name: label, symbol: name, format, choices: Object.keys(choices) }, number ?? text, ...paths);
}

/** A key whose value is undefined is left out. */
function policyFormula(terms: Partial<Record<KeyName, Operand>>): Expression {
  return keyed(
    "",
    entriesOf(terms).map(([key, value]) => [key, COMMISSIONS.includes(key) ? percentText(lift(value)) : lift(value)]),
  );
}

/** A policy's text with some keys changed, or taken out by undefined. */
export function policyWith(
  { terms, policyText }: PolicyInputs,
  changes: Partial<Record<KeyName, Operand>>,
): Expression {
  if (entriesOf(terms).some(([key]) => key in changes)) return policyFormula({ ...terms, ...changes });
  const added = entriesOf(changes).flatMap(([key, value]) =>
    typeof value === "string" ? `; ${key}=${value}` : [`; ${key}=`, value],
  );
  return added.length > 0 ? joined(policyText, ...added) : policyText;
}

/** A cell for each term, and a policy text for each basis. A term that bases agree on has one cell for them all. */
export function writePolicies(block: InputBlock, all: readonly PolicyTerms[]): PolicyInputs[] {
  const cells = new Map<string, Expression>();
  const written = new Map<string, PolicyInputs>();
  return all.map((given, index) => {
    const known = written.get(identity(given));
    if (known) return known;
    const { sheet } = block;
    const differences = policyDifferences(given, all).map(sheet.say);
    if (index > 0) block.section(`${sheet.say(WORDS.contract)}: ${differences.join(", ")}`);
    const terms: PolicyInputs["terms"] = {};
    for (const [key, text] of entriesOf(given)) {
      terms[key] = cells.get(`${key}=${text}`) ?? writeTerm(block, POLICY_KEY[key], text);
      cells.set(`${key}=${text}`, terms[key]);
    }
    const policyText = block.basisText(WORDS.policyText, policyFormula(terms));
    const inputs = { policy: readPolicy(policyText.value), terms, policyText };
    written.set(identity(given), inputs);
    return inputs;
  });
}
