import type { CellStyle } from "../plan";

export const BODY_SIZE = 11;
const MUTED = "#595959";

export const LOOK = {
  title: { bold: true, fontSize: 14, color: "#1f3864" },
  caption: { bold: true, color: "#1f3864" },
  section: { bold: true, fill: "#eef2f8" },
  header: { bold: true, fill: "#eef2f8", align: "center", wrap: true },
  symbol: { bold: false, italic: true, align: "center" },
  /** Subscripts need the size. */
  notation: { bold: false, fontSize: 12 },
  /** A cell for the user to change. */
  input: { fill: "#fff8dc", color: "#0b3cc1" },
  note: { color: MUTED, fontSize: 9, align: "left" },
  total: { bold: true, borderTop: true, borderBottom: true },
} satisfies Record<string, CellStyle>;

export const FORMATS = {
  general: "General",
  whole: "0",
  percent: "0.00%",
  share: "0.000%",
  rate: "0.0000%",
  factor: "0.000000",
  probability: "0.00000000",
  annuity: "0.00000",
  lives: "#,##0.00",
  scientific: "0.0000E+00",
  difference: "+0.00%;-0.00%;0.00%",
  rupiah: '"Rp "#,##0',
  smallRupiah: '"Rp "#,##0.000000',
  plain: "#,##0.00",
  smallPlain: "#,##0.000000",
  month: "mmm yyyy",
  day: "d mmm yyyy",
} as const;
