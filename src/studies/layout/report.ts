import type { Text, Words } from "../../engine/message";
import type { Expression } from "../formulas/expression";
import type { TableContent, TableOutline } from "../outline";
import type { Area, ChartPlan, ChartSeries } from "../plan";
import { MOST } from "../study";
import { WORDS } from "../words";
import type { Column } from "./columns";
import { LOOK } from "./look";
import { areaAt, type Sheet } from "./sheet";
import { Table, type TableShape } from "./table";

export type Line = ChartSeries<Words>;
export type Figure = Omit<ChartPlan<Words>, "place">;

/** The lines under a table. */
export interface Notes {
  readonly notes?: readonly Text[];
  /** Formulas that give a note. */
  readonly live?: readonly Expression[];
  /** Remarks that belong on the sheet alone, such as where to type. */
  readonly remarks?: readonly Words[];
}

/** A calculated note grows when a changed input brings a warning. */
const ROOM_FOR_NOTES = 120;
const CHART_ROWS = 17;
const CHART_COLUMNS = 9;

/** Numbers a sheet's tables and figures, and finds each figure a place. */
export class Report {
  /** Figures of the first basis that the results at the top of the sheet repeat. */
  readonly headlines: { readonly heading: Column; readonly cell: Expression }[] = [];
  private readonly parts: { outline: TableOutline; figure?: Figure }[] = [];

  private opened = 0;

  constructor(readonly sheet: Sheet) {}

  get count(): number {
    return this.opened;
  }

  table(kind: TableContent, name: Text, shape: TableShape): Table {
    const { sheet } = this;
    const title = sheet.say(name);
    sheet.row++;
    return new Table(sheet, { kind, title, caption: `${sheet.say(WORDS.table)} ${++this.opened}. ${title}` }, shape);
  }

  close(table: Table, figure?: Figure, { notes = [], live, remarks = [] }: Notes = {}): void {
    const { sheet } = this;
    const outline = table.finish();
    for (const note of [...remarks, ...notes]) sheet.paragraph(note, LOOK.note);
    const liveNotes = live?.map((note) => sheet.paragraph(sheet.calculation(note), LOOK.note, 0, ROOM_FOR_NOTES).area);
    this.parts.push({ outline: { ...outline, notes: notes.map((note) => sheet.say(note)), liveNotes }, figure });
  }

  /** Each chart goes beside its table, under the chart before it, and clear of every cell in use. */
  tables(): TableOutline[] {
    const { say } = this.sheet;
    let freeRow = 0;
    let figures = 0;
    const fromTheTop = [...this.parts].sort((a, b) => a.outline.captionRow - b.outline.captionRow);
    return fromTheTop.map(({ outline, figure }) => {
      if (!figure) return outline;
      const place = this.clearPlace(Math.max(outline.captionRow, freeRow));
      freeRow = place.row + place.rows + 1;
      const title = `${say(WORDS.figure)} ${++figures}. ${say(figure.title)}`;
      const [xTitle, yTitle] = [figure.xTitle, figure.yTitle].map(say);
      const series = figure.series.slice(0, MOST.series).map((line) => ({ ...line, name: say(line.name) }));
      return { ...outline, chart: { ...figure, title, xTitle, yTitle, series, place } };
    });
  }

  private clearPlace(row: number): Area {
    const beside = this.sheet.used.filter((area) => area.row < row + CHART_ROWS && row < area.row + area.rows);
    const edge = Math.max(0, ...beside.map((area) => area.column + area.columns));
    return areaAt(row, edge + 1, CHART_ROWS, CHART_COLUMNS);
  }
}
