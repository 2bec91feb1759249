import type { Workbook } from "@borgar/xlsx-convert";
import type { Area, ChartPlan } from "../../../studies/plan";
import { parseArea } from "../areas";

type Drawing = NonNullable<Workbook["sheets"][number]["drawings"]>[number];

/** A scatter chart of its sheet's own columns, which is the one kind that a plan describes. */
export function readChart(
  { anchor, content: [frame] }: Drawing,
  sheet: string,
  { charts }: Workbook,
): ChartPlan | undefined {
  const chart = frame?.type === "chart" ? charts?.[frame.chartId] : undefined;
  if (!chart || anchor.type !== "twoCell" || chart.plots.length !== 1) return undefined;
  const [plot] = chart.plots;
  if (plot.layout?.type !== "scatter") return undefined;
  const shared = chart.data.find(({ id }) => id === plot.data)?.bindings;
  const series = [];
  for (const { name, bindings, encoding } of plot.series) {
    const [x, y] = (["x", "y"] as const).map((axis): Area | undefined => {
      const field = (encoding?.[axis] ?? plot.encoding[axis])?.field ?? axis;
      const found = parseArea((bindings?.[field] ?? shared?.[field])?.formula ?? "");
      return found?.sheet === sheet && found.area.columns === 1 ? found.area : undefined;
    });
    if (!x || !y) return undefined;
    series.push({ name: name?.text ?? "", x, y });
  }
  const [across, up] = ["bottom", "left"].map((side) => chart.axes?.find(({ orient }) => orient === side));
  const format = (axis: typeof up): string | undefined => (axis?.sourceLinked ? undefined : axis?.numberFormat);
  const { from, to } = anchor;
  return {
    title: chart.title?.text ?? "",
    xTitle: across?.title?.text ?? "",
    yTitle: up?.title?.text ?? "",
    xFormat: format(across),
    yFormat: format(up),
    series,
    place: {
      row: from.row,
      column: from.col,
      rows: Math.max(1, to.row - from.row),
      columns: Math.max(1, to.col - from.col),
    },
  };
}
