import { inLanguage, type Language } from "../../../engine/message";
import { CHART_FONT, draw } from "./draw";
import { colorOf, opacityOf, PALETTES, SWATCH_SIZES } from "./palette";
import type { ChartSpec } from "./spec";

const WIDTH = 800;
const PLOT_HEIGHT = 420;
const MARGIN = 24;
const LINE = 24;
const SWATCH = 22;
const PIXELS_A_POINT = 2;

/** The chart with its title and legend as a PNG file, dark on white whatever the theme, for a printed page. */
export async function chartImage(spec: ChartSpec, language: Language): Promise<File> {
  const title = inLanguage(spec.title, language);
  const canvas = await paint(spec, title, language);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error("The browser made no image of the chart.");
  return new File([png], `${title.replace(/[^\p{L}\p{N}]+/gu, " ").trim() || "chart"}.png`, { type: png.type });
}

async function paint(spec: ChartSpec, title: string, language: Language): Promise<HTMLCanvasElement> {
  const palette = PALETTES.light;
  const width = WIDTH - 2 * MARGIN;
  const plot = new Image();
  const svg = draw(spec, { width, height: PLOT_HEIGHT, fontSize: 14, language, palette });
  plot.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
  await plot.decode();

  const canvas = document.createElement("canvas");
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  const legendFont = `14px ${CHART_FONT}`;
  pen.font = legendFont;
  let left = MARGIN;
  let top = MARGIN + LINE + PLOT_HEIGHT + LINE;
  const legend = spec.layers.flatMap((layer, index) => {
    if (!layer.name) return [];
    const name = inLanguage(layer.name, language);
    const extent = SWATCH + pen.measureText(name).width + LINE;
    if (left > MARGIN && left + extent > WIDTH) [left, top] = [MARGIN, top + LINE];
    left += extent;
    return [{ layer, name, color: colorOf(layer, index, palette), x: left - extent, y: top }];
  });

  canvas.width = WIDTH * PIXELS_A_POINT;
  canvas.height = (top + MARGIN) * PIXELS_A_POINT;
  pen.scale(PIXELS_A_POINT, PIXELS_A_POINT);
  pen.fillStyle = "#ffffff";
  pen.fillRect(0, 0, WIDTH, top + MARGIN);
  pen.drawImage(plot, MARGIN, MARGIN + LINE, width, PLOT_HEIGHT);
  pen.textBaseline = "middle";
  pen.fillStyle = palette.text;
  pen.font = `600 18px ${CHART_FONT}`;
  pen.fillText(title, MARGIN, MARGIN, width);
  pen.font = legendFont;
  for (const { layer, name, color, x, y } of legend) {
    pen.fillStyle = palette.text;
    pen.fillText(name, x + SWATCH, y);
    pen.fillStyle = color;
    pen.globalAlpha = opacityOf(layer);
    const swatch = SWATCH_SIZES[layer.kind];
    pen.fillRect(x + 8 - swatch.width / 2, y - swatch.height / 2, swatch.width, swatch.height);
    pen.globalAlpha = 1;
  }
  return canvas;
}
