import { type ReactElement, useMemo, useState } from "react";
import type { Language, Text } from "../../engine/message";
import type { BuiltStudy } from "../../studies/buildStudy";
import { studyMessages } from "../../studies/messages";
import { PRESETS } from "../../studies/presets";
import type { Study } from "../../studies/study";
import { usesHistory } from "../../studies/tables/kinds";
import { standsInForTable, withUserTables } from "../../studies/userTables";
import { inBoth } from "../../studies/words";
import { ActionButton } from "../shared/ActionButton";
import { usePane } from "../shared/context";
import { ChoiceField } from "../shared/fields";
import { Hint, Section, Stack } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { Progress } from "../shared/Progress";
import { useJob } from "../shared/worker/useJob";
import { differsFrom, isComplete, layoutOf, ownStudy, upToDate } from "./draft";
import { SmallButton } from "./form/controls";
import { StudyForm } from "./form/StudyForm";
import { HistoryField } from "./HistoryField";
import { labels, tablesMessages } from "./labels";
import { Preview } from "./Preview";
import { remember } from "./sheet/layouts";
import { ThisSheet } from "./sheet/ThisSheet";
import { StandInFields, type UserTables } from "./StandInFields";
import { TableChoice } from "./TableChoice";
import { useNamedTables } from "../shared/useNamedTables";
import { useOwnHistory } from "./useOwnHistory";

const EXAMPLES = PRESETS.map(({ title }, value) => ({ value, label: inBoth((say) => `${value + 1}. ${say(title)}`) }));

export function TablesTab(): ReactElement {
  const { workbook, language: paneLanguage } = usePane();
  const named = useNamedTables();
  const own = useOwnHistory();
  const [number, setNumber] = useState(0);
  const [userTables, setUserTables] = useState<UserTables>({});
  const [draft, setDraft] = useState<Study>(PRESETS[0]);
  /** Counts fresh starts, each of which clears what was typed in the form. */
  const [starts, setStarts] = useState(0);
  const [title, setTitle] = useState("");
  const [sheetLanguage, setSheetLanguage] = useState<Language>();
  /** What was built last. Its sheet takes the place of its preview. */
  const [built, setBuilt] = useState<{ sheet: string; study: Study }>();

  const language = sheetLanguage ?? paneLanguage;
  const changed = differsFrom(withUserTables(PRESETS[number], userTables), draft);
  const study = useMemo(() => (changed ? ownStudy(draft) : draft), [changed, draft]);
  const input = useMemo(() => {
    const titled = title.trim() ? { ...study, title: inBoth(() => title.trim()) } : study;
    return isComplete(study) ? { study: upToDate(titled, named.tables, own.history), language } : undefined;
  }, [study, title, language, named.tables, own.history]);
  const { running, result, problem } = useJob("study", input);
  // The last preview stays while the next is worked out, so that the pane does not jump.
  const [previous, setPrevious] = useState<BuiltStudy>();
  if (!running && previous !== result) setPrevious(result);

  const start = (example: number): void => {
    setNumber(example);
    setDraft(withUserTables(PRESETS[example], userTables));
    setStarts(starts + 1);
  };
  const pickTables = (tables: UserTables): void => {
    setUserTables(tables);
    setDraft({ ...withUserTables(PRESETS[number], tables), ...layoutOf(draft) });
  };
  const build = async (): Promise<Text | undefined> => {
    if (!result) return undefined;
    const sheet = await workbook.addSheet(result.plan);
    remember(sheet, result.plan);
    setBuilt({ sheet, study });
    return tablesMessages.built({ sheet });
  };

  const editor = { value: draft, onChange: setDraft };
  return (
    <Stack>
      <ChoiceField label={labels.example} value={number} choices={EXAMPLES} onChange={start} />
      {(changed ? [labels.changed] : study.notes).map((note) => (
        <Hint key={note.en} text={note} />
      ))}
      {changed && <SmallButton label={labels.reset} onClick={() => start(number)} />}
      {standsInForTable(study) && <Notice text={studyMessages.standIn({ table: study.publishedTable })} />}
      {study.publishedTable && (
        <StandInFields example={PRESETS[number]} named={named.tables} value={userTables} onChange={pickTables} />
      )}
      <Notice intent="warning" text={named.problem} />
      <Section title={labels.inputs}>
        {usesHistory(draft) && <HistoryField {...editor} own={own} />}
        <StudyForm
          key={starts}
          {...editor}
          named={named.tables}
          title={{ value: title, onChange: setTitle, otherwise: study.title }}
          language={{ value: language, onChange: setSheetLanguage }}
        />
      </Section>
      <Section title={labels.tables}>
        <TableChoice {...editor} />
        <Notice intent="error" text={input ? problem : labels.incomplete} />
        <ActionButton primary label={labels.build} disabled={!result} action={build} />
        {running && <Progress label={labels.working} />}
      </Section>
      {previous && built?.study !== study && (
        <Section title={labels.preview}>
          <Preview built={previous} />
        </Section>
      )}
      <ThisSheet latest={built?.sheet} />
    </Stack>
  );
}
