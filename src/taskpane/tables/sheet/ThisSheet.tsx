import type { ReactElement } from "react";
import { ActionButton } from "../../shared/ActionButton";
import { usePane } from "../../shared/context";
import { Hint, Section } from "../../shared/layout";
import { Notice } from "../../shared/Notice";
import { labels, tablesMessages } from "../labels";
import { StudyChart } from "../StudyChart";
import { copyValues } from "./readSheet";
import { useActiveSheet } from "./useActiveSheet";

/** The sheet in view: its values-only copy and, where the host draws none, its charts. */
export function ThisSheet({ latest }: { latest?: string }): ReactElement | null {
  const { workbook, language } = usePane();
  const { sheet, drawing, problem } = useActiveSheet(latest);
  if (sheet === undefined) return <Notice intent="warning" text={problem} />;
  return (
    <Section title={tablesMessages.thisSheet({ sheet })}>
      <ActionButton label={labels.copy} action={() => copyValues(workbook, sheet, language)} />
      <Hint text={labels.copyHint} />
      <Notice intent="warning" text={problem} />
      {drawing?.charts.map((chart) => (
        <StudyChart key={chart.title} chart={chart} values={drawing.values} />
      ))}
    </Section>
  );
}
