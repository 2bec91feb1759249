import { DEFAULT_POLICY, type KeyName, POLICY_KEY, POLICY_KEYS } from "../cells/policy/keys";
import type { PolicyTerms } from "../cells/policy/terms";
import { wordOf } from "../cells/policy/values";
import type { Policy } from "../engine/contracts/policy";
import { modelLabel } from "../engine/interest/models";
import { inBoth, type Text, type Words } from "../engine/message";
import { BUILT_IN } from "../engine/mortality/builtIn";
import { LAW_FORMS, LAWS } from "../engine/mortality/laws";
import type { Basis, EstimatedInterest, InterestChoice, MortalityChoice, Study, TypedInterest } from "./study";
import * as words from "./words";

/** The keys that a study always shows, so that the user can change them in the sheet. */
function policyDefaults(study: Study): PolicyTerms {
  const shown: KeyName[] = ["product", "claims", "frequency"];
  if (study.ages.length > 1) shown.push("status");
  return Object.fromEntries(shown.map((key) => [key, POLICY_KEY[key].fallback]));
}

/** The study's own basis, then each comparison in full. */
export function basesOf(study: Study): Basis[] {
  return [{}, ...study.comparisons].map((comparison: Partial<Basis>) => ({
    interest: comparison.interest ?? study.interest,
    mortality: comparison.mortality ?? study.mortality,
    policy: { ...policyDefaults(study), ...study.policy, ...comparison.policy },
  }));
}

/** Every interest on a study's sheet. */
export function interestsOf(study: Study): InterestChoice[] {
  const earned = study.tables.includes("profit") ? study.profit.earned : undefined;
  return [...basesOf(study).map(({ interest }) => interest), ...(earned ? [earned] : [])];
}

/** The study's own product, also while its other terms are still wrong. */
export const productOf = ({ policy }: Study): Policy["product"] =>
  (wordOf(POLICY_KEY.product.labels, policy.product ?? null) ?? DEFAULT_POLICY.product) as Policy["product"];

export function isModel(interest: InterestChoice): interest is EstimatedInterest | TypedInterest {
  return interest.kind === "estimate" || interest.kind === "typed";
}

/** The same for equal data, whatever the order of its keys. */
export function identity(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) =>
    value && typeof value === "object" && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b)))
      : value,
  );
}

export function distinct<T>(items: readonly T[], key: (item: T) => unknown = (item) => item): T[] {
  const keys = items.map((item) => identity(key(item)));
  return items.filter((_, index) => keys.indexOf(keys[index]) === index);
}

const listed = (parts: readonly Words[], separator = ", "): Text =>
  inBoth((say) => distinct(parts.map(say)).join(separator));

/** Numbers the name where it would also fit another of the items. */
function unique<T>(item: T, all: readonly T[], name: (item: T) => Text): Text {
  const namesakes = distinct(all).filter((other) => name(other).en === name(item).en);
  const place = namesakes.findIndex((other) => identity(other) === identity(item));
  return namesakes.length > 1 ? inBoth((say) => `${say(name(item))} (${place + 1})`) : name(item);
}

/** Says just enough to tell an interest from the study's others. */
export function interestName(interest: InterestChoice, all: readonly InterestChoice[]): Text {
  const models = all.filter(isModel);
  const estimators = distinct(models.flatMap((other) => (other.kind === "estimate" ? [other.estimator] : [])));
  const anyRecursion = models.some((other) => other.discounting === "thesis");
  return unique(interest, all, (named) => {
    if (!isModel(named)) return words.FIXED_INTEREST_NAMES[named.kind];
    return listed([
      modelLabel(named.model),
      ...(named.kind === "estimate" && estimators.length > 1 ? [words.ESTIMATOR_NAMES[named.estimator]] : []),
      ...(anyRecursion ? [words.DISCOUNTING_NAMES[named.discounting]] : []),
    ]);
  });
}

function plainMortalityName(mortality: MortalityChoice): Words {
  switch (mortality.kind) {
    case "builtIn":
      return BUILT_IN[mortality.name].label;
    case "named":
      return mortality.name;
    case "law":
      return LAWS[LAW_FORMS[mortality.form].law].name;
    case "fitted": {
      const { en, id } = LAWS[mortality.law].name;
      return { en: `Fitted ${en}`, id: `${id} hasil estimasi` };
    }
  }
}

/** `all` holds the mortalities of each of the study's bases. */
export function mortalityName(lives: readonly MortalityChoice[], all: readonly (readonly MortalityChoice[])[]): Text {
  return unique(lives, all, (named) => listed(named.map(plainMortalityName), " & "));
}

/** A policy value's name within a sentence: "endowment", or "pay=5" where it has none. */
export function valueName(key: KeyName, value: string): Text {
  const { choices } = POLICY_KEY[key];
  const choice = Object.hasOwn(choices, value) ? value : wordOf(choices, value);
  if (choice === undefined) return inBoth(() => `${key}=${value}`);
  // What is the same in both languages is a proper name.
  const label = choices[choice];
  return label.en === label.id ? label : inBoth((say) => say(label).toLowerCase());
}

/** Names the values in which a policy differs from any of the others. */
export function policyDifferences(policy: PolicyTerms, all: readonly PolicyTerms[]): Text[] {
  return POLICY_KEYS.flatMap(({ name, fallback, choices }) => {
    const value = policy[name] ?? fallback;
    const unstated = policy[name] === undefined && !(fallback in choices);
    return unstated || all.every((other) => (other[name] ?? fallback) === value) ? [] : [valueName(name, value)];
  });
}

/** Names each basis by what sets it apart. A study with one basis needs no name. */
export function basisNames(bases: readonly Basis[]): Text[] {
  const interests = bases.map((basis) => basis.interest);
  const mortalities = bases.map((basis) => basis.mortality);
  const policies = bases.map((basis) => basis.policy);
  const name = ({ interest, mortality, policy }: Basis): Text => {
    const parts = listed([
      ...(distinct(interests).length > 1 ? [interestName(interest, interests)] : []),
      ...(distinct(mortalities).length > 1 ? [mortalityName(mortality, mortalities)] : []),
      ...policyDifferences(policy, policies),
    ]);
    return inBoth((say) => say(parts).replace(/^[a-z](?![a-z0-9]*=)/, (initial) => initial.toUpperCase()));
  };
  return bases.map((basis) => unique(basis, bases, name));
}
