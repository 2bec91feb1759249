import type { Column } from "./column";
import { kindOf } from "./entry";
import { gatherDated } from "./gatherDated";
import { gatherUndated } from "./gatherUndated";
import type { ListLayout } from "./layout";
import type { Gathered } from "./observation";
import { rowDates } from "./rowDates";
import type { SeriesOptions } from "./series";

/** The texts above the values, except the headers of other series. */
function headingsOf({ view, columns, time }: ListLayout, values: Column): string[] {
  const headings: string[] = [];
  for (const column of columns) {
    const own = column === values || column.numbers === 0 || time.all.includes(column);
    for (let row = 0; row < values.top; row++) {
      const text = kindOf(column.entries[row]) === "text" ? String(view.at(row, column.index)).trim() : "";
      if (text && (own || text !== column.header)) headings.push(text);
    }
  }
  return headings;
}

/** The cells of one column that belong to the series, each with its date. */
export function gatherList(layout: ListLayout, values: Column, options: SeriesOptions): Gathered {
  const { view } = layout;
  const headings = headingsOf(layout, values);
  const dated = rowDates(view, layout.time, values, options);
  if (!dated) {
    const { observations, notes } = gatherUndated(layout, values, options.argument);
    return { observations, notes, headings, dating: "none" };
  }
  return {
    ...gatherDated(layout, values, dated, options.argument),
    headings,
    dating: dated.dating,
    halfConverted: dated.halfConverted,
    dateAt: ({ row, column }) => view.position(view.turned ? column : row, dated.column.index),
  };
}
