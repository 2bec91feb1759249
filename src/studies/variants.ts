import type { Text } from "../engine/message";
import { LAWS } from "./data/laws";
import type { Basis, EstimatedInterest, Interest, Mortality, Policy, RateModel, Study, TypedInterest } from "./study";
import * as words from "./words";
import { inBoth } from "./words";

export const MODEL_NAMES: Record<RateModel, string> = { CIR: "CIR", VASICEK: "Vasicek" };

/** The keys that a study always shows, so that the user can change them in the sheet. */
function policyDefaults(study: Study): Policy {
  const status: Policy = study.ages.length > 1 ? { status: "joint" } : {};
  return { product: "term", claims: "end", frequency: "1", ...status };
}

/** The study's own basis, then each comparison in full. */
export function basesOf(study: Study): Basis[] {
  return [{}, ...study.comparisons].map((comparison: Partial<Basis>) => ({
    interest: comparison.interest ?? study.interest,
    mortality: comparison.mortality ?? study.mortality,
    policy: { ...policyDefaults(study), ...study.policy, ...comparison.policy },
  }));
}

export function isModel(interest: Interest): interest is EstimatedInterest | TypedInterest {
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

const same = (text: string): Text => ({ en: text, id: text });
const listed = (parts: readonly Text[], separator = ", "): Text =>
  inBoth((say) => distinct(parts.map(say)).join(separator));

/** Numbers the name where it would also fit another of the items. */
function unique<T>(item: T, all: readonly T[], name: (item: T) => Text): Text {
  const namesakes = distinct(all).filter((other) => name(other).en === name(item).en);
  const place = namesakes.findIndex((other) => identity(other) === identity(item));
  return namesakes.length > 1 ? inBoth((say) => `${say(name(item))} (${place + 1})`) : name(item);
}

/** Says just enough to tell an interest from the study's others. */
export function interestName(interest: Interest, all: readonly Interest[]): Text {
  const models = all.filter(isModel);
  const estimators = distinct(models.flatMap((other) => (other.kind === "estimate" ? [other.estimator] : [])));
  const anyRecursion = models.some((other) => other.discounting === "thesis");
  return unique(interest, all, (named) => {
    if (!isModel(named)) return words.FIXED_INTEREST_NAMES[named.kind];
    return listed([
      same(MODEL_NAMES[named.model]),
      ...(named.kind === "estimate" && estimators.length > 1 ? [words.ESTIMATOR_NAMES[named.estimator]] : []),
      ...(anyRecursion ? [words.DISCOUNTING_NAMES[named.discounting]] : []),
    ]);
  });
}

function plainMortalityName(mortality: Mortality): Text {
  switch (mortality.kind) {
    case "builtIn":
      return words.BUILT_IN_NAMES[mortality.name];
    case "named":
      return same(mortality.name);
    case "law":
      return mortality.form === "constant"
        ? { en: "Constant force", id: "Laju kematian konstan" }
        : same(LAWS[mortality.form].name);
    case "fitted":
      return { en: `Fitted ${LAWS[mortality.law].name}`, id: `${LAWS[mortality.law].name} hasil estimasi` };
  }
}

/** `all` holds the mortalities of each of the study's bases. */
export function mortalityName(lives: readonly Mortality[], all: readonly (readonly Mortality[])[]): Text {
  return unique(lives, all, (named) => listed(named.map(plainMortalityName), " & "));
}

const UNSTATED: Policy = { timing: "advance", pattern: "level", accumulate: "survivorship" };

function policyDifferences(policy: Policy, all: readonly Policy[]): Text[] {
  const valueOf = (terms: Policy, key: string): string | undefined => terms[key] ?? UNSTATED[key];
  return distinct(all.flatMap(Object.keys)).flatMap((key) => {
    const value = valueOf(policy, key);
    if (value === undefined || all.every((other) => valueOf(other, key) === value)) return [];
    return [words.POLICY_VALUE_NAMES[`${key}=${value}`] ?? same(`${key}=${value}`)];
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
