import { POLICY_KEYS } from "../../cells/policy/keys";
import type { Text } from "../../engine/message";

export type KeyGroup = "main" | "more" | "expenses";

export const KEY_LABELS: Readonly<Record<string, { group: KeyGroup; label: Text }>> = Object.fromEntries(
  POLICY_KEYS.map(({ name, group, label }) => [
    name,
    { group: group === "contract" ? "main" : group === "expenses" ? group : "more", label },
  ]),
);

export const WORD_LABELS: Readonly<Partial<Record<string, Text>>> = Object.fromEntries(
  POLICY_KEYS.flatMap(({ labels }) => Object.entries(labels)),
);
