import type { Words } from "../../engine/message";

export interface Editor<T> {
  readonly value: T;
  readonly onChange: (value: T) => void;
}

/** The editor of one property of a value. */
export function part<T extends object, Key extends keyof T>({ value, onChange }: Editor<T>, key: Key): Editor<T[Key]> {
  return { value: value[key], onChange: (next) => onChange({ ...value, [key]: next }) };
}

/** The editor of one item of a list. */
export function item<T>({ value, onChange }: Editor<readonly T[]>, index: number): Editor<T> {
  return { value: value[index], onChange: (next) => onChange(value.map((other, at) => (at === index ? next : other))) };
}

/** Whether an optional value is given. Turning it on starts it from `first`. */
export function presence<T>({ value, onChange }: Editor<T | undefined>, first: NoInfer<T>): Editor<boolean> {
  return { value: value !== undefined, onChange: (on) => onChange(on ? first : undefined) };
}

export interface Choice<T> {
  readonly value: T;
  readonly label: Words;
  /** Neighbours with the same group stand under it as a heading. */
  readonly group?: Words;
}

export function choicesOf<T extends string>(names: Readonly<Record<T, Words>>): Choice<T>[] {
  return (Object.keys(names) as T[]).map((value) => ({ value, label: names[value] }));
}
