import { type ReactElement, useMemo, useState } from "react";
import { inBoth, type Language, type Text } from "../../engine/message";
import type { BuiltStudy } from "../../studies/buildStudy";
import { studyMessages } from "../../studies/messages";
import { PRESETS } from "../../studies/presets";
import type { Study } from "../../studies/study";
import { usesHistory } from "../../studies/tables/kinds";
import { titleOf } from "../../studies/title";
import { standsInForTable, withUserTables } from "../../studies/userTables";
import { WORDS } from "../../studies/words";
import { ActionButton } from "../shared/ActionButton";
import { usePane } from "../shared/context";
import { Section, Stack } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { Progress } from "../shared/Progress";
import { useNamedTables } from "../shared/useNamedTables";
import { useJob } from "../shared/worker/useJob";
import { differsFrom, isComplete, layoutOf, missingName, ownStudy, upToDate } from "./draft";
import { StudyForm } from "./form/StudyForm";
import { HistoryField } from "./HistoryField";
import { labels, tablesMessages } from "./labels";
import { Preview } from "./Preview";
import type { Reopened } from "./sheet/reopen";
import { ThisSheet } from "./sheet/ThisSheet";
import { StandInFields, type UserTables } from "./StandInFields";
import { type Start, StartingPoint } from "./StartingPoint";
import { TableChoice } from "./TableChoice";
import { useOwnHistory } from "./useOwnHistory";

/** The title that the user gave a study, if it is neither an example's nor made from the inputs. */
function typedTitle({ built, language }: Reopened): string {
  const usual = [titleOf(built), ...PRESETS.map(({ title }) => title)];
  return usual.some(({ en }) => en === built.title.en) ? "" : built.title[language];
}

export function TablesTab(): ReactElement {
  const { workbook, language: paneLanguage } = usePane();
  const named = useNamedTables();
  const own = useOwnHistory();
  const [start, setStart] = useState<Start>(0);
  const [userTables, setUserTables] = useState<UserTables>({});
  const [draft, setDraft] = useState<Study>(PRESETS[0]);
  /** Counts fresh starts, each of which clears what was typed in the form. */
  const [starts, setStarts] = useState(0);
  const [title, setTitle] = useState("");
  const [sheetLanguage, setSheetLanguage] = useState<Language>();
  /** What was built last. Its sheet takes the place of its preview. */
  const [built, setBuilt] = useState<{ sheet: string; study: Study }>();

  const language = sheetLanguage ?? paneLanguage;
  const example = typeof start === "number" ? PRESETS[start] : start.built;
  const changed = [example, withUserTables(example, userTables)].every((one) => differsFrom(one, draft));
  const name = missingName(draft, named.tables);
  const study = useMemo(() => (changed ? ownStudy(draft) : draft), [changed, draft]);
  const input = useMemo(() => {
    const titled = title.trim() ? { ...study, title: inBoth(() => title.trim()) } : study;
    return isComplete(study) && !name ? { study: upToDate(titled, named.tables, own.history), language } : undefined;
  }, [study, name, title, language, named.tables, own.history]);
  const { running, result, problem } = useJob("study", input);
  // The last preview stays while the next is worked out, so that the pane does not jump.
  const [previous, setPrevious] = useState<BuiltStudy>();
  if (!running && previous !== result) setPrevious(result);

  const begin = (next: Start): void => {
    setStart(next);
    setStarts(starts + 1);
    setDraft(typeof next === "number" ? withUserTables(PRESETS[next], userTables) : next.study);
    if (typeof next === "number" && typeof start === "number") return;
    setTitle(typeof next === "number" ? "" : typedTitle(next));
    setSheetLanguage(typeof next === "number" ? undefined : next.language);
  };
  const pickTables = (tables: UserTables): void => {
    setUserTables(tables);
    setDraft({ ...withUserTables(example, tables), ...layoutOf(draft) });
  };
  const build = async (): Promise<Text | undefined> => {
    if (!result) return undefined;
    const sheet = await workbook.addSheet(result.plan);
    setBuilt({ sheet, study });
    return tablesMessages.built({ sheet });
  };

  const editor = { value: draft, onChange: setDraft };
  return (
    <Stack>
      <StartingPoint start={start} study={study} changed={changed} onStart={begin} />
      {standsInForTable(study) && <Notice text={studyMessages.standIn({ table: study.publishedTable })} />}
      {study.publishedTable && (
        <StandInFields example={example} named={named.tables} value={userTables} onChange={pickTables} />
      )}
      <Notice intent="warning" text={named.problem} />
      <Section title={WORDS.inputs}>
        {usesHistory(draft) && <HistoryField {...editor} own={own} />}
        <StudyForm
          key={starts}
          {...editor}
          named={named.tables}
          title={{ value: title, onChange: setTitle, otherwise: study.title }}
          language={{ value: language, onChange: setSheetLanguage }}
        />
      </Section>
      <Section title={WORDS.tables}>
        <TableChoice {...editor} />
        <Notice
          intent="error"
          text={input ? problem : name ? tablesMessages.missingName({ name }) : labels.incomplete}
        />
        <ActionButton primary label={labels.build} disabled={!result} action={build} />
        {running && <Progress label={labels.working} />}
      </Section>
      {previous && built?.study !== study && (
        <Section title={labels.preview}>
          <Preview built={previous} />
        </Section>
      )}
      <ThisSheet latest={built?.sheet} named={named.tables} onEdit={begin} />
    </Stack>
  );
}
