import type { ChartPlan } from "../../../studies/plan";
import { rangeAt, request } from "./request";

function labelAxis(axis: Excel.ChartAxis, title: string, numberFormat: string | undefined): void {
  axis.title.text = title;
  axis.title.visible = true;
  // At the plot's edge, also when the values cross zero.
  axis.tickLabelPosition = "Low";
  if (numberFormat !== undefined) axis.numberFormat = numberFormat;
}

export function addChart(sheetName: string, plan: ChartPlan): Promise<void> {
  return request(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetName);
    const place = rangeAt(sheet, plan.place);
    // A chart needs cells to start from, and Excel guesses series from them. Ours replace its guesses.
    const chart = sheet.charts.add("XYScatterLinesNoMarkers", rangeAt(sheet, plan.series[0].y), "Columns");
    const guesses = chart.series.load("items/name");
    await context.sync();
    for (let index = guesses.items.length - 1; index >= 0; index--) chart.series.getItemAt(index).delete();
    for (const { name, x, y } of plan.series) {
      const series = chart.series.add(name);
      series.setValues(rangeAt(sheet, y));
      series.setXAxisValues(rangeAt(sheet, x));
    }
    chart.title.text = plan.title;
    chart.title.visible = true;
    chart.legend.position = "Bottom";
    chart.legend.visible = plan.series.length > 1;
    labelAxis(chart.axes.categoryAxis, plan.xTitle, plan.xFormat);
    labelAxis(chart.axes.valueAxis, plan.yTitle, plan.yFormat);
    chart.setPosition(place.getCell(0, 0), place.getLastCell());
    await context.sync();
  });
}
