import { Paragraph } from "docx";
import { ChartRun, type ChartValueAxis } from "docx/charts";
import type { Language } from "../../../engine/message";
import { isDateFormat } from "../../../studies/layout/display";
import type { FigureAxis, FigureBlock } from "../content";
import { FONT, TEXT_WIDTH } from "./page";

/** Windows' codes for the languages, which give an axis its month names. */
const LOCALE_CODES: Record<Language, string> = { en: "[$-809]", id: "[$-421]" };
const TWIPS_A_PIXEL = 15;
/** In pixels: the chart, and what each line of its legend adds. */
const [HEIGHT, LEGEND_LINE] = [280, 20];
/** Lines that nearly coincide, or are printed in grey, stay apart by their dashes. */
const DASHES = ["solid", "dash", "dashDot", "shortDash"] as const;

/** A native chart, which Word can restyle, with its data inside. */
export function figure({ title, x, y, series }: FigureBlock, language: Language): Paragraph {
  const axis = ({ title, format = "General" }: FigureAxis): ChartValueAxis => ({
    title,
    numberFormat: LOCALE_CODES[language] + format,
  });
  const xs = series.flatMap(({ points }) => points.map((point) => point.x));
  const [least, most] = [xs.reduce((a, b) => Math.min(a, b)), xs.reduce((a, b) => Math.max(a, b))];
  // Word would start an axis of ages or dates far below the first of them.
  const span = least < most && (Number.isInteger(least) || isDateFormat(x.format));
  const chart = new ChartRun({
    type: "scatter",
    lines: "straight",
    markers: false,
    series: series.map((line, index) => ({ ...line, line: { dash: DASHES[index % DASHES.length] } })),
    legend: series.length > 1 ? undefined : false,
    xAxis: { ...axis(x), gridlines: false, crossesAt: "minimum", ...(span ? { minimum: least, maximum: most } : {}) },
    yAxis: { ...axis(y), crossesAt: "minimum" },
    font: { name: FONT, color: "000000" },
    transformation: {
      width: Math.floor(TEXT_WIDTH / TWIPS_A_PIXEL),
      height: HEIGHT + LEGEND_LINE * Math.floor(series.length / 2),
    },
    altText: { name: title, description: title },
  });
  return new Paragraph({ children: [chart], alignment: "center", keepNext: true, spacing: { before: 240 } });
}
