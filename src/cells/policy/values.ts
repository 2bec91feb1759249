// How each policy key reads its value.
import type { Pattern, Policy } from "../../engine/contracts/policy";
import { LIMITS } from "../../engine/limits";
import { Problem } from "../../engine/message";
import { type Cell, quote } from "../cell";
import { parseDecimal } from "../number";
import { readDecimal, readList } from "../settings";
import { type Bounds, checkBounds, meansLife, RATE, readChoice, readNumber, SHARE, wordIn } from "../value";
import { valueMessages } from "../valueMessages";
import { POLICY_KEYS } from "./keys";
import { policyMessages } from "./messages";

/** What follows a key: the text after `=`, or the cells along its row. */
export type Given = string | readonly Cell[];

type Reader<T> = (name: keyof Policy, given: Given) => T;

const SYNONYMS = new Map([
  ["berjangka", "term"],
  ["dwiguna", "endowment"],
  ["murni", "pure"],
  ["dwigunamurni", "pure"],
  ["pureendowment", "pure"],
  ["due", "advance"],
  ["immediate", "arrears"],
]);

const wordsOf = (name: keyof Policy): readonly string[] => POLICY_KEYS.find((key) => key.name === name)?.words ?? [];

/** The key's word that a cell spells, if it spells one. */
export function wordOf(name: keyof Policy, cell: Cell): string | undefined {
  const word = SYNONYMS.get(wordIn(cell)) ?? wordIn(cell);
  return wordsOf(name).includes(word) ? word : undefined;
}

/** Zeros further along the row are blank cells, as Excel hands them over. */
function onlyCell(name: string, given: Given): Cell {
  if (typeof given === "string") return given;
  if (given.slice(1).some((cell) => cell !== 0)) throw new Problem(policyMessages.oneValue({ name }));
  return given[0];
}

function choice<T extends string>(name: keyof Policy, given: Given): T {
  const cell = onlyCell(name, given);
  return (wordOf(name, cell) ?? readChoice(name, cell, wordsOf(name))) as T;
}

function number(bounds: Bounds): Reader<number> {
  return (name, given) =>
    typeof given === "string" ? readDecimal(name, given, bounds) : readNumber(name, onlyCell(name, given), bounds);
}

const amount: Reader<number> = (name, given) => {
  if (typeof given === "string" && /^[1-9]\d{0,2}([.,]\d{3})+$/.test(given)) {
    throw new Problem(policyMessages.thousands({ name, held: quote(given) }));
  }
  return number({ min: 0 })(name, given);
};

function timesAYear(name: keyof Policy, given: Given): number | string {
  const cell = onlyCell(name, given);
  const word = wordOf(name, cell);
  if (word !== undefined) return word === "end" ? 1 : word;
  const count = parseDecimal(String(cell));
  if (count !== undefined) return checkBounds(name, count, { min: 1, max: LIMITS.frequency, whole: true });
  throw new Problem(valueMessages.notNumberOrWord({ name, held: quote(cell), choices: wordsOf(name) }));
}

const LONGEST_PATTERN = 2 * LIMITS.years;
const MULTIPLIER: Bounds = { min: 0 };

const pattern: Reader<Pattern> = (name, given) => {
  const first = typeof given === "string" ? given : given[0];
  if (typeof first === "string" && /^\s*\p{L}/u.test(first)) {
    const word = wordOf(name, onlyCell(name, given));
    if (word) return word as Pattern;
    throw new Problem(valueMessages.notNumberOrWord({ name, held: quote(first), choices: wordsOf(name) }));
  }
  if (typeof given === "string") return readList(name, given, MULTIPLIER, LONGEST_PATTERN);
  if (typeof first === "string" && /[\sx]/i.test(first.trim()) && given.slice(1).every((cell) => cell === 0)) {
    return pattern(name, first.trim());
  }
  if (given[given.length - 1] === 0) throw new Problem(policyMessages.listEndsInZero({ name }));
  if (given.length === 1) return pattern(name, String(first).trim());
  if (given.length > LONGEST_PATTERN) throw new Problem(valueMessages.listTooLong({ name, limit: LONGEST_PATTERN }));
  return given.map((cell) => readNumber(name, cell, MULTIPLIER));
};

const years = number({ min: 0, max: LIMITS.years, whole: true });
const payYears = number({ min: 1, max: 2 * LIMITS.years, whole: true });

export const VALUE_READERS: { readonly [Key in keyof Policy]: Reader<Policy[Key]> } = {
  product: choice,
  claims: (name, given) => timesAYear(name, given) as Policy["claims"],
  frequency: (name, given) => timesAYear(name, given) as Policy["frequency"],
  timing: choice,
  defer: years,
  pay: (name, given) => (meansLife(onlyCell(name, given)) ? Infinity : payYears(name, given)),
  pattern,
  growth: number(RATE),
  maturity: number(MULTIPLIER),
  premiums(name, given) {
    const premiums = pattern(name, given);
    if (premiums[0] === 0) throw new Problem(policyMessages.firstPremiumZero());
    return premiums;
  },
  certain: years,
  alpha: number(SHARE),
  initial: amount,
  beta: number({ ...SHARE, below: 1 }),
  beta1: number(SHARE),
  gamma: number(SHARE),
  fee: amount,
  reserve: choice,
  status: choice,
  accumulate: choice,
};
