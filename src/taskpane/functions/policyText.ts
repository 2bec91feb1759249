import { parseNumber } from "../../cells/number";
import { POLICY_KEYS, type PolicyKey } from "../../cells/policy/keys";
import { readPolicy } from "../../cells/policy/readPolicy";
import type { Text } from "../../engine/message";
import { attempt } from "../shared/explain";

/** What has been typed or chosen for each key. */
export type PolicyDraft = Readonly<Partial<Record<PolicyKey["name"], string>>>;

/** A policy text takes no thousands marks, so `Rp 50.000` loses them here. */
function tidy({ takes }: PolicyKey, typed = ""): string {
  const amount = takes === "amount" ? parseNumber(typed, typed.includes(".") ? "," : ".") : undefined;
  return typeof amount === "object" && !amount.percent ? String(amount.value) : typed.trim();
}

/** Why a key cannot take what was typed, in the words that a formula would use. */
export function problemWith(key: PolicyKey, typed: string | undefined): Text | undefined {
  const value = tidy(key, typed);
  return value === "" ? undefined : attempt(() => readPolicy([[key.name, value]])).problem;
}

/** `endowment; pay=10`: the product, then each key that is not at its default. */
export function policyText(draft: PolicyDraft): string {
  const settings = POLICY_KEYS.flatMap((key) => {
    const value = tidy(key, draft[key.name]);
    if (value === "" || value === key.fallback) return [];
    return key.name === "product" ? value : `${key.name}=${value}`;
  });
  return settings.join("; ") || "term";
}
