import { type ReactElement, useState } from "react";
import { type PolicyTerms, policyText } from "../../cells/policy/terms";
import { attempt } from "../../engine/message";
import { lift } from "../../studies/formulas/expression";
import { WORDS } from "../../studies/words";
import { InsertButton } from "../shared/ActionButton";
import { useSay } from "../shared/context";
import { Code, Disclosure, Hint } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { PolicyForm } from "../shared/policy/PolicyForm";
import { labels } from "./labels";

/** Writes a `policy` text for someone who would rather not remember the keys. */
export function WritePolicy(): ReactElement {
  const say = useSay();
  const [terms, setTerms] = useState<PolicyTerms>({});
  const { value: text = "", problem } = attempt(() => policyText(terms));
  return (
    <Disclosure title={labels.writePolicy}>
      <Hint text={labels.policyPurpose} />
      <PolicyForm value={terms} onChange={setTerms} />
      <Notice intent="error" text={problem} />
      {!problem && (
        <output aria-label={say(WORDS.policyText)}>
          <Code>{lift(text).text()}</Code>
        </output>
      )}
      <Hint text={labels.policyUse} />
      <InsertButton
        label={labels.insertPolicy}
        disabled={problem !== undefined}
        insertion={() => ({
          rows: 1,
          columns: 1,
          plan: ({ row, column }) => ({ blocks: [{ row, column, cells: [[text]] }], styles: [] }),
        })}
      />
    </Disclosure>
  );
}
