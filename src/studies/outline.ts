// Where things stand on a study's sheet. The preview, the charts and the report find their cells through this alone.
import type { Language } from "../engine/message";
import type { Area, ChartPlan } from "./plan";
import type { Quantity, Study } from "./study";

/** What a table holds. A kind of table that the form offers may write several of these. */
export const TABLE_CONTENTS = [
  "results",
  "history",
  "worksheet",
  "estimates",
  "rates",
  "observedSteps",
  "survival",
  "decrements",
  "premiums",
  "longhand",
  "sensitivity",
  "modifiedPremiums",
  "reserves",
  "interval",
  "backtest",
  "forecast",
  "profitMeasures",
  "profit",
  "steps",
] as const;
export type TableContent = (typeof TABLE_CONTENTS)[number];

export interface Heading<Said = string> {
  /** Neighbours with the same group share a header above their own. */
  readonly group?: Said;
  readonly title: Said;
  readonly symbol?: string;
  readonly format: string;
  /** A column that names its rows is centred, and one that the user may change is coloured. */
  readonly role?: "key" | "input";
  readonly quantity?: Quantity;
}

export interface TableOutline {
  readonly kind: TableContent;
  readonly title: string;
  /** The title with its number. */
  readonly caption: string;
  readonly captionRow: number;
  /** The cell that says which inputs the table holds fixed. */
  readonly given?: Area;
  /** The last row of the header. A column without a symbol may have a number there. */
  readonly symbolRow: number;
  /** The format of those numbers. */
  readonly acrossFormat?: string;
  readonly headings: readonly Heading[];
  readonly data: Area;
  readonly totalRow?: number;
  /** How many rows the table may come to have when an input changes. */
  readonly growsTo?: number;
  /** What a reader of the table needs to know, wherever it is printed. */
  readonly notes: readonly string[];
  /** Cells with a note that is calculated. One may be empty. */
  readonly liveNotes?: readonly Area[];
  readonly chart?: ChartPlan;
}

export interface InputOutline {
  readonly name: string;
  readonly symbol?: string;
  readonly format?: string;
  /** One cell, or an estimate and its standard error. */
  readonly cells: Area;
  /** A basis or policy text, which the rows above it make up. */
  readonly basisText?: boolean;
}

export interface InputSection {
  readonly title: string;
  readonly rows: readonly InputOutline[];
}

/** The cells that valuations take for one of the bases compared. A study of rates alone has only the interest. */
export interface VariantOutline {
  readonly name: string;
  readonly interest: Area;
  readonly mortality?: Area;
  readonly policy?: Area;
}

export interface StudyOutline {
  readonly study: Study;
  readonly language: Language;
  /** The lines under the title, apart from the study's source. */
  readonly notes: readonly string[];
  /** The figures at the top of the sheet, for the study's own policy. */
  readonly results?: TableOutline;
  readonly inputs: readonly InputSection[];
  readonly contract?: { readonly ages: Area; readonly length: Area; readonly benefit: Area };
  readonly variants: readonly VariantOutline[];
  readonly tables: readonly TableOutline[];
}
