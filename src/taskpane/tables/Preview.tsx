import { Body1Strong } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Grid } from "../../cells/cell";
import type { BuiltStudy } from "../../studies/buildStudy";
import { displayer } from "../../studies/layout/display";
import type { TableOutline } from "../../studies/outline";
import { distinct } from "../../studies/variants";
import { useLanguage } from "../shared/context";
import { DataTable } from "../shared/DataTable";
import { ChoiceField } from "../shared/fields";
import { formatSignificant } from "../shared/format";
import { Hint } from "../shared/layout";
import { labels, tablesMessages } from "./labels";
import { StudyChart } from "./StudyChart";

const ROWS = 5;

/** One group of a table's columns, beside the columns that name its rows. A whole table is too wide for the pane. */
function GroupPreview({
  table,
  group,
  calculated,
}: {
  table: TableOutline;
  group: string;
  calculated: Grid;
}): ReactElement {
  const language = useLanguage();
  const { headings, data, symbolRow } = table;
  const firstGrouped = headings.findIndex((heading) => heading.group);
  const columns = headings.flatMap((heading, column) =>
    column < firstGrouped || (heading.group ?? "") === group ? [column] : [],
  );
  const header = columns.map((column) => {
    const { title, symbol } = headings[column];
    const under = calculated[symbolRow][column];
    if (typeof under === "number") return `${title} = ${formatSignificant(under, language, 4)}`;
    return columns.filter((other) => headings[other].title === title).length > 1 ? `${title} ${symbol}` : title;
  });
  const shows = columns.map((column) => displayer(headings[column].format, language));
  const rows = calculated
    .slice(data.row, data.row + Math.min(data.rows, ROWS))
    .map((line) => columns.map((column, index) => shows[index](line[column]).replaceAll(" ", "\u00a0")));
  return (
    <>
      {group && <Body1Strong>{group}</Body1Strong>}
      <DataTable label={group ? `${table.caption}: ${group}` : table.caption} header={header} rows={rows} />
    </>
  );
}

/** The first rows and the chart of any one table, as the sheet will calculate them. */
export function Preview({ built: { outline, calculated } }: { built: BuiltStudy }): ReactElement {
  const { tables } = outline;
  const [caption, setCaption] = useState<string>();
  const table =
    tables.find((one) => one.caption === caption) ??
    tables.find((one) => one.kind === "premiums") ??
    tables[tables.length - 1];
  const { headings, data } = table;
  const grouped = headings.slice(
    Math.max(
      0,
      headings.findIndex((heading) => heading.group),
    ),
  );
  return (
    <>
      {tables.length > 1 && (
        <ChoiceField
          label={labels.previewed}
          value={table.caption}
          choices={tables.map((one) => ({ value: one.caption, label: one.caption }))}
          onChange={setCaption}
        />
      )}
      {distinct(grouped.map((heading) => heading.group ?? "")).map((group) => (
        <GroupPreview key={group} table={table} group={group} calculated={calculated} />
      ))}
      {data.rows > ROWS && <Hint text={tablesMessages.someRows({ shown: ROWS, rows: data.rows })} />}
      {table.chart && <StudyChart chart={table.chart} values={calculated} />}
    </>
  );
}
