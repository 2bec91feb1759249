/** A rectangle of cells. Rows and columns count from 0. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** English function names, commas, a leading `=` and no namespace. */
export interface Formula {
  readonly formula: string;
}

/** A string is always text, whatever it starts with or looks like. Null leaves the cell alone. */
export type PlannedCell = number | string | boolean | Formula | null;

export interface PlannedBlock {
  readonly row: number;
  readonly column: number;
  readonly cells: readonly (readonly PlannedCell[])[];
}

export interface CellStyle {
  /** In Excel's English notation. */
  readonly numberFormat?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly fontSize?: number;
  /** `#rrggbb`. */
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  readonly verticalAlign?: "center" | "bottom";
  readonly wrap?: boolean;
  /** A thin line along that edge of the whole area. */
  readonly borderTop?: boolean;
  readonly borderBottom?: boolean;
  readonly merge?: boolean;
}

export interface PlannedStyle {
  readonly area: Area;
  readonly style: CellStyle;
}

export interface ChartSeries<Said = string> {
  readonly name: Said;
  /** Single columns on the chart's own sheet. */
  readonly x: Area;
  readonly y: Area;
}

/** Lines over a numeric x axis. */
export interface ChartPlan<Said = string> {
  readonly title: Said;
  readonly xTitle: Said;
  readonly yTitle: Said;
  readonly xFormat?: string;
  readonly yFormat?: string;
  readonly series: readonly ChartSeries<Said>[];
  /** The cells that the chart covers. */
  readonly place: Area;
}

/** Cells to write and how they look. Later styles override earlier ones. */
export interface CellsPlan {
  readonly blocks: readonly PlannedBlock[];
  readonly styles: readonly PlannedStyle[];
  /** Least width in characters, by column index. A wider column stays as it is. */
  readonly columnWidths?: Readonly<Record<number, number>>;
}

/** A drop-down list of the words that a cell takes. It offers them, and does not refuse other input. */
export interface PlannedChoice {
  readonly area: Area;
  readonly values: readonly string[];
}

/** A whole new sheet, as data. */
export interface SheetPlan extends CellsPlan {
  /** The name wished for. Formulas do not mention their own sheet, so it may get another. */
  readonly name: string;
  /** In points, by row index. */
  readonly rowHeights?: Readonly<Record<number, number>>;
  readonly hiddenRows?: readonly number[];
  readonly hideGridlines?: boolean;
  readonly choices?: readonly PlannedChoice[];
  readonly charts: readonly ChartPlan[];
}
