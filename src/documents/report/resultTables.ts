// A study's tables and charts, with the values that its sheet shows.
import { displayer } from "../../studies/layout/display";
import { FORMATS } from "../../studies/layout/look";
import type { Heading, TableOutline } from "../../studies/outline";
import type { ChartPlan } from "../../studies/plan";
import type { Block, Column, FigureBlock, Inline, Row, TableBlock } from "./content";
import { typeset } from "./formulas/latex";
import { QUANTITY_NOTATION } from "./formulas/premiums";
import { shownInput } from "./inputsTable";
import type { StudyValues } from "./studyValues";

/** Word numbers the tables and figures itself. */
const unnumbered = (caption: string): string => caption.replace(/^\S+ \d+\. /, "");

/** A quantity's symbol follows the policy as it is now, while the sheet's stays as it was built. */
function symbolOf({ quantity, group, symbol }: Heading, { variants }: StudyValues): Inline | undefined {
  if (!quantity || !symbol) return symbol && typeset(symbol);
  const own = variants.filter(({ name }) => name === group);
  const symbols = new Set(
    (own.length > 0 ? own : variants).flatMap(({ contract }) =>
      contract ? QUANTITY_NOTATION[quantity].symbol(contract) : [],
    ),
  );
  return symbols.size === 1 ? { latex: [...symbols][0] } : undefined;
}

/** `x = 30; b = 100,000,000`, written again because the sheet's own text has the separators of the user's system. */
function fixedInputs(given: string, values: StudyValues): string {
  const { inputs, language } = values.outline;
  const rewritten = (part: string): string => {
    const input = inputs.flatMap(({ rows }) => rows).find(({ symbol }) => symbol === part.split(" = ")[0]);
    return input
      ? shownInput(input, [values.cell(input.cells)], language)
          .join(" = ")
          .replaceAll(" ", "\u00a0")
      : part;
  };
  return given.split("; ").map(rewritten).join("; ");
}

function tableOf(table: TableOutline, values: StudyValues): TableBlock {
  const { language } = values.outline;
  const { headings, data, captionRow, symbolRow, totalRow, given, notes, liveNotes = [] } = table;
  const title = unnumbered(String(values.at(captionRow, data.column) ?? table.title));
  const held = values.rows(data);
  const columns = headings.map((heading, place): Column => {
    const atHead = values.at(symbolRow, data.column + place);
    const names = heading.role !== undefined && !heading.format.includes("#");
    const worded = place === 0 && typeof held[0][0] === "string";
    return {
      group: heading.group,
      title: String(values.at(symbolRow - 1, data.column + place) ?? heading.title),
      symbol:
        typeof atHead === "number"
          ? displayer(table.acrossFormat ?? FORMATS.general, language)(atHead)
          : symbolOf(heading, values),
      align: worded ? "left" : names ? "center" : "right",
      key: place === 0 || heading.role !== undefined,
    };
  });
  const shows = headings.map(({ format }) => displayer(format, language));
  const rows: Row[] = held.map((cells) => ({ cells: cells.map((cell, place) => shows[place](cell)) }));
  if (totalRow !== undefined) {
    // A sum of rates is not a rate.
    const formats = headings.map(({ format }) => (format === FORMATS.rate ? FORMATS.factor : format));
    const totals = values.cells({ ...data, row: totalRow, rows: 1 });
    rows.push({ bold: true, cells: totals.map((cell, place) => displayer(formats[place], language)(cell)) });
  }
  return {
    kind: "table",
    title: given ? `${title} (${fixedInputs(String(values.cell(given)), values)})` : title,
    columns,
    rows,
    notes: [...notes, ...liveNotes.map((note) => String(values.cell(note) ?? ""))].filter(Boolean),
  };
}

/** None where no line has a point. */
function figureOf(chart: ChartPlan, values: StudyValues): FigureBlock[] {
  const series = chart.series.flatMap(({ name, x, y }) => {
    const ys = values.cells(y);
    const points = values.cells(x).flatMap((x, row) => {
      const y = ys[row];
      return typeof x === "number" && typeof y === "number" ? { x, y } : [];
    });
    return points.length > 0 ? { name, points } : [];
  });
  if (series.length === 0) return [];
  return [
    {
      kind: "figure",
      title: unnumbered(chart.title),
      x: { title: chart.xTitle, format: chart.xFormat },
      y: { title: chart.yTitle, format: chart.yFormat },
      series,
    },
  ];
}

export function resultTables(values: StudyValues): Block[] {
  return values.tables.flatMap((table) => [
    tableOf(table, values),
    ...(table.chart ? figureOf(table.chart, values) : []),
  ]);
}
