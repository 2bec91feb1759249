// Native scatter charts. Every element stands in the order of the DrawingML schema.
import { escapeXML } from "@borgar/simple-xml";
import { sheetAddress } from "../../../studies/address";
import type { Area, ChartPlan, ChartSeries } from "../../../studies/plan";
import { placeKey, placesIn } from "../../book";
import { type StoredCell } from "./values";
import { NAMESPACES, tag, type Xml } from "./xml";

/** The file has no theme to take colours from. */
const COLORS = ["0F6CBD", "CA5010", "107C41", "8764B8", "C239B3", "038387", "986F0B", "616161"];
const [X_AXIS, Y_AXIS] = [1, 2];
/** A point, in the units of a line's width. */
const POINT = 12_700;

const group = (name: string, ...content: Xml[]): string => tag(name, {}, ...content);
const set = (name: string, val: string | number): string => tag(`c:${name}`, { val });
const paint = (val: string): string => group("a:solidFill", tag("a:srgbClr", { val }));
const line = (color: string, points: number, dash = "solid"): string =>
  tag("a:ln", { w: points * POINT }, paint(color), tag("a:prstDash", { val: dash }));

function title(words: string, points: number, upright = true): Xml {
  const font = { sz: points * 100, b: points > 10 ? 1 : 0 };
  const run = group("a:r", tag("a:rPr", font), group("a:t", escapeXML(words)));
  const body = tag("a:bodyPr", upright ? {} : { rot: -5_400_000, vert: "horz" });
  return words && group("c:title", group("c:tx", group("c:rich", body, group("a:p", run))), set("overlay", 0));
}

function axis(id: number, words: string, formatCode = "General"): string {
  const across = id === X_AXIS;
  return group(
    "c:valAx",
    set("axId", id),
    group("c:scaling", set("orientation", "minMax")),
    set("delete", 0),
    set("axPos", across ? "b" : "l"),
    !across && group("c:majorGridlines", group("c:spPr", line("E0E0E0", 0.75))),
    title(words, 10, across),
    tag("c:numFmt", { formatCode, sourceLinked: 0 }),
    set("majorTickMark", "out"),
    set("minorTickMark", "none"),
    set("tickLblPos", "low"),
    group("c:spPr", line("8A8A8A", 0.75)),
    set("crossAx", across ? Y_AXIS : X_AXIS),
    set("crosses", "autoZero"),
    set("crossBetween", "midCat"),
  );
}

export function chartXml(chart: ChartPlan, sheet: string, cells: ReadonlyMap<number, StoredCell>): string {
  const numbers = (area: Area): string => {
    const values = [...placesIn(area)].map((place) => cells.get(placeKey(...place))?.value);
    const points = values.map(
      (value, idx) => Number.isFinite(value) && tag("c:pt", { idx }, group("c:v", String(value))),
    );
    const cache = group("c:numCache", group("c:formatCode", "General"), set("ptCount", values.length), points);
    return group("c:numRef", group("c:f", escapeXML(sheetAddress({ ...area, sheet }))), cache);
  };
  const series = ({ name, x, y }: ChartSeries, index: number): string =>
    group(
      "c:ser",
      set("idx", index),
      set("order", index),
      group("c:tx", group("c:v", escapeXML(name))),
      group("c:spPr", line(COLORS[index % COLORS.length], 2, index < COLORS.length ? "solid" : "dash")),
      group("c:marker", set("symbol", "none")),
      group("c:xVal", numbers(x)),
      group("c:yVal", numbers(y)),
      set("smooth", 0),
    );
  const plot = group(
    "c:scatterChart",
    set("scatterStyle", "lineMarker"),
    set("varyColors", 0),
    chart.series.map(series),
    set("axId", X_AXIS),
    set("axId", Y_AXIS),
  );
  return tag(
    "c:chartSpace",
    { "xmlns:c": NAMESPACES.chart, "xmlns:a": NAMESPACES.drawing },
    set("roundedCorners", 0),
    group(
      "c:chart",
      title(chart.title, 12),
      set("autoTitleDeleted", chart.title ? 0 : 1),
      group(
        "c:plotArea",
        group("c:layout"),
        plot,
        axis(X_AXIS, chart.xTitle, chart.xFormat),
        axis(Y_AXIS, chart.yTitle, chart.yFormat),
        group("c:spPr", group("a:noFill")),
      ),
      chart.series.length > 1 && group("c:legend", set("legendPos", "b"), set("overlay", 0)),
      set("plotVisOnly", 1),
      set("dispBlanksAs", "gap"),
    ),
    group("c:spPr", paint("FFFFFF"), line("D0D0D0", 0.75)),
  );
}

/** Where a sheet's charts stand. The nth is reached by the relationship `rIdn`. */
export function drawingXml(charts: readonly ChartPlan[]): string {
  const corner = (name: string, row: number, column: number): string =>
    group(
      name,
      group("xdr:col", String(column)),
      group("xdr:colOff", "0"),
      group("xdr:row", String(row)),
      group("xdr:rowOff", "0"),
    );
  const anchors = charts.map(({ title, place: { row, column, rows, columns } }, index) =>
    group(
      "xdr:twoCellAnchor",
      corner("xdr:from", row, column),
      corner("xdr:to", row + rows, column + columns),
      tag(
        "xdr:graphicFrame",
        { macro: "" },
        group(
          "xdr:nvGraphicFramePr",
          tag("xdr:cNvPr", { id: index + 2, name: `Chart ${index + 1}`, descr: title }),
          group("xdr:cNvGraphicFramePr"),
        ),
        group("xdr:xfrm", tag("a:off", { x: 0, y: 0 }), tag("a:ext", { cx: 0, cy: 0 })),
        group(
          "a:graphic",
          tag(
            "a:graphicData",
            { uri: NAMESPACES.chart },
            tag("c:chart", { "xmlns:c": NAMESPACES.chart, "r:id": `rId${index + 1}` }),
          ),
        ),
      ),
      group("xdr:clientData"),
    ),
  );
  return tag(
    "xdr:wsDr",
    { "xmlns:xdr": NAMESPACES.sheetDrawing, "xmlns:a": NAMESPACES.drawing, "xmlns:r": NAMESPACES.relationships },
    anchors,
  );
}
