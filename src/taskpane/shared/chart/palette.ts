import type { Theme } from "../../host";
import type { ChartLayer } from "./spec";

export interface Palette {
  readonly text: string;
  readonly series: readonly string[];
}

export const PALETTES: Readonly<Record<Theme, Palette>> = {
  light: {
    text: "#424242",
    series: ["#0f6cbd", "#ca5010", "#107c41", "#8764b8", "#c239b3", "#038387", "#986f0b", "#616161"],
  },
  dark: {
    text: "#d6d6d6",
    series: ["#62abf5", "#f7a05e", "#5ec75a", "#b4a0ff", "#ee8fe4", "#4cc9cf", "#e5c65b", "#adadad"],
  },
  highContrast: {
    text: "#ffffff",
    series: ["#1aebff", "#ffff01", "#3ff23f", "#ff9cf5", "#ffffff", "#ffb366", "#a6b8ff", "#c8c8c8"],
  },
};

export function colorOf(layer: ChartLayer, index: number, { series }: Palette): string {
  return series[(layer.color ?? index) % series.length];
}

export function opacityOf(layer: ChartLayer): number {
  return layer.kind === "band" ? (layer.opacity ?? 0.2) : 1;
}

/** The shape that stands for each kind of layer in a legend. */
export const SWATCH_SIZES: Readonly<Record<ChartLayer["kind"], { width: number; height: number }>> = {
  line: { width: 14, height: 2 },
  points: { width: 5, height: 5 },
  band: { width: 14, height: 10 },
  bars: { width: 10, height: 10 },
};
