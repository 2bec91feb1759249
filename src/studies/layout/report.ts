import type { Text } from "../../engine/message";
import type { Area, ChartPlan } from "../plan";
import { WORDS } from "../words";
import { LOOK } from "./look";
import { areaAt, type Sheet } from "./sheet";
import { Table, type TableOutline, type TableShape } from "./table";

export type Figure = Omit<ChartPlan, "place">;

export interface ReportedTable extends TableOutline {
  readonly chart?: ChartPlan;
}

const CHART_ROWS = 17;
const CHART_COLUMNS = 9;
/** More lines than this cannot be told apart. */
const MOST_SERIES = 12;

/** Numbers a sheet's tables and figures, and finds each figure a place. */
export class Report {
  private readonly parts: { outline: TableOutline; figure?: Figure }[] = [];

  constructor(readonly sheet: Sheet) {}

  table(title: Text, shape: TableShape): Table {
    const { sheet } = this;
    sheet.row++;
    return new Table(sheet, `${sheet.say(WORDS.table)} ${this.parts.length + 1}. ${sheet.say(title)}`, shape);
  }

  close(table: Table, figure?: Figure, notes: readonly Text[] = []): void {
    this.parts.push({ outline: table.finish(), figure });
    for (const note of notes) this.sheet.paragraph(this.sheet.say(note), LOOK.note);
  }

  /** Each chart goes beside its table, under the chart before it, and clear of every cell in use. */
  tables(): ReportedTable[] {
    let freeRow = 0;
    let figures = 0;
    return this.parts.map(({ outline, figure }) => {
      if (!figure) return outline;
      const place = this.clearPlace(Math.max(outline.captionRow, freeRow));
      freeRow = place.row + place.rows + 1;
      const title = `${this.sheet.say(WORDS.figure)} ${++figures}. ${figure.title}`;
      return { ...outline, chart: { ...figure, title, series: figure.series.slice(0, MOST_SERIES), place } };
    });
  }

  private clearPlace(row: number): Area {
    const beside = this.sheet.used.filter((area) => area.row < row + CHART_ROWS && row < area.row + area.rows);
    const edge = Math.max(0, ...beside.map((area) => area.column + area.columns));
    return areaAt(row, edge + 1, CHART_ROWS, CHART_COLUMNS);
  }
}
