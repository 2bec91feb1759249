import { type KeyName, POLICY_KEYS, type PolicyKey } from "./keys";
import { readPolicy } from "./readPolicy";

/** A policy as a form or a study holds it: the keys that are given, each with its value as a policy text writes it. */
export type PolicyTerms = Readonly<Partial<Record<KeyName, string>>>;

/** What was typed in a form, as a policy text writes it. As in every field for money, Rp 50.000 is fifty thousand. */
export function termOf({ takes }: PolicyKey, typed: string): string {
  if (takes !== "amount") return typed.trim();
  return typed
    .replace(/\b(rp|idr)\.?\s*/gi, "")
    .replace(
      /(^|\s)([1-9]\d{0,2}([.,])\d{3}(?:\3\d{3})*)(?=$|[\sx×]|(?!\3)[.,]\d)/gi,
      (_, space, digits: string, mark) => space.concat(digits.replaceAll(mark, "")),
    )
    .trim();
}

/** `endowment; pay=10`: the product, then each key that is not at its default. Refuses what a formula would refuse. */
export function policyText(terms: PolicyTerms): string {
  const settings = POLICY_KEYS.flatMap(({ name, fallback, read }) => {
    const value = terms[name];
    if (!value || value === fallback) return [];
    // Read alone, a value such as "10; defer=5" cannot bring in another key.
    read(value);
    return name === "product" ? value : `${name}=${value}`;
  });
  const text = settings.join("; ") || "term";
  readPolicy([[text]]);
  return text;
}
