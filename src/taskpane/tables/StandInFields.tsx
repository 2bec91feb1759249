import type { ReactElement } from "react";
import type { Sex } from "../../cells/table/table";
import type { LifeTable, NamedTable, Study } from "../../studies/study";
import { TMPI, tmpiSexes } from "../../studies/userTables";
import { LineButton } from "../shared/ActionButton";
import { usePane } from "../shared/context";
import type { Editor } from "../shared/editor";
import { MortalityList } from "./form/MortalityFields";
import { labels } from "./labels";

export type UserTables = Partial<Record<Sex, LifeTable>>;

/** Lets the user's own tables take the place of TMPI 2023 in an example that was published on TMI. */
export function StandInFields({
  example,
  named,
  value,
  onChange,
}: Editor<UserTables> & { example: Study; named: readonly NamedTable[] }): ReactElement {
  const { showTab } = usePane();
  if (named.length === 0)
    return <LineButton size="small" label={labels.nameTable} onClick={() => showTab("mortality")} />;
  return (
    <>
      {tmpiSexes(example).map((sex) => (
        <MortalityList<LifeTable>
          key={sex}
          label={labels[`${sex}Table`]}
          options={[TMPI[sex], ...named]}
          value={value[sex] ?? TMPI[sex]}
          onChange={(table) => onChange({ ...value, [sex]: table })}
        />
      ))}
    </>
  );
}
