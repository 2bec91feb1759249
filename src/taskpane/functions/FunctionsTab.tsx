import { Input } from "@fluentui/react-components";
import { Search16Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { useSay } from "../shared/context";
import { Hint, Section, Stack } from "../shared/layout";
import { FunctionList } from "./FunctionList";
import { GROUP_TITLES, labels, messages } from "./labels";
import { searchFunctions } from "./search";
import { WritePolicy } from "./WritePolicy";

export function FunctionsTab(): ReactElement {
  const say = useSay();
  const [query, setQuery] = useState("");
  const found = searchFunctions(query);
  return (
    <Stack>
      <WritePolicy />
      <Input
        type="search"
        aria-label={say(labels.search)}
        placeholder={say(labels.searchExamples)}
        contentBefore={<Search16Regular />}
        value={query}
        onChange={(_, { value }) => setQuery(value)}
      />
      <div role="status">
        <Hint text={messages.found({ count: found.length })} />
      </div>
      {query.trim() ? (
        <FunctionList declarations={found} />
      ) : (
        Object.entries(GROUP_TITLES).map(([group, title]) => (
          <Section key={group} title={title}>
            <FunctionList declarations={found.filter((declaration) => declaration.group === group)} />
          </Section>
        ))
      )}
    </Stack>
  );
}
