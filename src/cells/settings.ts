// The `key=value; key=value` notation of basis texts, policies and options.
import { LIMITS } from "../engine/limits";
import { Problem } from "../engine/message";
import { quote } from "./cell";
import { parseDecimal } from "./number";
import { type Bounds, checkBounds, wordIn } from "./value";
import { valueMessages } from "./valueMessages";

/** Names the argument in any problem found inside its text. */
export function within<T>(argument: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Problem ? new Problem(valueMessages.within({ argument, cause: error.reason })) : error;
  }
}

export function checkLength(name: string, text: string): string {
  if (text.length <= LIMITS.textLength) return text;
  throw new Problem(valueMessages.textTooLong({ name, length: text.length, limit: LIMITS.textLength }));
}

/** The entries as written. One without `=` has no value. */
export function splitSettings(text: string): { key: string; value?: string }[] {
  return text
    .split(";")
    .filter((entry) => entry.trim() !== "")
    .map((entry) => {
      const [key, ...values] = entry.split("=").map((part) => part.trim());
      if (values.length < 2) return { key, value: values[0] };
      throw new Problem(valueMessages.missingSemicolon({ name: quote(key), held: quote(values.join("=")) }));
    });
}

/** The key's own spelling, whatever its case. Refuses one that is unknown or already given. */
export function knownKey<K extends string>(key: string, keys: readonly K[], given: { has(key: K): boolean }): K {
  const word = wordIn(key);
  const name = keys.find((candidate) => candidate.toLowerCase() === word);
  if (name === undefined) throw new Problem(valueMessages.unknownKey({ held: quote(key), keys }));
  if (given.has(name)) throw new Problem(valueMessages.repeatedKey({ name }));
  return name;
}

/** A number inside a text, where a point or a comma is always the decimal mark. */
export function readDecimal(name: string, text: string, bounds: Bounds = {}): number {
  const value = parseDecimal(text);
  if (value === undefined) throw new Problem(valueMessages.notANumber({ name, held: quote(text) }));
  return checkBounds(name, value, bounds, text);
}

const LONGEST_LIST = 20_000;

/** Counted high, because a short text can expand into a long list that stays in memory. */
const ITEM_WORK = 15;

/** The work of the repeats, such as `1x20`, that a text holds. */
export function listWork(text: string): number {
  let items = 0;
  for (const [, count] of text.matchAll(/[x×]\s*(\d+)/gi)) items += Math.min(Number(count), LONGEST_LIST);
  return ITEM_WORK * items;
}

/** Numbers separated by spaces, where `1x20` is twenty 1s. */
export function readList(name: string, text: string, bounds: Bounds, limit = LONGEST_LIST): number[] {
  // 0,05 cannot be two numbers, since nobody writes 05.
  if (/^\d+,(?!0\d)\d+\s*%?$/.test(text)) throw new Problem(valueMessages.loneComma({ name, held: quote(text) }));
  const values: number[] = [];
  for (const item of text
    .trim()
    .replace(/\s+/g, " ")
    .replace(/ ?[x×] ?/gi, "x")
    .replaceAll(" %", "%")
    .split(" ")) {
    const [, digits, count = "1"] = /^([^x]*[^x,])(?:x([1-9]\d*))?$/.exec(item) ?? [];
    const value = parseDecimal(digits ?? "");
    if (value === undefined) throw new Problem(valueMessages.notAList({ name, held: quote(item) }));
    const length = values.length + Number(count);
    if (length > limit) throw new Problem(valueMessages.listTooLong({ name, limit }));
    checkBounds(name, value, bounds, item);
    while (values.length < length) values.push(value);
  }
  return values;
}

/** The settings of one text, checked against the keys that it may have. */
export class Settings {
  private readonly values = new Map<string, string>();

  constructor(text: string, keys: readonly string[]) {
    for (const { key, value } of splitSettings(text)) {
      const name = knownKey(key, keys, this.values);
      if (!value) throw new Problem(valueMessages.missingKey({ name }));
      this.values.set(name, value);
    }
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  text(name: string, fallback?: string): string {
    const text = this.values.get(name) ?? fallback;
    if (text === undefined) throw new Problem(valueMessages.missingKey({ name }));
    return text;
  }

  number(name: string, bounds?: Bounds, fallback?: number): number {
    return fallback !== undefined && !this.has(name) ? fallback : readDecimal(name, this.text(name), bounds);
  }
}
