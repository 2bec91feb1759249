// Lengths are in twips, twentieths of a point.

export const A4 = { width: 11_906, height: 16_838 };
/** 2.5 cm. */
export const MARGIN = 1418;
export const TEXT_WIDTH = A4.width - 2 * MARGIN;
export const FONT = "Times New Roman";

/** In points. */
export const SIZES = { title: 16, heading: 13, subheading: 11, body: 11, caption: 10, table: 9 };

/** The document's own paragraph styles, by their ids. */
export const STYLES = { caption: "Caption", cell: "TableText", note: "TableNote", equation: "Equation" };
