import { webLightTheme } from "@fluentui/react-components";
import * as Plot from "@observablehq/plot";
import { dateOfSerial } from "../../../cells/dates";
import { inLanguage, type Language, LOCALES } from "../../../engine/message";
import { formatSignificant } from "../format";
import { colorOf, opacityOf, type Palette } from "./palette";
import type { Axis, ChartLayer, ChartSpec } from "./spec";
import { outline, sample } from "./thin";

export interface Canvas {
  readonly width: number;
  readonly height: number;
  readonly fontSize: number;
  readonly language: Language;
  readonly palette: Palette;
}

export const CHART_FONT = webLightTheme.fontFamilyBase;

/** The chart's plot, without title or legend. */
export function draw(spec: ChartSpec, { width, height, fontSize, language, palette }: Canvas): SVGSVGElement {
  const { x = {}, y = {}, layers, markers = [] } = spec;
  const place = (value: number): number | Date => (x.format === "date" ? dateOfSerial(value) : value);
  const xLabel = x.label ? inLanguage(x.label, language) : null;
  const yLabel = y.label ? inLanguage(y.label, language) : null;
  const marks = [
    spec.zeroLine ? Plot.ruleY([0], { strokeOpacity: 0.6 }) : null,
    ...layers.map((layer, index) => mark(layer, colorOf(layer, index, palette), place)),
    ...markers.map(({ x: at }) => Plot.ruleX([place(at)], { strokeDasharray: "3 3" })),
  ];
  const xTicks = Math.round(width / (fontSize * 7));
  const plot = (marginLeft: number, labels: Plot.Markish[] = []): SVGSVGElement & Plot.Plot =>
    Plot.plot({
      width,
      height,
      marginLeft,
      marginRight: fontSize * 1.8,
      marginTop: fontSize * (yLabel ? 2.2 : 1),
      marginBottom: fontSize * (xLabel ? 3.4 : 2.2),
      style: { color: palette.text, fontFamily: CHART_FONT, fontSize: `${fontSize}px` },
      x: { label: xLabel, labelAnchor: "center", labelArrow: false, ticks: xTicks, tickFormat: ticks(x, language) },
      y: { label: yLabel, labelArrow: false, grid: true, nice: true, ticks: 5, tickFormat: ticks(y, language) },
      marks: [...marks, ...labels],
    }) as SVGSVGElement & Plot.Plot;
  // The width of the y ticks, and the side of a marker that has room for its label, are known only once drawn.
  const draft = plot(0);
  const tickTexts = draft.querySelectorAll('[aria-label="y-axis tick label"] text');
  const longest = Math.max(1, ...Array.from(tickTexts, (tick) => tick.textContent?.length ?? 0));
  const labels = markers.map(({ x: at, label }, index) => {
    const onLeftHalf = draft.scale("x")?.apply(place(at)) < width / 2;
    return Plot.text([inLanguage(label, language)], {
      x: () => place(at),
      frameAnchor: "top",
      textAnchor: onLeftHalf ? "start" : "end",
      dx: onLeftHalf ? 3 : -3,
      dy: index * fontSize * 1.2,
    });
  });
  return plot(12 + longest * fontSize * 0.66, labels);
}

function mark(layer: ChartLayer, color: string, place: (x: number) => number | Date): Plot.Markish {
  const indices = layer.kind === "points" ? sample(layer.y) : outline(layer.y);
  const x = (index: number): number | Date => place(layer.x[index]);
  const y = (index: number): number => layer.y[index];
  switch (layer.kind) {
    case "line":
      return Plot.line(indices, { x, y, stroke: color, strokeWidth: 1.75, strokeDasharray: layer.dashed ? "5 4" : "" });
    case "points":
      return Plot.dot(indices, { x, y, fill: color, r: indices.length > 300 ? 1.2 : 2.2 });
    case "band":
      return Plot.areaY(indices, { x, y1: y, y2: (i) => layer.upper[i], fill: color, fillOpacity: opacityOf(layer) });
    case "bars": {
      const half = layer.x.length > 1 ? (layer.x[1] - layer.x[0]) * 0.45 : 0.5;
      const [x1, x2] = [-half, half].map(
        (offset) =>
          (index: number): number | Date =>
            place(layer.x[index] + offset),
      );
      return Plot.rectY(indices, { x1, x2, y1: 0, y2: y, fill: color });
    }
  }
}

function ticks({ format }: Axis, language: Language): (tick: number | Date) => string {
  const locale = LOCALES[language];
  return (tick) => {
    if (tick instanceof Date) {
      const day = tick.getUTCDate() > 1 ? "numeric" : undefined;
      const month = day || tick.getUTCMonth() > 0 ? "short" : undefined;
      return tick.toLocaleDateString(locale, { day, month, year: day ? undefined : "numeric", timeZone: "UTC" });
    }
    if (format === "percent") return `${formatSignificant(tick * 100, language, 6)}%`;
    if (Math.abs(tick) < 1e4) return formatSignificant(tick, language, 6);
    return tick.toLocaleString(language, { notation: "compact", maximumSignificantDigits: 4 });
  };
}
