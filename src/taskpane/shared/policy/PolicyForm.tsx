import type { ReactElement } from "react";
import { KEY_GROUPS, POLICY_KEYS, type PolicyKey } from "../../../cells/policy/keys";
import type { PolicyTerms } from "../../../cells/policy/terms";
import { titled } from "../../../studies/words";
import type { Editor } from "../editor";
import { Disclosure } from "../layout";
import { KeyField } from "./KeyField";

interface PolicyFormProps extends Editor<PolicyTerms> {
  /** With one life, the keys for several are not offered. */
  readonly lives?: number;
  /** The policy that these terms are changes to. */
  readonly inherited?: PolicyTerms;
}

/** A field for every policy key. The common ones come first, and each folded group names the keys given in it. */
export function PolicyForm({ value, onChange, lives, inherited = {} }: PolicyFormProps): ReactElement {
  const field = (key: PolicyKey): ReactElement => (
    <KeyField
      key={key.name}
      policyKey={key}
      value={value[key.name] ?? ""}
      fallback={inherited[key.name] ?? key.fallback}
      onChange={(term) =>
        onChange(Object.fromEntries(Object.entries({ ...value, [key.name]: term }).filter(([, given]) => given)))
      }
    />
  );
  return (
    <>
      {Object.entries(KEY_GROUPS).map(([group, title]) => {
        const keys = POLICY_KEYS.filter((key) => key.group === group);
        const given = keys.filter(({ name }) => value[name]).map(({ name }) => name);
        if (group === "contract") return keys.map(field);
        if (group === "lives" && lives === 1 && given.length === 0) return null;
        return (
          <Disclosure key={group} title={titled(title, given.join(", "))}>
            {keys.map(field)}
          </Disclosure>
        );
      })}
    </>
  );
}
