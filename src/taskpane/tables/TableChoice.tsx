import { Fragment, type ReactElement } from "react";
import { type Study, type TableKind, TABLES } from "../../studies/study";
import { canBuild, TABLE_KINDS, USUAL_TABLES } from "../../studies/tables/kinds";
import { titled } from "../../studies/words";
import { useSay } from "../shared/context";
import type { Editor } from "../shared/editor";
import { Disclosure, Hint } from "../shared/layout";
import { Group, Tick } from "./form/controls";
import { TABLE_FIELDS } from "./form/TableFields";
import { labels } from "./labels";

const SPECIAL_TABLES = TABLES.filter((kind) => !USUAL_TABLES.includes(kind));

/** The usual tables, and the others folded away. A table that the study cannot have says why. */
export function TableChoice({ value: study, onChange }: Editor<Study>): ReactElement {
  const say = useSay();
  const isChosen = (kind: TableKind): boolean => study.tables.includes(kind) && canBuild(study, kind);
  const choose = (kinds: readonly TableKind[], on: boolean): void =>
    onChange({ ...study, tables: TABLES.filter((kind) => (kinds.includes(kind) ? on : study.tables.includes(kind))) });
  const tick = (kind: TableKind): ReactElement => {
    const { name, lacks, special } = TABLE_KINDS[kind];
    const lacking = lacks?.(study);
    const Fields = TABLE_FIELDS[kind];
    return (
      <Fragment key={kind}>
        <Tick
          indented={!special}
          label={name}
          disabled={lacking !== undefined}
          value={isChosen(kind)}
          onChange={(on) => choose([kind], on)}
        />
        {lacking && <Hint text={lacking} />}
        {Fields && isChosen(kind) && (
          <Group title={name}>
            <Fields value={study} onChange={onChange} />
          </Group>
        )}
      </Fragment>
    );
  };
  const possible = USUAL_TABLES.filter((kind) => canBuild(study, kind));
  const more = SPECIAL_TABLES.filter(isChosen).map((kind) => TABLE_KINDS[kind].name);
  const title = titled(labels.moreTables, more.map(say).join(", "));
  return (
    <>
      <Tick
        label={labels.fullStudy}
        value={possible.every(isChosen) || (possible.some(isChosen) && "mixed")}
        onChange={(on) => choose(USUAL_TABLES, on)}
      />
      {USUAL_TABLES.map(tick)}
      <Disclosure title={title}>{SPECIAL_TABLES.map(tick)}</Disclosure>
    </>
  );
}
