import { type ReactElement, useState } from "react";
import type { BuiltStudy } from "../../studies/buildStudy";
import { displayer } from "../../studies/layout/display";
import type { ReportedTable } from "../../studies/layout/report";
import { useLanguage } from "../shared/context";
import { DataTable } from "../shared/DataTable";
import { ChoiceField } from "../shared/fields";
import { Hint } from "../shared/layout";
import { labels, tablesMessages } from "./labels";
import { StudyChart } from "./StudyChart";

const ROWS = 6;

/** A caption without its number, which changes as tables are ticked. */
const subjectOf = (table: ReportedTable): string => table.caption.replace(/^.*?\. /, "");

/** The first rows and the chart of any one table, as the sheet will calculate them. */
export function Preview({ built: { tables, calculated } }: { built: BuiltStudy }): ReactElement {
  const language = useLanguage();
  const [subject, setSubject] = useState<{ text: string; index: number }>();
  const matching = tables.filter((one) => subjectOf(one) === subject?.text);
  const table =
    matching.find((one) => one === tables[subject?.index ?? 0]) ??
    matching[0] ??
    tables.find((one) => one.main) ??
    tables[tables.length - 1];
  const { headings, data, symbolRow } = table;
  const shows = headings.map((heading) => displayer(heading.format, language));
  const header = headings.map(({ group, title }, column) => {
    const under = calculated[symbolRow][column];
    const value = typeof under === "number" ? ` = ${displayer("General", language)(Number(under.toPrecision(4)))}` : "";
    return (group ? `${group}: ` : "") + title + value;
  });
  const rows = calculated
    .slice(data.row, data.row + Math.min(data.rows, ROWS))
    .map((line) => shows.map((show, column) => show(line[column]).replaceAll(" ", "\u00a0")));
  return (
    <>
      {tables.length > 1 && (
        <ChoiceField
          label={labels.previewed}
          value={tables.indexOf(table)}
          choices={tables.map(({ caption }, value) => ({ value, label: caption }))}
          onChange={(index) => setSubject({ text: subjectOf(tables[index]), index })}
        />
      )}
      <DataTable label={table.caption} header={header} rows={rows} />
      {data.rows > ROWS && <Hint text={tablesMessages.someRows({ shown: ROWS, rows: data.rows })} />}
      {table.chart && <StudyChart chart={table.chart} values={calculated} />}
    </>
  );
}
