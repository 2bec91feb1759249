// The kinds of value that a policy key can take, each with its reader.
import type { Pattern, Schedule } from "../../engine/contracts/policy";
import { LIMITS } from "../../engine/limits";
import { Problem, type Text } from "../../engine/message";
import { type Cell, quote } from "../cell";
import { parseDecimal } from "../number";
import { readDecimal, readList } from "../settings";
import { type Bounds, checkBounds, meansLife, numberIn, readChoice, readNumber, wordIn } from "../value";
import { valueMessages } from "../valueMessages";
import { policyMessages } from "./messages";

/** What follows a key: the text after `=`, or the cells along its row. */
export type Given = string | readonly Cell[];

export interface ValueKind<T> {
  /** What it takes besides its words: nothing, whole years or a count, a rate or share, money, or any other number. */
  readonly takes: "words" | "count" | "rate" | "amount" | "number";
  /** Whether several such numbers may follow, separated by spaces. */
  readonly list: boolean;
  /** Its words, each with its name for people. */
  readonly labels: Readonly<Record<string, Text>>;
  read(name: string, given: Given): T;
}

const SYNONYMS = new Map([
  ["berjangka", "term"],
  ["dwiguna", "endowment"],
  ["murni", "pure"],
  ["dwigunamurni", "pure"],
  ["pureendowment", "pure"],
  ["anuitas", "annuity"],
  ["due", "advance"],
  ["immediate", "arrears"],
  ["commissioners", "crvm"],
]);

/** The word among `labels` that a cell spells, if it spells one. */
export function wordOf<Word extends string>(labels: Readonly<Record<Word, Text>>, cell: Cell): Word | undefined {
  const word = SYNONYMS.get(wordIn(cell)) ?? wordIn(cell);
  return Object.hasOwn(labels, word) ? (word as Word) : undefined;
}

/** Zeros further along the row are blank cells, as Excel hands them over. */
const isOneCell = (row: readonly Cell[]): boolean => row.slice(1).every((cell) => cell === 0);

function onlyCell(name: string, given: Given): Cell {
  if (typeof given === "string") return given;
  if (!isOneCell(given)) throw new Problem(policyMessages.oneValue({ name }));
  return given[0];
}

export function words<Word extends string>(labels: Record<Word, Text>): ValueKind<Word> {
  const read = (name: string, given: Given): Word => {
    const cell = onlyCell(name, given);
    return wordOf(labels, cell) ?? readChoice(name, cell, Object.keys(labels) as Word[]);
  };
  return { takes: "words", list: false, labels, read };
}

/** A kind that also takes some words. */
export function orWords<T, Word extends string>(kind: ValueKind<T>, labels: Record<Word, Text>): ValueKind<T | Word> {
  const read = (name: string, given: Given): T | Word => {
    const first = typeof given === "string" ? given : given[0];
    if (typeof first !== "string" || !/^\s*(?!rp|idr|usd)\p{L}/iu.test(first)) return kind.read(name, given);
    const word = wordOf(labels, onlyCell(name, given));
    if (word) return word;
    throw new Problem(valueMessages.notNumberOrWord({ name, held: quote(first), choices: Object.keys(labels) }));
  };
  return { ...kind, labels, read };
}

/** A kind whose value is checked or translated once it is read. */
export function refined<T, U>(kind: ValueKind<T>, refine: (value: T) => U): ValueKind<U> {
  return { ...kind, read: (name, given) => refine(kind.read(name, given)) };
}

/** 50.000 and 50 000 are each meant as one amount, and would be read as 50, or as 50 and 0. */
function refuseThousands(name: string, text: string): void {
  if (/(^|\s)([1-9]\d{0,2}([.,]\d{3})+|0\d\d)($|[\sx×])/i.test(text))
    throw new Problem(policyMessages.thousands({ name, held: quote(text) }));
}

export function number(takes: ValueKind<number>["takes"], bounds: Bounds): ValueKind<number> {
  const read = (name: string, given: Given): number => {
    if (typeof given !== "string") return readNumber(name, onlyCell(name, given), bounds);
    if (takes === "amount" && !/^0\d\d$/.test(given)) refuseThousands(name, given);
    return readDecimal(name, given, bounds);
  };
  return { takes, list: false, labels: {}, read };
}

export const count = (min: number, max: number): ValueKind<number> => number("count", { min, max, whole: true });

export function yearsOrLife(max: number): ValueKind<number> {
  const years = count(1, max);
  return { ...years, read: (name, given) => (meansLife(onlyCell(name, given)) ? Infinity : years.read(name, given)) };
}

/** How many times a year. */
export const timesAYear: ValueKind<number> = {
  ...count(1, LIMITS.frequency),
  read(name, given) {
    const cell = onlyCell(name, given);
    const times = parseDecimal(String(cell));
    if (times === undefined) throw new Problem(valueMessages.notANumber({ name, held: quote(cell) }));
    return checkBounds(name, times, { min: 1, max: LIMITS.frequency, whole: true });
  },
};

const LONGEST_LIST = 2 * LIMITS.years;

/** Numbers in one text, or along the row. */
export function list(takes: ValueKind<number>["takes"], bounds: Bounds): ValueKind<readonly number[]> {
  const read = (name: string, given: Given): readonly number[] => {
    if (typeof given === "string") {
      if (takes === "amount") refuseThousands(name, given);
      return readList(name, given, bounds, LONGEST_LIST);
    }
    const [first] = given;
    if (typeof first === "string" && /[\sx]/i.test(first.trim()) && isOneCell(given)) return read(name, first.trim());
    if (given[given.length - 1] === 0) throw new Problem(policyMessages.listEndsInZero({ name }));
    if (given.length === 1) return read(name, String(first).trim());
    if (given.length > LONGEST_LIST) throw new Problem(valueMessages.listTooLong({ name, limit: LONGEST_LIST }));
    return given.map((cell) => readNumber(name, cell, bounds));
  };
  return { takes, list: true, labels: {}, read };
}

/** One number for every year, or a list by policy year. What reads as one number, such as `2,5` or `5 %`, is one. */
export function byYear(takes: ValueKind<number>["takes"], bounds: Bounds): ValueKind<Schedule> {
  const [one, many] = [number(takes, bounds), list(takes, bounds)];
  const isOne = (name: string, given: Given): boolean =>
    typeof given === "string"
      ? parseDecimal(given) !== undefined
      : isOneCell(given) && numberIn(name, given[0]) !== undefined;
  return { ...many, read: (name, given) => (isOne(name, given) ? [one.read(name, given)] : many.read(name, given)) };
}

export const pattern: ValueKind<Pattern> = orWords(list("number", { min: 0 }), {
  level: { en: "Level", id: "Tetap" },
  increasing: { en: "Increasing", id: "Naik" },
  decreasing: { en: "Decreasing", id: "Turun" },
});
