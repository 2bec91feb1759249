import type { Words } from "../../engine/message";
import type { DeathRates } from "../../engine/mortality/deathRates";
import { WORDS } from "../../studies/words";
import type { ChartLayer, ChartSpec } from "../shared/chart/spec";
import { labels, mortalityMessages } from "./labels";

export interface Curve {
  readonly name: Words;
  readonly firstAge: number;
  readonly q: readonly number[];
}

/** A rate of 0 has no logarithm, and leaves a gap. */
function logged({ name, firstAge, q }: Curve): Pick<ChartLayer, "name" | "x" | "y"> {
  return { name, x: q.map((_, at) => firstAge + at), y: q.map((rate) => (rate > 0 ? Math.log(rate) : NaN)) };
}

/** A table's ln qx as points, with the fitted laws as lines on top. */
export function ratesChart(name: Words, { firstAge, q, select }: DeathRates, fits: readonly Curve[]): ChartSpec {
  const tables: Curve[] = select
    ? [
        { name: labels.ultimate, firstAge, q },
        { name: labels.firstYear, firstAge: select.firstAge, q: select.q.map(([rate]) => rate) },
      ]
    : [{ name, firstAge, q }];
  return {
    title: labels.chart,
    description: mortalityMessages.chartDescription({ from: firstAge, to: firstAge + q.length - 1 }),
    x: { label: WORDS.age },
    y: { label: "ln qx" },
    layers: [
      // The laws keep their colours whether or not the table has select rates.
      ...tables.map((curve, at): ChartLayer => ({ kind: "points", color: at * 5, ...logged(curve) })),
      ...fits.map((curve, at): ChartLayer => ({ kind: "line", color: at + 1, ...logged(curve) })),
    ],
  };
}
