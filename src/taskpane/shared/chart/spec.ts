import type { Words } from "../../../engine/message";

interface Layer {
  /** Its name in the legend. A layer without one is not listed. */
  readonly name?: Words;
  /** A place in the theme's palette; by default the layer's own place in the list. */
  readonly color?: number;
  readonly x: ArrayLike<number>;
  /** NaN leaves a gap. */
  readonly y: ArrayLike<number>;
}

export type ChartLayer =
  | (Layer & { readonly kind: "line"; readonly dashed?: boolean })
  | (Layer & { readonly kind: "points" })
  /** The area between `y` and `upper`. */
  | (Layer & { readonly kind: "band"; readonly upper: ArrayLike<number>; readonly opacity?: number })
  /** Bars centred on evenly spaced `x`, as in a histogram. */
  | (Layer & { readonly kind: "bars" });

export interface Axis {
  readonly label?: Words;
  /** Dates are Excel serials in the 1900 system; percents are decimals. */
  readonly format?: "number" | "percent" | "date";
}

export interface ChartSpec {
  readonly title: Words;
  /** What the chart shows, for someone who cannot see it. */
  readonly description?: Words;
  readonly x?: Axis;
  readonly y?: Axis;
  /** Drawn in order, the last on top. */
  readonly layers: readonly ChartLayer[];
  /** Upright lines, such as a value at risk. */
  readonly markers?: readonly { readonly x: number; readonly label: Words }[];
  readonly zeroLine?: boolean;
}
