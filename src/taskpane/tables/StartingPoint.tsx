import { type ReactElement, useEffect, useRef } from "react";
import { inBoth } from "../../engine/message";
import { EXAMPLES_BY_SUBJECT } from "../../studies/presets";
import type { Study } from "../../studies/study";
import { WORDS } from "../../studies/words";
import { LineButton } from "../shared/ActionButton";
import type { Choice } from "../shared/editor";
import { ChoiceField } from "../shared/fields";
import { Hint, Stack } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { labels, tablesMessages } from "./labels";
import type { Reopened } from "./sheet/reopen";

/** An example's place in `PRESETS`, or the study of a sheet. */
export type Start = number | Reopened;

const EXAMPLES = EXAMPLES_BY_SUBJECT.flatMap(({ subject, examples }) =>
  examples.map(({ number, study }) => ({
    value: number - 1,
    label: inBoth((say) => `${number}. ${say(study.title)}`),
    group: subject,
  })),
);

interface StartingPointProps {
  readonly start: Start;
  readonly study: Study;
  /** Whether the user has changed an example's inputs. */
  readonly changed: boolean;
  readonly onStart: (start: Start) => void;
}

/** The list of examples, and what there is to say of the one chosen. */
export function StartingPoint({ start, study, changed, onStart }: StartingPointProps): ReactElement {
  const reopened = typeof start === "number" ? undefined : start;
  const top = useRef<HTMLDivElement>(null);
  // The button that reopens a study is far below the form.
  useEffect(() => void (reopened && top.current?.querySelector("select")?.focus()), [reopened]);
  const own: Choice<undefined>[] = reopened ? [{ value: undefined, label: tablesMessages.reopened(reopened) }] : [];
  const notes = [...study.notes, ...(study.source ? [study.source] : [])];
  return (
    <div ref={top}>
      <Stack>
        <ChoiceField
          label={labels.example}
          value={typeof start === "number" ? start : undefined}
          choices={[...own, ...EXAMPLES]}
          onChange={(example) => onStart(example ?? start)}
        />
        <Notice text={reopened && tablesMessages.editing(reopened)} />
        {reopened?.warnings.map((warning) => (
          <Notice key={warning.en} intent="warning" text={warning} />
        ))}
        {(changed && !reopened ? [labels.changed] : notes).map((note) => (
          <Hint key={note.en} text={note} />
        ))}
        {changed && !reopened && <LineButton size="small" label={WORDS.undo} onClick={() => onStart(start)} />}
      </Stack>
    </div>
  );
}
