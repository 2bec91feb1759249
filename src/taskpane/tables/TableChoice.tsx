import type { ReactElement } from "react";
import { type Study, TABLES } from "../../studies/study";
import { canBuild, TABLE_KINDS } from "../../studies/tables/kinds";
import { type Editor, Tick } from "./form/controls";
import { labels } from "./labels";

/** Any of the six tables, or the full study. */
export function TableChoice({ value: study, onChange }: Editor<Study>): ReactElement {
  const possible = TABLES.filter((table) => canBuild(study, table));
  const chosen = possible.filter((table) => study.tables.includes(table));
  const all = chosen.length === possible.length || (chosen.length > 0 && "mixed");
  return (
    <>
      <Tick label={labels.fullStudy} value={all} onChange={(on) => onChange({ ...study, tables: on ? TABLES : [] })} />
      {TABLES.map((table) => (
        <Tick
          key={table}
          indented
          label={TABLE_KINDS[table].name}
          disabled={!possible.includes(table)}
          value={chosen.includes(table)}
          onChange={(on) =>
            onChange({
              ...study,
              tables: TABLES.filter((other) => (other === table ? on : study.tables.includes(other))),
            })
          }
        />
      ))}
    </>
  );
}
