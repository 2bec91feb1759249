// What a report says, before it is laid out as a Word document.

/** Plain text, or mathematics in LaTeX. */
export type Inline = string | { readonly latex: string };

export interface Column {
  /** Neighbours with the same group share a header above their own. */
  readonly group?: string;
  readonly title: string;
  readonly symbol?: Inline;
  readonly align: "left" | "center" | "right";
  /** It names the rows, so it is repeated when a wide table is cut into parts. */
  readonly key?: boolean;
}

export interface Row {
  /** The last cell of a short row runs on to the table's edge. */
  readonly cells: readonly string[];
  readonly bold?: boolean;
}

export interface TableBlock {
  readonly kind: "table";
  readonly title: string;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly notes: readonly string[];
}

export interface FigureAxis {
  readonly title: string;
  /** In Excel's English notation. */
  readonly format?: string;
}

export interface FigureBlock {
  readonly kind: "figure";
  readonly title: string;
  readonly x: FigureAxis;
  readonly y: FigureAxis;
  readonly series: readonly { readonly name: string; readonly points: readonly { x: number; y: number }[] }[];
}

export type Block =
  | { readonly kind: "heading"; readonly level: 1 | 2; readonly text: string }
  | { readonly kind: "paragraph"; readonly parts: readonly Inline[] }
  | { readonly kind: "equations"; readonly lines: readonly string[]; readonly numbered: boolean }
  | TableBlock
  | FigureBlock;

export interface ReportContent {
  readonly title: string;
  readonly blocks: readonly Block[];
}
