// What a law of mortality declares. Basis texts, LIFE.LAW, LIFE.FIT and the pane's forms are all derived from it.
import { Problem, type Text } from "../../message";
import { mortalityMessages } from "../messages";
import type { Mortality } from "../mortality";
import type { Observed, Search } from "./search";

export interface LawParameter {
  /** As in a basis text. */
  readonly key: string;
  /** Where print does not use the key. */
  readonly symbol?: string;
  readonly label: Text;
  /** Where a form starts from. */
  readonly example: number;
  /** Whether a basis text may leave it out, and so take the example. */
  readonly optional?: true;
  /** Whether fits and forms always leave it out. */
  readonly fixed?: true;
}

/** Another way to write a law. */
export interface OtherForm {
  /** In LaTeX: the law's own parameters in terms of these. */
  readonly formula: string;
  readonly parameters: readonly LawParameter[];
  /** The law's own parameters that these stand for. */
  toOwn(values: readonly number[]): number[];
}

export interface Law {
  readonly name: Text;
  /** In LaTeX, for reports. */
  readonly formula: string;
  /** In the order of its basis text and of LIFE.LAW. */
  readonly parameters: readonly LawParameter[];
  readonly otherForms?: Readonly<Record<string, OtherForm>>;
  /** Whether it describes childhood as well as adult ages. */
  readonly wholeOfLife?: true;
  /** The last age at which it gives a death rate below 1, whatever its parameters. */
  readonly oldest?: number;
  /** Refuses parameters that describe no lifetime. */
  build(values: readonly number[]): Mortality;
  /** Where to look for its best fit to these ages. */
  search(observed: Observed): Search;
}

/** A law with other forms. Their names become `LawFormName`s, which stored studies hold. */
export interface LawWith<Form extends string> extends Law {
  readonly otherForms: Readonly<Record<Form, OtherForm>>;
}

export function parameter(key: string, example: number, en: string, id: string): LawParameter {
  return { key, example, label: { en, id } };
}

/** The name of a law that is called after a person. */
export const named = (name: string): Text => ({ en: name, id: name });

export function above(least: number, name: string, value: number): number {
  if (value > least && value < Infinity) return value;
  throw new Problem(mortalityMessages.notAbove({ name, value, least }));
}

export function below(most: number, name: string, value: number): number {
  if (value < most) return value;
  throw new Problem(mortalityMessages.notBelow({ name, value, most }));
}

export function notNegative(name: string, value: number): number {
  if (value >= 0) return value;
  throw new Problem(mortalityMessages.negative({ name, value }));
}

/** A law that holds from birth and has no last age. */
export function endless(hazard: Mortality["hazard"], force: Mortality["force"]): Mortality {
  return { firstAge: 0, lifespan: () => Infinity, hazard, force };
}

/** ∫ level × e^(growth x) dx over the `years` from `age`. */
export function exponentialHazard(level: number, growth: number, age: number, years: number): number {
  return years > 0 && level > 0 ? (level * Math.exp(growth * age) * Math.expm1(growth * years)) / growth : 0;
}
