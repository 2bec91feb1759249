import type { ReactElement } from "react";
import type { NamedTable } from "../../../studies/study";
import { ActionButton } from "../../shared/ActionButton";
import { usePane } from "../../shared/context";
import { Hint, Section } from "../../shared/layout";
import { Notice } from "../../shared/Notice";
import { labels, tablesMessages } from "../labels";
import { ReportButton } from "../report/ReportButton";
import { StudyChart } from "../StudyChart";
import { copyValues } from "./copyValues";
import { reopen, type Reopened } from "./reopen";
import { useActiveSheet } from "./useActiveSheet";

interface ThisSheetProps {
  /** The sheet that was built last. */
  readonly latest?: string;
  readonly named: readonly NamedTable[];
  readonly onEdit: (reopened: Reopened) => void;
}

/** The sheet in view: what can be made from it and, where the host draws none, its charts. */
export function ThisSheet({ latest, named, onEdit }: ThisSheetProps): ReactElement | null {
  const { workbook, language } = usePane();
  const { sheet, isStudy, drawing, problem } = useActiveSheet(latest);
  if (sheet === undefined) return <Notice intent="warning" text={problem} />;
  const edit = async (): Promise<undefined> => void onEdit(await reopen(workbook, sheet));
  return (
    <Section title={tablesMessages.thisSheet({ sheet })}>
      {isStudy && <ReportButton sheet={sheet} />}
      {isStudy && <ActionButton label={labels.edit} action={edit} />}
      <ActionButton label={labels.copy} action={() => copyValues(workbook, sheet, language, named)} />
      <Hint text={labels.copyHint} />
      <Notice intent="warning" text={problem} />
      {drawing?.charts.map((chart) => (
        <StudyChart key={chart.title} chart={chart} values={drawing.values} />
      ))}
    </Section>
  );
}
