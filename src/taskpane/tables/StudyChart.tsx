import { type ReactElement, useMemo } from "react";
import type { Grid } from "../../cells/cell";
import { isDateFormat } from "../../studies/layout/display";
import type { Area, ChartPlan } from "../../studies/plan";
import { Chart } from "../shared/chart/Chart";
import type { Axis, ChartSpec } from "../shared/chart/spec";

function axis(label: string, format: string | undefined): Axis {
  return { label, format: isDateFormat(format) ? "date" : format?.includes("%") ? "percent" : "number" };
}

/** A plan's chart over a sheet's values from A1. Cells that hold no number are left out. */
function specOf(chart: ChartPlan, values: Grid): ChartSpec {
  const column = (area: Area): number[] =>
    Array.from({ length: area.rows }, (_, row) => {
      const cell = values[area.row + row]?.[area.column];
      return typeof cell === "number" ? cell : NaN;
    });
  return {
    title: chart.title,
    x: axis(chart.xTitle, chart.xFormat),
    y: axis(chart.yTitle, chart.yFormat),
    layers: chart.series.map(({ name, x, y }, index) => {
      const [xs, ys] = [column(x), column(y)];
      const placed = (_: number, row: number): boolean => !Number.isNaN(xs[row]);
      // Lines that nearly coincide stay apart when every other one is dashed.
      return {
        kind: "line",
        name: chart.series.length > 1 ? name : undefined,
        dashed: index % 2 === 1,
        x: xs.filter(placed),
        y: ys.filter(placed),
      };
    }),
  };
}

export function StudyChart({ chart, values }: { chart: ChartPlan; values: Grid }): ReactElement {
  return <Chart spec={useMemo(() => specOf(chart, values), [chart, values])} />;
}
